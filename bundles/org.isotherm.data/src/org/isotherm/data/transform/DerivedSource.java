package org.isotherm.data.transform;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.ColumnOrigin;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.numerics.Progress;

/** A table with one column added or replaced by a formula. */
public final class DerivedSource implements TableSource {
    private final TableSource source;
    private final Formula formula;
    private final ColumnInfo derived;
    private final List<ColumnInfo> columns;

    public DerivedSource(TableSource source, String name, Formula formula) {
        this.source = source;
        this.formula = formula;
        List<ColumnInfo> inputs =
                formula.columns().stream().map(source::column).distinct().toList();
        ColumnInfo template = formula.isColumnReference()
                ? inputs.getFirst().withName(name)
                : new ColumnInfo(name, formula.type(source));
        derived = template.withOrigin(new ColumnOrigin.Derived(formula.getText(), inputs));
        List<ColumnInfo> all = new ArrayList<>(source.columns());
        source.find(name).ifPresentOrElse(old -> all.set(all.indexOf(old), derived), () -> all.add(derived));
        columns = List.copyOf(all);
    }

    @Override
    public List<ColumnInfo> columns() {
        return columns;
    }

    @Override
    public void scan(List<String> names, Progress progress, Consumer<Table> consumer) {
        Set<String> needed = new LinkedHashSet<>(names);
        if (!needed.removeIf(this::isDerived)) {
            source.scan(names, progress, consumer);
            return;
        }
        source.scan(
                formula.columnsWith(needed, source),
                progress,
                batch -> consumer.accept(new Table(names.stream()
                        .distinct()
                        .map(name -> isDerived(name) ? formula.evaluate(name, batch) : batch.get(name))
                        .toList())));
    }

    private boolean isDerived(String name) {
        return column(name).equals(derived);
    }
}
