package org.isotherm.data.raster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isotherm.data.cube.Variable;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;

/** The cells along latitude or longitude, as ascending spans within ±90 or ±180. A cell on the seam has two spans. */
final class CellAxis {
    /** Degrees by which coordinates that were stored as floats may differ and still be the same. */
    private static final double ROUNDING = 1e-4;

    private final double[] centres;
    private final double[] widths;
    private final List<Span> spans = new ArrayList<>();
    private final double[] starts;
    private final boolean bounded;

    /** A stretch of the axis that belongs to the cell with this place in the file. */
    record Span(double from, double to, int cell) {}

    CellAxis(Variable coordinate, Optional<Variable> bounds, boolean isLongitude) {
        centres = coordinate.numbers();
        widths = new double[centres.length];
        if (centres.length == 0
                || !Arrays.stream(centres)
                        .allMatch(centre -> Math.abs(centre) <= (isLongitude ? 720 : 90 + ROUNDING))) {
            throw new InputException("The coordinates " + coordinate + " are missing or are no "
                    + (isLongitude ? "longitudes." : "latitudes."));
        }
        List<Integer> cells = distinct(coordinate, isLongitude);
        Optional<double[]> stated = bounds.map(Variable::numbers).filter(this::holdCentres);
        bounded = stated.isPresent();
        if (!bounded && cells.size() < 2) {
            throw new InputException(coordinate + " has one value and no bounds, so the size of its cell is unknown.");
        }
        List<Span> whole = bounded
                ? cells.stream().map(cell -> between(stated.get(), cell)).toList()
                : midpoints(cells, isLongitude);
        whole.forEach(span -> add(span, isLongitude));
        spans.sort(Comparator.comparingDouble(Span::from));
        starts = spans.stream().mapToDouble(Span::from).toArray();
    }

    /**
     * The cells in ascending order, from the western end of a grid of longitudes, and without a column that repeats
     * another.
     */
    private List<Integer> distinct(Variable coordinate, boolean isLongitude) {
        List<Integer> cells = IntStream.range(0, centres.length)
                .boxed()
                .sorted(Comparator.comparingDouble(cell -> centres[cell]))
                .collect(Collectors.toCollection(ArrayList::new));
        if (IntStream.range(1, cells.size()).anyMatch(i -> centres[cells.get(i)] == centres[cells.get(i - 1)])) {
            throw new InputException("The coordinates " + coordinate + " repeat a value.");
        }
        if (!isLongitude) {
            return cells;
        }
        double first = centres[cells.getFirst()];
        cells.removeIf(cell -> centres[cell] - first > 360 - ROUNDING);
        // A region that lies across the file's own seam, such as Europe in 0..360, has its outside between two
        // neighbours.
        IntToDoubleFunction gap = i -> centres[cells.get(i)] - centres[cells.get(i - 1)];
        double outside = first + 360 - centres[cells.getLast()];
        IntStream.range(1, cells.size())
                .boxed()
                .max(Comparator.comparingDouble(gap::applyAsDouble))
                .filter(widest -> gap.applyAsDouble(widest) > 1.5 * outside)
                .ifPresent(widest -> Collections.rotate(cells, -widest));
        return cells;
    }

    private static Span between(double[] bounds, int cell) {
        return new Span(
                Math.min(bounds[2 * cell], bounds[2 * cell + 1]),
                Math.max(bounds[2 * cell], bounds[2 * cell + 1]),
                cell);
    }

    private boolean holdCentres(double[] bounds) {
        List<Span> cells = IntStream.range(0, centres.length)
                .mapToObj(cell -> between(bounds, cell))
                .sorted(Comparator.comparingDouble(Span::from))
                .toList();
        // Bounds that wrap, such as 359.5 and 0.5, would make a cell that lies over all others.
        return cells.stream()
                        .allMatch(span -> span.from() < span.to()
                                && span.to() - span.from() <= 360
                                && span.from() <= centres[span.cell()]
                                && centres[span.cell()] <= span.to())
                && IntStream.range(1, cells.size())
                        .allMatch(i ->
                                cells.get(i - 1).to() <= centres[cells.get(i).cell()]
                                        && cells.get(i).from()
                                                >= centres[cells.get(i - 1).cell()]);
    }

    private List<Span> midpoints(List<Integer> cells, boolean isLongitude) {
        double first = centres[cells.getFirst()];
        double[] ordered = cells.stream()
                .mapToDouble(cell -> isLongitude && centres[cell] < first ? centres[cell] + 360 : centres[cell])
                .toArray();
        int last = ordered.length - 1;
        IntToDoubleFunction edge = i -> i == 0
                ? ordered[0] - (ordered[1] - ordered[0]) / 2
                : i > last
                        ? ordered[last] + (ordered[last] - ordered[last - 1]) / 2
                        : (ordered[i - 1] + ordered[i]) / 2;
        return IntStream.rangeClosed(0, last)
                .mapToObj(i -> new Span(edge.applyAsDouble(i), edge.applyAsDouble(i + 1), cells.get(i)))
                .toList();
    }

    private void add(Span span, boolean isLongitude) {
        double shift = isLongitude ? -360 * Math.floor((span.from() + 180) / 360) : 0;
        double limit = isLongitude ? 180 : 90;
        for (double moved : isLongitude ? new double[] {shift, shift - 360} : new double[] {0}) {
            Span part =
                    new Span(Math.max(-limit, span.from() + moved), Math.min(limit, span.to() + moved), span.cell());
            if (part.from() < part.to()) {
                spans.add(part);
                widths[span.cell()] += part.to() - part.from();
            }
        }
    }

    int size() {
        return centres.length;
    }

    List<Span> spans() {
        return Collections.unmodifiableList(spans);
    }

    double width(int cell) {
        return widths[cell];
    }

    DoubleStream edges() {
        return spans.stream().flatMapToDouble(span -> DoubleStream.of(span.from(), span.to()));
    }

    Optional<Span> spanAt(double degrees) {
        int found = Arrays.binarySearch(starts, degrees);
        int place = found >= 0 ? found : -found - 2;
        return place >= 0 && degrees < spans.get(place).to() ? Optional.of(spans.get(place)) : Optional.empty();
    }

    /** The cell that holds a place, or -1. */
    int cellAt(double degrees) {
        return spanAt(degrees).map(Span::cell).orElse(-1);
    }

    boolean isLike(CellAxis other) {
        return size() == other.size()
                && IntStream.range(0, size())
                        .allMatch(cell -> Math.abs(centres[cell] - other.centres[cell]) <= ROUNDING);
    }

    /** Whether cells were stretched over what looks like a hole in the grid. */
    boolean spansGap() {
        double[] sorted =
                Arrays.stream(widths).filter(width -> width > 0).sorted().toArray();
        return !bounded && sorted.length > 0 && sorted[sorted.length - 1] > 1.9 * sorted[sorted.length / 2];
    }

    String range() {
        return Numbers.rounded(centres[0], 5) + " to " + Numbers.rounded(centres[size() - 1], 5);
    }

    @Override
    public String toString() {
        return size() + " cells, " + range() + (bounded ? ", with the file's bounds" : ", with edges at the midpoints");
    }
}
