package org.isotherm.data.cube;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Turns stored numbers into values by the CF conventions: missing ones become NaN, and the rest are scaled. */
public final class Packing {
    private static final double HUGE = 1e30;

    private final double[] marks;
    private final double scale;
    private final double offset;
    /** What negative numbers are raised by, where a format without unsigned types holds them as signed. */
    private final double wrap;

    Packing(Element element, Attributes attributes) throws IOException {
        DoubleStream given = Stream.of("_FillValue", "missing_value")
                .map(attributes::numbers)
                .flatMapToDouble(Arrays::stream);
        // NetCDF's default fill of whole numbers, and the missing time of numpy. Shorts need their whole range for
        // packing.
        DoubleStream implied = element.kind() == Element.Kind.SIGNED && element.bytes() >= Integer.BYTES
                ? DoubleStream.of(element.bytes() == Integer.BYTES ? -Integer.MAX_VALUE : Long.MIN_VALUE)
                : DoubleStream.empty();
        wrap = element.kind() == Element.Kind.SIGNED
                        && attributes.text("_Unsigned").equalsIgnoreCase("true")
                ? Math.scalb(1.0, Byte.SIZE * element.bytes())
                : 0;
        marks = DoubleStream.concat(given, implied)
                .map(mark -> element.stored(mark >= wrap / 2 ? mark - wrap : mark))
                .filter(mark -> Math.abs(mark) < HUGE)
                .distinct()
                .toArray();
        scale = single(attributes, "scale_factor", 1);
        offset = single(attributes, "add_offset", 0);
    }

    private static double single(Attributes attributes, String name, double otherwise) throws IOException {
        double[] values = attributes.numbers(name);
        if (values.length == 0 && attributes.text(name).isEmpty()) {
            return otherwise;
        }
        if (values.length != 1 || !Double.isFinite(values[0])) {
            throw new IOException("its " + name + " is not one number");
        }
        return values[0];
    }

    /** Changes the values in place, adds {@code shift} to them, and tells whether none is missing. */
    public boolean unpack(double[] values, double shift) {
        boolean complete = markMissing(values);
        for (int i = 0; wrap != 0 && i < values.length; i++) {
            values[i] += values[i] < 0 ? wrap : 0;
        }
        double factor = scale;
        double added = offset;
        // With no choice inside, the compiler can do several values at once.
        for (int i = 0; i < values.length; i++) {
            values[i] = values[i] * factor + added + shift;
        }
        return complete;
    }

    private boolean markMissing(double[] values) {
        for (double mark : marks) {
            for (int i = 0; i < values.length; i++) {
                if (values[i] == mark) {
                    values[i] = Double.NaN;
                }
            }
        }
        boolean complete = true;
        for (int i = 0; i < values.length; i++) {
            if (!(Math.abs(values[i]) < HUGE)) {
                values[i] = Double.NaN;
                complete = false;
            }
        }
        return complete;
    }
}
