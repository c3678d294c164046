package org.isotherm.results.figure;

/**
 * The physical size of a figure.
 *
 * @param width in millimetres, as the height is
 * @param textSize of labels, in points
 * @param dotsPerInch for formats with pixels
 */
public record Sheet(double width, double height, double textSize, int dotsPerInch) {
    public static final Sheet COLUMN = new Sheet(85, 70, 8, 300);
    public static final Sheet PAGE = new Sheet(160, 100, 8, 300);
    public static final Sheet SLIDE = new Sheet(254, 143, 16, 300);

    public static final double POINTS_PER_MILLIMETRE = 72 / 25.4;

    /** Charts are laid out with labels of this many units. */
    private static final double TEXT_UNITS = 12;

    private static final double MILLIMETRES_PER_BAR = 5;

    /** A figure's own sheet; for any but a plate, the width of a page. Many bars make it taller. */
    public static Sheet of(Figure figure) {
        if (figure.chart() instanceof Plate plate) {
            return plate.sheet();
        }
        int bars = figure.chart() instanceof BarChart chart ? chart.categories().size() : 0;
        return PAGE.sized(
                PAGE.width, Math.clamp(PAGE.height / 4 + MILLIMETRES_PER_BAR * bars, PAGE.height, 3 * PAGE.height));
    }

    public Sheet sized(double newWidth, double newHeight) {
        return new Sheet(newWidth, newHeight, textSize, dotsPerInch);
    }

    public Sheet at(int newDotsPerInch) {
        return new Sheet(width, height, textSize, newDotsPerInch);
    }

    /** A length in millimetres, in the units of a chart's layout. */
    public double units(double millimetres) {
        return millimetres * POINTS_PER_MILLIMETRE * TEXT_UNITS / textSize;
    }
}
