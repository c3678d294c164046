package org.isotherm.data.stata;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isotherm.data.Limits;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;

/** All of a Stata file but its rows, from the published description of releases 114 to 119. */
final class StataLayout {
    private static final int FIRST_MISSING_LONG = 2_147_483_621;

    /** A column, with its place within a row. */
    record Variable(
            String name, Storage storage, int offset, int width, String format, String labelSet, String label) {}

    /** The name of a long string: the variable and observation where it first occurs. */
    record StrlKey(long variable, long observation) {}

    /** Where a long string is in the file. */
    record Strl(long position, long length) {}

    final List<Variable> variables = new ArrayList<>();
    final Map<StrlKey, Strl> strls = new HashMap<>();
    final Map<String, Map<String, String>> labelSets = new HashMap<>();
    int release;
    ByteOrder order;
    String label;
    long rowCount;
    int rowWidth;
    long dataStart;

    private final StataInput in;
    private final boolean tagged;

    StataLayout(StataInput in, String origin, Progress progress) throws IOException {
        this.in = in;
        tagged = in.accept("<stata_dta><header><release>");
        long count = tagged ? readTaggedHeader(origin) : readOldHeader(origin);
        if (count == 0 || count > in.remaining()) {
            throw in.damaged("it claims " + count + " columns");
        }
        Limits.checkColumns(origin, count);
        readVariables((int) count);
        skipCharacteristics();
        tag("<data>");
        dataStart = in.position();
        if (rowCount < 0 || rowCount > in.remaining() / rowWidth) {
            throw in.damaged("it is too short for its " + Long.toUnsignedString(rowCount) + " rows");
        }
        in.skip(rowCount * rowWidth);
        tag("</data><strls>");
        while (tagged && in.accept("GSO")) {
            progress.checkCancelled();
            readStrl();
        }
        tag("</strls><value_labels>");
        while (tagged ? in.accept("<lbl>") : in.remaining() > 0) {
            readLabelSet();
            tag("</lbl>");
        }
        tag("</value_labels></stata_dta>");
    }

    private void tag(String text) throws IOException {
        if (tagged) {
            in.expect(text);
        }
    }

    private int nameWidth() {
        return release >= 118 ? 129 : 33;
    }

    private void checkRelease(String origin, int oldest, int newest) {
        if (release < 102 || release > 130) {
            throw in.damaged("it names no release");
        }
        if (release < oldest || release > newest) {
            throw new InputException(origin + " is in Stata's release " + release
                    + ", and 114 to 119 can be read. In Stata, save it with saveold.");
        }
    }

    private void order(boolean big, boolean little) {
        if (big == little) {
            throw in.damaged("it names no byte order");
        }
        order = big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        in.order(order);
    }

    private long readOldHeader(String origin) throws IOException {
        release = (int) in.unsigned(1);
        long mark = in.unsigned(1);
        order(mark == 1, mark == 2);
        checkRelease(origin, 114, 115);
        in.skip(2);
        long count = in.unsigned(2);
        rowCount = in.unsigned(4);
        label = in.text(81);
        in.skip(18);
        return count;
    }

    private long readTaggedHeader(String origin) throws IOException {
        release = (int) Numbers.parse(in.text(3));
        checkRelease(origin, 117, 119);
        tag("</release><byteorder>");
        order(in.accept("MSF"), in.accept("LSF"));
        tag("</byteorder><K>");
        long count = in.unsigned(release == 119 ? 4 : 2);
        tag("</K><N>");
        rowCount = in.unsigned(release == 117 ? 4 : 8);
        tag("</N><label>");
        label = in.text((int) in.unsigned(release == 117 ? 1 : 2));
        tag("</label><timestamp>");
        in.skip(in.unsigned(1));
        // Some writers get the map wrong, and the sections follow one another anyway.
        tag("</timestamp></header><map>");
        in.skip(14 * 8);
        tag("</map>");
        return count;
    }

    private void readVariables(int count) throws IOException {
        tag("<variable_types>");
        int[] codes = new int[count];
        for (int j = 0; j < count; j++) {
            codes[j] = (int) in.unsigned(tagged ? 2 : 1);
        }
        tag("</variable_types>");
        List<String> names = texts("varnames", count, nameWidth());
        tag("<sortlist>");
        in.skip((count + 1L) * (release == 119 ? 4 : 2));
        tag("</sortlist>");
        List<String> formats = texts("formats", count, release >= 118 ? 57 : 49);
        List<String> sets = texts("value_label_names", count, nameWidth());
        List<String> labels = texts("variable_labels", count, release >= 118 ? 321 : 81);
        for (int j = 0; j < count; j++) {
            Storage storage =
                    Storage.of(codes[j], tagged).orElseThrow(() -> in.damaged("a column has an unknown type"));
            int width = storage.width(codes[j]);
            variables.add(
                    new Variable(names.get(j), storage, rowWidth, width, formats.get(j), sets.get(j), labels.get(j)));
            rowWidth += width;
        }
    }

    private List<String> texts(String section, int count, int width) throws IOException {
        tag("<" + section + ">");
        List<String> texts = new ArrayList<>();
        for (int j = 0; j < count; j++) {
            texts.add(in.text(width));
        }
        tag("</" + section + ">");
        return texts;
    }

    private void skipCharacteristics() throws IOException {
        tag("<characteristics>");
        while (tagged ? in.accept("<ch>") : !in.accept("\0\0\0\0\0")) {
            in.skip(tagged ? 0 : 1);
            in.skip(in.unsigned(4));
            tag("</ch>");
        }
        tag("</characteristics>");
    }

    private void readStrl() throws IOException {
        StrlKey key = new StrlKey(in.unsigned(4), in.unsigned(release == 117 ? 4 : 8));
        in.skip(1);
        long length = in.unsigned(4);
        strls.put(key, new Strl(in.position(), length));
        in.skip(length);
    }

    private void readLabelSet() throws IOException {
        in.skip(4);
        String name = in.text(nameWidth());
        in.skip(3);
        long count = in.unsigned(4);
        long textLength = in.unsigned(4);
        if (count > 1_000_000 || textLength > Limits.ROW_CHARACTERS) {
            throw in.damaged("a set of value labels has an impossible size");
        }
        int entries = (int) count;
        ByteBuffer table = in.next(8 * entries + (int) textLength);
        Map<String, String> labels = new LinkedHashMap<>();
        long characters = 0;
        for (int i = 0; i < entries; i++) {
            int offset = table.getInt(4 * i);
            if (offset < 0 || offset > textLength || characters > Limits.ROW_CHARACTERS) {
                throw in.damaged("a value label lies outside its set");
            }
            String text = in.text(table, 8 * entries + offset);
            characters += text.length();
            labels.put(codeName(table.getInt(4 * (entries + i))), text);
        }
        labelSets.put(name, Collections.unmodifiableMap(labels));
    }

    private static String codeName(int code) {
        if (code < FIRST_MISSING_LONG) {
            return Integer.toString(code);
        }
        return code == FIRST_MISSING_LONG ? "." : "." + (char) ('a' + code - FIRST_MISSING_LONG - 1);
    }
}
