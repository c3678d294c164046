package org.isotherm.damage.standard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.data.TextColumn;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;

/** The Lab's nine-column table, with each region's rows together. Every scan reads the source anew. */
public record StandardTable(Impacts impacts, Workers workers) implements TableSource {
    @Override
    public List<ColumnInfo> columns() {
        return table(new RegionRows("", 0, 0, false), List.of(), _ -> 0).columns();
    }

    @Override
    public void scan(List<String> names, Progress progress, Consumer<Table> consumer) {
        List<ColumnInfo> wanted = names.stream()
                .distinct()
                .map(name -> new ColumnInfo(name, column(name).type()))
                .toList();
        try (LocalShards shards = LocalShards.read(impacts, workers, progress.part(0, 0.5))) {
            List<String> scenarios = shards.layout().scenarios();
            List<Table> waiting = new ArrayList<>();
            int[] waitingRows = {0};
            shards.forEach(
                    region -> {
                        waiting.add(
                                table(region, scenarios, shards.layout()::year).select(names));
                        waitingRows[0] += region.size();
                        if (waitingRows[0] >= BATCH_ROWS) {
                            consumer.accept(Table.stack(wanted, waiting));
                            waiting.clear();
                            waitingRows[0] = 0;
                        }
                    },
                    progress.part(0.5, 1));
            if (!waiting.isEmpty()) {
                consumer.accept(Table.stack(wanted, waiting));
            }
        }
    }

    private static Table table(RegionRows rows, List<String> scenarios, IntToDoubleFunction yearAt) {
        return Table.of(
                new TextColumn("region", new int[rows.size()], List.of(rows.name())),
                new NumberColumn(
                        "year", Arrays.stream(rows.year()).mapToDouble(yearAt).toArray()),
                new NumberColumn("y", rows.impact()),
                new NumberColumn("T", rows.temperature()),
                new NumberColumn("log_income", rows.logIncome()),
                new NumberColumn("w", rows.weight()),
                new NumberColumn(
                        "sdev",
                        IntStream.range(0, rows.size())
                                .mapToDouble(row -> rows.sdev().length > 0 && Double.isFinite(rows.sdev()[row])
                                        ? rows.sdev()[row]
                                        : Double.NaN)
                                .toArray()),
                new TextColumn(
                        "scenario",
                        Arrays.stream(rows.scenario())
                                .map(code -> scenarios.get(code).isEmpty() ? -1 : code)
                                .toArray(),
                        scenarios),
                new NumberColumn(
                        "y_sign",
                        Arrays.stream(rows.impact())
                                .map(impact -> impact >= 0 ? 1 : -1)
                                .toArray()));
    }
}
