package org.isotherm.data.cube;

import java.io.IOException;

/** Where one variable's values lie, in chunks of one shape. Any thread may read them. */
public interface Storage {
    Element element();

    int[] chunkShape();

    /** How far apart in a chunk two neighbours along each dimension are. */
    default int[] strides() {
        return Boxes.strides(chunkShape());
    }

    /** The chunk with this number along each dimension. The message of a failure is a clause for the user. */
    Chunk read(int[] index) throws IOException;
}
