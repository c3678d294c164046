package org.isotherm.data.missing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isotherm.data.Caveat;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.ColumnType;
import org.isotherm.data.DataFile;
import org.isotherm.data.Decision;
import org.isotherm.data.Finding;
import org.isotherm.data.Table;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.Progress;

/**
 * Applies the entries of the setting {@code missing} that a reader does not apply while it parses: those of the form
 * {@code column=code}, and all entries for a format with typed columns.
 */
public final class MaskedFile implements DataFile {
    private static final Pattern COLUMN_ENTRY =
            Pattern.compile("(.+)=\\s*([-+]?[\\d.,]+(?:[eE][-+]?\\d+)?|" + UndefinedCells.CODE + ")");
    private static final String SETTING = "missing";

    private final DataFile file;
    private final List<String> entries;
    private final List<String> commonCodes = new ArrayList<>();
    private final Map<String, List<String>> codesByColumn = new HashMap<>();

    private MaskedFile(DataFile file, List<String> entries, boolean isTyped) {
        this.file = file;
        this.entries = entries;
        for (String entry : entries) {
            Matcher parts = COLUMN_ENTRY.matcher(entry);
            if (parts.matches()) {
                codesByColumn
                        .computeIfAbsent(file.column(parts.group(1)).name(), _ -> new ArrayList<>())
                        .add(parts.group(2));
            } else if (isTyped) {
                commonCodes.add(entry);
            }
        }
    }

    /** Returns {@code file} itself if its reader has already applied all {@code entries}. */
    public static DataFile wrapFile(DataFile file, List<String> entries, boolean isTyped) {
        MaskedFile masked = new MaskedFile(file, entries, isTyped);
        return masked.commonCodes.isEmpty() && masked.codesByColumn.isEmpty() ? file : masked;
    }

    /** Includes each code's value label, which replaces the code when the setting {@code valueLabels} is on. */
    private List<String> getCodes(String column) {
        Map<String, String> labels = file.valueLabels(column);
        boolean isText = file.column(column).type() == ColumnType.TEXT;
        return Stream.concat(commonCodes.stream(), codesByColumn.getOrDefault(column, List.of()).stream())
                .flatMap(code -> isText && labels.containsKey(code)
                        ? Stream.of(code, labels.get(code), labels.get(code) + " (" + code + ")")
                        : Stream.of(code))
                .toList();
    }

    @Override
    public void scan(List<String> names, Progress progress, Consumer<Table> consumer) {
        new MaskedSource(file, this::getCodes).scan(names, progress, consumer);
    }

    @Override
    public List<Finding> detected() {
        return Stream.concat(
                        file.detected().stream()
                                .filter(finding -> !finding.setting().equals(SETTING)),
                        Stream.of(new Finding(SETTING, String.join(", ", entries), true)))
                .toList();
    }

    @Override
    public List<ColumnInfo> columns() {
        return file.columns();
    }

    @Override
    public Optional<ColumnInfo> find(String name) {
        return file.find(name);
    }

    @Override
    public List<Decision> decisions() {
        return file.decisions();
    }

    @Override
    public List<Diagnostic> warnings() {
        return file.warnings();
    }

    @Override
    public List<Caveat> getCaveats() {
        return file.getCaveats();
    }

    @Override
    public String description(String column) {
        return file.description(column);
    }

    @Override
    public Map<String, String> valueLabels(String column) {
        return file.valueLabels(column);
    }

    @Override
    public String locateRow(long rowIndex, Progress progress) {
        return file.locateRow(rowIndex, progress);
    }
}
