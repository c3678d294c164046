package org.isotherm.solver.recipe;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.model.Setting;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.Progress;

/** A table with the columns that a step names in front, where a preview shows them. */
record UsedColumnsFirst(TableSource table, Set<String> used) implements TableSource {
    static TableSource of(TableSource table, Step user) {
        return new UsedColumnsFirst(
                table,
                Setting.within(user).stream()
                        .filter(setting -> setting.parameter()
                                .columnSource()
                                .or(setting.parameter()::mentionSource)
                                .isPresent())
                        .flatMap(setting -> setting.texts().stream())
                        .flatMap(text -> Stream.concat(Stream.of(text), Stream.of(text.split("\\W+"))))
                        .collect(Collectors.toSet()));
    }

    @Override
    public List<ColumnInfo> columns() {
        return table.columns().stream()
                .sorted(Comparator.comparing(column -> !used.contains(column.name())))
                .toList();
    }

    @Override
    public void scan(List<String> names, Progress progress, Consumer<Table> consumer) {
        table.scan(names, progress, consumer);
    }
}
