package org.isotherm.data.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isotherm.data.Caveat;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.ColumnType;
import org.isotherm.data.DataFile;
import org.isotherm.data.Decision;
import org.isotherm.data.Finding;
import org.isotherm.data.Limits;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;

/** What the readers share: columns found quickly among many thousands, and the account of how the file is read. */
public abstract class FileTable implements DataFile {
    private final List<ColumnInfo> columns = new ArrayList<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private final List<Finding> findings = new ArrayList<>();
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final List<Decision> decisions = new ArrayList<>();
    private final List<Caveat> caveats = new ArrayList<>();
    private final String origin;

    protected FileTable(String origin) {
        this.origin = origin;
    }

    /** What messages call the file. */
    protected final String origin() {
        return origin;
    }

    protected final void addColumn(String name, ColumnType type) {
        Limits.checkColumns(origin, columns.size() + 1L);
        if (positions.put(name, columns.size()) != null) {
            throw new InputException(origin + " has two columns named '" + name + "'. Rename one of them.");
        }
        columns.add(new ColumnInfo(name, type));
    }

    protected final void found(String setting, Object value, boolean isSet) {
        String text = value instanceof Enum<?> choice ? Finding.word(choice) : value.toString();
        findings.add(new Finding(setting, text, isSet));
    }

    protected final void warn(Diagnostic warning) {
        warnings.add(warning);
    }

    protected final void addCaveat(Caveat caveat) {
        caveats.add(caveat);
    }

    @Override
    public final List<Caveat> getCaveats() {
        return List.copyOf(caveats);
    }

    protected final void decided(Decision decision) {
        decisions.add(decision);
    }

    @Override
    public final List<Decision> decisions() {
        return List.copyOf(decisions);
    }

    protected final int[] positions(List<String> names) {
        return names.stream()
                .mapToInt(name -> positions.get(column(name).name()))
                .toArray();
    }

    @Override
    public final Optional<ColumnInfo> find(String name) {
        Integer position = positions.get(name);
        return position == null ? DataFile.super.find(name) : Optional.of(columns.get(position));
    }

    @Override
    public final List<ColumnInfo> columns() {
        return Collections.unmodifiableList(columns);
    }

    @Override
    public final List<Finding> detected() {
        return List.copyOf(findings);
    }

    @Override
    public final List<Diagnostic> warnings() {
        return List.copyOf(warnings);
    }
}
