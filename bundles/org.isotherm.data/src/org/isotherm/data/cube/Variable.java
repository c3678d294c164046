package org.isotherm.data.cube;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;

/** One array of a cube. Its limits are checked when it is first read, so that a file's other variables stay of use. */
public final class Variable {
    private final String origin;
    private final Declaration declared;
    private final long storedBytes;
    private Packing packing;

    /** What a file's header says of a variable. */
    public record Declaration(String name, List<Dimension> dimensions, Attributes attributes, Storage storage) {}

    Variable(String origin, Declaration declared, long storedBytes) {
        this.origin = origin;
        this.declared = declared;
        this.storedBytes = storedBytes;
    }

    public String name() {
        return declared.name();
    }

    public List<Dimension> dimensions() {
        return declared.dimensions();
    }

    public Attributes attributes() {
        return declared.attributes();
    }

    public String units() {
        return attributes().text("units");
    }

    public boolean isText() {
        return declared.storage().element().isText();
    }

    public int[] shape() {
        return dimensions().stream().mapToInt(Dimension::length).toArray();
    }

    /** Its long name and its unit, as far as it has them. */
    public String description() {
        return Stream.of(attributes().text("long_name"), units().contains(" since ") ? "" : units())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
    }

    public Storage storage() {
        packing();
        return declared.storage();
    }

    public synchronized Packing packing() {
        if (packing == null) {
            try {
                CubeLimits.checkChunks(shape(), declared.storage(), storedBytes);
                packing = new Packing(declared.storage().element(), attributes());
            } catch (IOException e) {
                throw refusal(e);
            }
        }
        return packing;
    }

    /** The chunk that holds the element at this place. */
    public Chunk chunkAt(int[] place) {
        int[] chunk = storage().chunkShape();
        try {
            return declared.storage().read(Boxes.of(place.length, d -> place[d] / chunk[d]));
        } catch (IOException e) {
            throw refusal(e);
        }
    }

    /** All values of a small variable, such as a coordinate. */
    public Column values() {
        if (CubeLimits.product(shape()) > 2.0 * CubeLimits.LENGTH) {
            throw refusal(new IOException("it is too large for coordinates"));
        }
        return new BoxReader(this).read(new int[dimensions().size()], shape(), Progress.NONE);
    }

    public double[] numbers() {
        if (values() instanceof NumberColumn numbers) {
            return numbers.values();
        }
        throw refusal(new IOException("it holds text, but numbers are needed"));
    }

    private InputException refusal(IOException cause) {
        return new InputException("Cannot read " + this + ": " + cause.getMessage() + ".", cause);
    }

    /** As messages call it. */
    @Override
    public String toString() {
        return "'" + name() + "' in " + origin;
    }
}
