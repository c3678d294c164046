package org.isotherm.data;

import static org.isotherm.data.Tables.assertRefused;
import static org.isotherm.data.Tables.read;
import static org.isotherm.data.Tables.texts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;
import org.isotherm.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StataTest {
    @TempDir
    Path folder;

    private static Path sample(String name) {
        return SharedData.path("formats/stata/" + name + ".dta");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "macrodata",
                "notes",
                "datetime-d",
                "encodecp",
                "types",
                "missings_lsf",
                "missings_msf",
                "encode",
                "tagged-na-int",
                "tagged-na-double",
                "statacar",
                "made-118-bigendian",
                "made-119-strl"
            })
    void readsTheStoredValues(String name) throws IOException {
        Table table = read(sample(name), ReadOptions.builder().storedDates(true));
        List<String> lines = Files.readAllLines(sample(name).resolveSibling(name + ".expected.csv"));
        assertEquals(List.of(lines.getFirst().split(",")), table.names());
        assertEquals(lines.size() - 1, table.rowCount());
        for (int row = 0; row < table.rowCount(); row++) {
            String[] cells = lines.get(row + 1).split(",(?=([^\"]*+\"[^\"]*+\")*+[^\"]*+$)", -1);
            for (int j = 0; j < cells.length; j++) {
                Column column = table.content().get(j);
                if (column instanceof NumberColumn numbers) {
                    assertEquals(Numbers.parse(cells[j]), numbers.values()[row], column.name());
                } else {
                    assertEquals(cells[j].replace("\"", ""), column.text(row));
                }
            }
        }
    }

    @Test
    void readsDatesAndLabels() {
        assertEquals(
                "2015-11-02", read(sample("datetime-d")).content().getFirst().text(0));
        assertEquals(List.of("1960-01-01", "2015-12-01"), texts(read(sample("types")), "vdate"));
        assertEquals(
                "2015-12-01 03:14:15", texts(read(sample("types")), "vdatetime").getFirst());
        assertTrue(Tables.csv(read(sample("encodecp"), ReadOptions.builder().valueLabels(true)))
                .contains("ß"));
        assertTrue(Tables.csv(read(sample("encode"), ReadOptions.builder().valueLabels(true)))
                .contains("Œ"));
        assertEquals(
                "Roadster",
                DataFiles.open(sample("statacar"), Progress.NONE)
                        .valueLabels("type")
                        .get("2"));
        DataFile tagged = DataFiles.open(sample("tagged-na-int"), Progress.NONE);
        assertEquals(
                Map.of(".a", "apple", ".z", ".zebra"),
                tagged.valueLabels(tagged.names().getFirst()));
    }

    /** A big-endian file of release 117: a labelled byte, a month and a long string. */
    private static byte[] madeFile() {
        ByteBuffer out = ByteBuffer.allocate(4000);
        BiConsumer<String, Integer> field =
                (text, width) -> out.put(Arrays.copyOf(text.getBytes(Charset.forName("windows-1251")), width));
        Consumer<String> tag = text -> field.accept(text, text.length());
        tag.accept("<stata_dta><header><release>117</release><byteorder>MSF</byteorder><K>\0\3</K><N>\0\0\0\4</N>");
        tag.accept("<label>\0</label><timestamp>\0</timestamp></header><map>" + "\0".repeat(112)
                + "</map><variable_types>");
        out.putShort((short) 65530).putShort((short) 65529).putShort((short) 32768);
        tag.accept("</variable_types><varnames>");
        List.of("code", "month", "note").forEach(name -> field.accept(name, 33));
        tag.accept("</varnames><sortlist>" + "\0".repeat(8) + "</sortlist><formats>");
        List.of("%8.0g", "%tm", "%9s").forEach(format -> field.accept(format, 49));
        tag.accept("</formats><value_label_names>");
        field.accept("set", 99);
        tag.accept("</value_label_names><variable_labels>" + "\0".repeat(243) + "</variable_labels>");
        tag.accept("<characteristics></characteristics><data>");
        for (int code : new int[] {1, 2, 3, 102}) {
            out.put((byte) code).putShort((short) (code - 2)).putLong(code == 1 ? 3L << 32 | 1 : 0);
        }
        tag.accept("</data><strls>GSO");
        out.putInt(3).putInt(1).put((byte) 130).putInt(4);
        tag.accept("мир\0</strls><value_labels><lbl>");
        out.putInt(37);
        field.accept("set", 36);
        IntStream.of(3, 5, 0, 0, 4, 1, 2, 3).forEach(out::putInt);
        tag.accept("same\0</lbl></value_labels></stata_dta>");
        return Arrays.copyOf(out.array(), out.position());
    }

    @Test
    void takesAnEncodingAndKeepsCodesApart() throws IOException {
        Path file = Files.write(folder.resolve("made.dta"), madeFile());
        Table table = read(file, ReadOptions.builder().encoding("windows-1251").valueLabels(true));
        assertEquals(List.of("same (1)", "same (2)", "3", ""), texts(table, "code"));
        assertEquals(List.of("1959-12", "1960-01", "1960-02", "1968-05"), texts(table, "month"));
        assertEquals(List.of("мир", "", "", ""), texts(table, "note"));
        assertEquals(List.of("1", "2", "3", ""), texts(read(file), "code"));
    }

    @Test
    void everyCutIsRefused() throws IOException {
        byte[] whole = madeFile();
        for (int length = 1; length < whole.length; length += 3) {
            Path file = Files.write(folder.resolve("cut.dta"), Arrays.copyOf(whole, length));
            assertRefused(() -> read(file), "cut off");
        }
    }

    @ParameterizedTest
    @Timeout(60)
    @ValueSource(strings = {"", "notes", "encodecp", "types", "statacar", "made-119-strl"})
    void aMutatedFileIsReadOrRefused(String name) throws IOException {
        byte[] whole = name.isEmpty() ? madeFile() : Files.readAllBytes(sample(name));
        Random random = new Random(117);
        int refused = 0;
        for (int trial = 0; trial < 500; trial++) {
            byte[] bytes = whole.clone();
            for (int change = random.nextInt(4); change >= 0; change--) {
                int at = random.nextInt(random.nextInt(4) == 0 ? 120 : bytes.length);
                Arrays.fill(bytes, at, Math.min(bytes.length, at + 1 + random.nextInt(4)), (byte)
                        (random.nextBoolean() ? -1 : random.nextInt(256)));
            }
            Path file = Files.write(folder.resolve("mutated.dta"), bytes);
            try {
                Table table = read(
                        file, ReadOptions.builder().format(FileFormat.STATA).valueLabels(trial % 2 == 0));
                assertTrue(table.rowCount() <= bytes.length);
            } catch (InputException e) {
                assertTrue(e.getMessage().contains("mutated.dta"), e.getMessage());
                refused++;
            }
        }
        assertTrue(refused > 0);
    }
}
