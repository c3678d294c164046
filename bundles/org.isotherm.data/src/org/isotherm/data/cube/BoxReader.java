package org.isotherm.data.cube;

import java.util.Arrays;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.TextColumn;
import org.isotherm.numerics.Progress;

/**
 * Reads boxes of one variable's values. It keeps the last chunk, which the next box often needs, so it serves one
 * thread.
 */
public final class BoxReader {
    private final Variable variable;
    private int[] keptIndex;
    private Chunk kept;

    public BoxReader(Variable variable) {
        this.variable = variable;
    }

    /** The values in a box, with the last dimension varying fastest. */
    public Column read(int[] start, int[] shape, Progress progress) {
        int rank = shape.length;
        int[] chunkShape = variable.storage().chunkShape();
        int[] chunkStrides = variable.storage().strides();
        int[] strides = Boxes.strides(shape);
        double[] numbers = new double[variable.isText() ? 0 : Boxes.size(shape)];
        String[] texts = new String[variable.isText() ? Boxes.size(shape) : 0];
        Boxes.tiles(start, shape, chunkShape, (from, part) -> {
            progress.checkCancelled();
            Chunk chunk = chunk(from, Boxes.of(rank, d -> from[d] / chunkShape[d]));
            int source = Boxes.offset(Boxes.of(rank, d -> from[d] % chunkShape[d]), chunkStrides);
            int target = Boxes.offset(Boxes.of(rank, d -> from[d] - start[d]), strides);
            int[] row = rank == 0 ? new int[1] : Boxes.of(part[rank - 1], i -> i * chunkStrides[rank - 1]);
            int[] place = new int[Math.max(0, rank - 1)];
            do {
                int base = source + Boxes.offset(place, chunkStrides);
                int at = target + Boxes.offset(place, strides);
                if (variable.isText()) {
                    for (int i = 0; i < row.length; i++) {
                        texts[at + i] = chunk.text(base + row[i]);
                    }
                } else {
                    chunk.numbers(base, row, numbers, at);
                }
            } while (Boxes.advance(place, part));
        });
        if (variable.isText()) {
            return TextColumn.of(variable.name(), Arrays.asList(texts));
        }
        variable.packing().unpack(numbers, 0);
        return new NumberColumn(variable.name(), numbers);
    }

    private Chunk chunk(int[] place, int[] index) {
        if (!Arrays.equals(index, keptIndex)) {
            // Frees the old chunk before the new one is unpacked.
            kept = null;
            keptIndex = null;
            kept = variable.chunkAt(place);
            keptIndex = index;
        }
        return kept;
    }
}
