package org.isotherm.data.cube;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Arithmetic on boxes of array elements, whose last dimension varies fastest. */
public final class Boxes {
    private Boxes() {}

    public static int[] strides(int[] shape) {
        int[] strides = new int[shape.length];
        int stride = 1;
        for (int d = shape.length - 1; d >= 0; d--) {
            strides[d] = stride;
            stride *= shape[d];
        }
        return strides;
    }

    public static int size(int[] shape) {
        return Arrays.stream(shape).reduce(1, Math::multiplyExact);
    }

    public static int offset(int[] place, int[] strides) {
        int offset = 0;
        for (int d = 0; d < place.length; d++) {
            offset += place[d] * strides[d];
        }
        return offset;
    }

    public static int[] of(int rank, IntUnaryOperator length) {
        return IntStream.range(0, rank).map(length).toArray();
    }

    /** Moves a place on to the next in a box, or back to the first after the last, and then returns false. */
    public static boolean advance(int[] place, int[] shape) {
        for (int d = place.length - 1; d >= 0; d--) {
            if (++place[d] < shape[d]) {
                return true;
            }
            place[d] = 0;
        }
        return false;
    }

    /** The largest run of consecutive elements, up to {@code most}, that is itself a box. */
    public static int[] run(int[] shape, int most) {
        int[] run = new int[shape.length];
        int room = most;
        for (int d = shape.length - 1; d >= 0; d--) {
            run[d] = Math.max(1, Math.min(shape[d], room));
            room = run[d] < shape[d] ? 1 : room / run[d];
        }
        return run;
    }

    /** Cuts a box at the multiples of {@code tile}, and gives the start and the shape of each part in order. */
    public static void tiles(int[] start, int[] shape, int[] tile, BiConsumer<int[], int[]> consumer) {
        int rank = shape.length;
        if (Arrays.stream(shape).anyMatch(length -> length == 0)) {
            return;
        }
        int[] counts = of(rank, d -> (start[d] + shape[d] - 1) / tile[d] - start[d] / tile[d] + 1);
        int[] place = new int[rank];
        do {
            int[] from = of(rank, d -> Math.max(start[d], (start[d] / tile[d] + place[d]) * tile[d]));
            consumer.accept(from, of(rank, d -> Math.min(start[d] + shape[d] - from[d], tile[d] - from[d] % tile[d])));
        } while (advance(place, counts));
    }
}
