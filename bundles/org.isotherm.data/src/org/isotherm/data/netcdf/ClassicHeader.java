package org.isotherm.data.netcdf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.isotherm.data.cube.Attributes;
import org.isotherm.data.cube.Cube;
import org.isotherm.data.cube.CubeLimits;
import org.isotherm.data.cube.Dimension;
import org.isotherm.data.cube.Element;
import org.isotherm.data.cube.FileBytes;
import org.isotherm.data.cube.Variable;

/** The header of a NetCDF 3 file, with offsets of 32 or 64 bits. */
final class ClassicHeader {
    private static final int DIMENSION_LIST = 10;
    private static final int VARIABLE_LIST = 11;
    private static final int ATTRIBUTE_LIST = 12;
    /** The count of records in a file whose writer did not go back to note it. */
    private static final int STREAMING = -1;

    private final FileBytes file;
    private ByteBuffer in = ByteBuffer.allocate(0);

    /** A variable before the count of records is known; until then that dimension has the length 0. */
    private record Entry(String name, List<Dimension> dimensions, Attributes attributes, Element element, long start) {
        boolean hasRecords() {
            return !dimensions.isEmpty() && dimensions.getFirst().length() == 0;
        }

        /** Of one record, or of all its values if it has no records. */
        double bytes() {
            return element.bytes()
                    * CubeLimits.product(dimensions.stream()
                            .skip(hasRecords() ? 1 : 0)
                            .mapToInt(Dimension::length)
                            .toArray());
        }
    }

    ClassicHeader(FileBytes file) {
        this.file = file;
    }

    Cube.Contents read() throws IOException {
        int version = integer() & 255;
        if (version == 5) {
            throw new IOException(
                    "it is in the variant CDF-5 of NetCDF 3, which Isotherm does not read. Convert it with: nccopy -k nc4 FILE data.nc");
        }
        int records = integer();
        List<Dimension> dimensions = new ArrayList<>();
        for (int left = list(DIMENSION_LIST); left > 0; left--) {
            dimensions.add(new Dimension(name(), CubeLimits.length(integer())));
        }
        Attributes global = attributes();
        List<Entry> entries = new ArrayList<>();
        int count = list(VARIABLE_LIST);
        CubeLimits.checkVariables(count);
        while (entries.size() < count) {
            entries.add(entry(dimensions, version));
        }
        return new Cube.Contents("NetCDF 3", file.size(), global, variables(entries, records), List.of());
    }

    private Entry entry(List<Dimension> known, int version) throws IOException {
        String name = name();
        List<Dimension> dimensions = new ArrayList<>();
        for (int left = CubeLimits.rank(integer()); left > 0; left--) {
            int id = integer();
            check(id >= 0
                    && id < known.size()
                    && (dimensions.isEmpty() || known.get(id).length() > 0));
            dimensions.add(known.get(id));
        }
        Attributes attributes = attributes();
        Element element = element();
        // The stated size is wrong for variables over 4 GB, so it is worked out.
        integer();
        return new Entry(
                name,
                dimensions,
                attributes,
                element,
                version == 1
                        ? Integer.toUnsignedLong(integer())
                        : take(Long.BYTES).getLong());
    }

    private List<Variable.Declaration> variables(List<Entry> entries, int statedRecords) throws IOException {
        List<Entry> recorded = entries.stream().filter(Entry::hasRecords).toList();
        double recordBytes = recorded.size() == 1
                ? recorded.getFirst().bytes()
                : recorded.stream()
                        .mapToDouble(entry -> 4 * Math.ceil(entry.bytes() / 4))
                        .sum();
        int records = CubeLimits.length(
                statedRecords != STREAMING
                        ? statedRecords
                        : recorded.isEmpty()
                                ? 0
                                : (long) ((file.size() - recorded.getFirst().start()) / recordBytes));
        List<Variable.Declaration> variables = new ArrayList<>();
        for (Entry entry : entries) {
            check(entry.start() >= in.position());
            List<Dimension> dimensions = new ArrayList<>(entry.dimensions());
            if (entry.hasRecords()) {
                dimensions.set(0, new Dimension(dimensions.getFirst().name(), records));
            }
            if (!entry.hasRecords() || records > 0) {
                file.checkHolds(entry.start() + entry.bytes() + (entry.hasRecords() ? (records - 1) * recordBytes : 0));
            }
            Element element = entry.element();
            if (element.isText() && dimensions.size() > (entry.hasRecords() ? 1 : 0)) {
                // The last dimension of characters spells a word.
                element = new Element(Element.Kind.UTF8, dimensions.removeLast().length(), element.order());
            }
            variables.add(new Variable.Declaration(
                    entry.name(),
                    dimensions,
                    entry.attributes(),
                    new PlainStorage(
                            file,
                            element,
                            dimensions.stream().mapToInt(Dimension::length).toArray(),
                            entry.start(),
                            entry.hasRecords() && recorded.size() > 1 ? (long) recordBytes : 0)));
        }
        return variables;
    }

    private Attributes attributes() throws IOException {
        Attributes attributes = new Attributes();
        for (int left = list(ATTRIBUTE_LIST); left > 0; left--) {
            String name = name();
            Element element = element();
            int count = integer();
            ByteBuffer values = take((long) count * element.bytes());
            if (element.isText()) {
                attributes.texts().put(name, text(values));
            } else {
                attributes.add(name, element, values, count);
            }
        }
        return attributes;
    }

    private Element element() throws IOException {
        int type = integer();
        check(type >= 1 && type <= 6);
        return new Element(
                type == 2 ? Element.Kind.UTF8 : type >= 5 ? Element.Kind.FLOAT : Element.Kind.SIGNED,
                new int[] {1, 1, 2, 4, 4, 8}[type - 1],
                ByteOrder.BIG_ENDIAN);
    }

    private int list(int tag) throws IOException {
        int found = integer();
        int count = integer();
        check(count == 0 || found == tag && count > 0);
        return count;
    }

    private String name() throws IOException {
        String name = text(take(integer()));
        check(!name.isEmpty());
        return name;
    }

    private static String text(ByteBuffer bytes) {
        return new Element(Element.Kind.UTF8, bytes.remaining(), ByteOrder.BIG_ENDIAN)
                .chunk(bytes)
                .text(0);
    }

    private int integer() throws IOException {
        return take(Integer.BYTES).getInt();
    }

    /** The next bytes, after which it passes over the padding to a multiple of four. */
    private ByteBuffer take(long length) throws IOException {
        int position = in.position();
        long end = position + (length + 3) / 4 * 4;
        check(length >= 0);
        file.checkHolds(end);
        if (end > CubeLimits.METADATA_BYTES) {
            throw new IOException(
                    "its header is larger than the limit of " + CubeLimits.METADATA_BYTES / 1_000_000 + " MB");
        }
        if (end > in.limit()) {
            in = ByteBuffer.wrap(file.read(0, Math.min(file.size(), 2 * end + 4096)));
        }
        return in.position((int) end).slice(position, (int) length);
    }

    private void check(boolean holds) throws IOException {
        if (!holds) {
            throw new IOException("its header is damaged near byte " + in.position());
        }
    }
}
