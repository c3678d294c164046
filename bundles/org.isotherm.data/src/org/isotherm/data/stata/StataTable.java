package org.isotherm.data.stata;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.isotherm.data.ColumnType;
import org.isotherm.data.DataFile;
import org.isotherm.data.FileFormat;
import org.isotherm.data.Limits;
import org.isotherm.data.ReadOptions;
import org.isotherm.data.Table;
import org.isotherm.data.read.Batcher;
import org.isotherm.data.read.ColumnBuffer;
import org.isotherm.data.read.FileTable;
import org.isotherm.data.stata.StataLayout.Strl;
import org.isotherm.data.stata.StataLayout.StrlKey;
import org.isotherm.data.stata.StataLayout.Variable;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Subject;

/** A Stata file of release 114 to 119. A scan streams the rows and decodes only the columns asked for. */
public final class StataTable extends FileTable {
    private static final int BLOCK_BYTES = 1 << 20;

    private final Path file;
    private final ReadOptions options;
    private final StataLayout layout;
    /** For numbers that are given as text: dates and labelled codes. */
    private final Map<Variable, DoubleFunction<String>> spellings = new IdentityHashMap<>();

    private StataTable(Path file, ReadOptions options, StataLayout layout) {
        super(file.toString());
        this.file = file;
        this.options = options;
        this.layout = layout;
        for (Variable variable : layout.variables) {
            spelling(variable).ifPresent(spelling -> spellings.put(variable, spelling));
            addColumn(
                    variable.name(),
                    variable.storage().isNumber() && !spellings.containsKey(variable)
                            ? ColumnType.NUMBER
                            : ColumnType.TEXT);
        }
        found("format", FileFormat.STATA, options.format().isPresent());
        found(
                "layout",
                "release " + layout.release
                        + (layout.order == ByteOrder.BIG_ENDIAN ? ", big-endian, " : ", little-endian, ")
                        + layout.rowCount + " rows",
                false);
        if (!layout.label.isBlank()) {
            found("title", layout.label, false);
        }
        found(
                "encoding",
                options.encoding().map(Charset::name).orElse("UTF-8 where valid, else windows-1252"),
                options.encoding().isPresent());
        found("valueLabels", options.valueLabels(), options.valueLabels());
        found("storedDates", options.storedDates(), options.storedDates());
    }

    public static DataFile open(Path file, ReadOptions options, Progress progress) {
        try (StataInput in = new StataInput(file, options.encoding())) {
            return new StataTable(file, options, new StataLayout(in, file.toString(), progress));
        } catch (IOException e) {
            throw InputException.ofFile("read", file, e);
        }
    }

    private Optional<DoubleFunction<String>> spelling(Variable variable) {
        if (!variable.storage().isNumber()) {
            return Optional.empty();
        }
        boolean asText = options.textColumns().stream().anyMatch(variable.name()::equalsIgnoreCase);
        Map<String, String> labels = labels(variable);
        if (options.valueLabels() && labels.keySet().stream().anyMatch(code -> !code.startsWith("."))) {
            Map<String, Long> uses =
                    labels.values().stream().collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
            return Optional.of(value -> {
                // Codes stay apart even where their labels are empty or the same.
                String code = Numbers.exact(value);
                String label = labels.getOrDefault(code, "");
                return label.isBlank() ? code : uses.get(label) > 1 ? label + " (" + code + ")" : label;
            });
        }
        return StataDates.of(variable.format())
                .filter(_ -> !options.storedDates())
                .or(() -> asText ? Optional.of(Numbers::exact) : Optional.empty());
    }

    private Map<String, String> labels(Variable variable) {
        return variable.labelSet().isEmpty() ? Map.of() : layout.labelSets.getOrDefault(variable.labelSet(), Map.of());
    }

    private Variable variable(String name) {
        return layout.variables.get(positions(List.of(name))[0]);
    }

    @Override
    public String description(String column) {
        return variable(column).label();
    }

    @Override
    public Map<String, String> valueLabels(String column) {
        return labels(variable(column));
    }

    @Override
    public void scan(List<String> names, Progress progress, Consumer<Table> consumer) {
        List<String> distinct = names.stream().distinct().toList();
        Variable[] variables = distinct.stream().map(this::variable).toArray(Variable[]::new);
        try (StataInput in = new StataInput(file, options.encoding());
                StataInput strls = new StataInput(file, options.encoding())) {
            ColumnBuffer[] buffers = distinct.stream()
                    .map(name -> column(name).type() == ColumnType.NUMBER
                            ? ColumnBuffer.ofNumbers(name)
                            : ColumnBuffer.ofText(name, raw -> in.decode(StandardCharsets.ISO_8859_1.encode(raw))))
                    .toArray(ColumnBuffer[]::new);
            Batcher batcher = new Batcher(buffers, consumer);
            char[] scratch = new char[2045];
            in.order(layout.order);
            in.seek(layout.dataStart);
            for (long done = 0; done < layout.rowCount; ) {
                progress.report((double) done / layout.rowCount);
                int rows = (int) Math.min(layout.rowCount - done, Math.max(1, BLOCK_BYTES / layout.rowWidth));
                ByteBuffer block = in.next(rows * layout.rowWidth);
                for (int row = 0; row < rows; row++) {
                    for (int j = 0; j < variables.length; j++) {
                        Variable variable = variables[j];
                        int at = row * layout.rowWidth + variable.offset();
                        if (buffers[j].holdsNumbers()) {
                            buffers[j].add(variable.storage().number(block, at));
                        } else if (variable.storage() == Storage.STRING) {
                            buffers[j].add(scratch, 0, copyString(block, at, variable.width(), scratch));
                        } else {
                            buffers[j].add(
                                    variable.storage() == Storage.STRL
                                            ? strl(strls, block, at)
                                            : spell(variable, variable.storage().number(block, at)));
                        }
                    }
                    batcher.endRow();
                }
                done += rows;
            }
            batcher.flush();
        } catch (IOException e) {
            throw InputException.ofFile("read", file, e);
        }
    }

    private static int copyString(ByteBuffer block, int at, int width, char[] target) {
        int length = 0;
        for (; length < width && block.get(at + length) != 0; length++) {
            target[length] = (char) (block.get(at + length) & 0xFF);
        }
        return length;
    }

    private String spell(Variable variable, double value) {
        try {
            return Double.isNaN(value) ? "" : spellings.get(variable).apply(value);
        } catch (DateTimeException | ArithmeticException e) {
            throw new InputException(
                            file + ": " + Numbers.exact(value) + " in column '" + variable.name()
                                    + "' is not a date. Set storedDates to read it as a number.",
                            e)
                    .withSubject(Subject.ofParameter("storedDates"));
        }
    }

    private String strl(StataInput strls, ByteBuffer block, int at) throws IOException {
        if (block.getLong(at) == 0) {
            return "";
        }
        int split = layout.release == 117 ? 4 : layout.release == 118 ? 2 : 3;
        Strl strl = layout.strls.get(
                new StrlKey(StataInput.unsigned(block, at, split), StataInput.unsigned(block, at + split, 8 - split)));
        if (strl == null) {
            // In big-endian files pandas puts the observation first.
            strl = layout.strls.get(new StrlKey(
                    StataInput.unsigned(block, at + 8 - split, split), StataInput.unsigned(block, at, 8 - split)));
        }
        if (strl == null) {
            throw strls.damaged("a long string is missing");
        }
        Limits.checkCell(origin(), strl.length());
        strls.seek(strl.position());
        return strls.text((int) strl.length());
    }
}
