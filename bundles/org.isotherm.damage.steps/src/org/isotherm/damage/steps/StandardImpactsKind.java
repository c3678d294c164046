package org.isotherm.damage.steps;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.damage.standard.ImpactColumns;
import org.isotherm.damage.standard.Impacts;
import org.isotherm.damage.standard.Layout;
import org.isotherm.damage.standard.LocalShards;
import org.isotherm.damage.standard.StandardTable;
import org.isotherm.damage.steps.model.DamagePackage;
import org.isotherm.damage.steps.model.StandardImpacts;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.data.TableSource;
import org.isotherm.data.TextColumn;
import org.isotherm.data.export.TableExport;
import org.isotherm.data.steps.OptionalFileCheck;
import org.isotherm.data.transform.AnnotatedSource;
import org.isotherm.model.Problems;
import org.isotherm.numerics.TemporaryFolder;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** Gives the nine-column table. */
final class StandardImpactsKind implements StepKind<StandardImpacts> {
    @Override
    public EClass type() {
        return DamagePackage.Literals.STANDARD_IMPACTS;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of(TableSource.class, Impacts.class);
    }

    @Override
    public void check(StandardImpacts step, Problems problems) {
        OptionalFileCheck.rejectOptional(step, problems);
    }

    @Override
    public Result run(StandardImpacts step, StepContext context) {
        TableSource source = context.input(step.getData(), TableSource.class);
        Impacts impacts = ImpactChecks.convertImpacts(source, EmulatorSettings.columns(step, false));
        StandardTable table = new StandardTable(impacts, context.workers());
        Result.Builder result = Result.builder();
        try (LocalShards shards = LocalShards.read(
                ImpactChecks.attachChecks(step, impacts),
                context.workers(),
                context.progress().part(0, 0.9))) {
            LongAdder rows = new LongAdder();
            shards.forEach(region -> rows.add(region.size()), context.progress().part(0.9, 1));
            result.quantity(
                    Quantity.of("regions", "Regions", shards.layout().regions().size(), ""));
            addRows(result, shards.layout(), rows.sum());
        }
        ImpactChecks.addConversionNote(source, impacts.columns(), result);
        return result.attachment("standardized.parquet", out -> writeParquet(table, out))
                .value(attachLabels(table))
                .value(impacts)
                .build();
    }

    /** Gives each column of {@code table} that copies an input column the label and unit of that column. */
    private static TableSource attachLabels(StandardTable table) {
        ImpactColumns columns = table.impacts().columns();
        Map<String, String> inputNames = Map.of(
                "region",
                columns.region(),
                "year",
                columns.year(),
                "y",
                columns.impact(),
                "T",
                columns.temperature(),
                "w",
                columns.weight(),
                "sdev",
                columns.sdev());
        return new AnnotatedSource(
                table,
                table.columns().stream()
                        .map(column -> Optional.ofNullable(inputNames.get(column.name()))
                                .flatMap(table.impacts().source()::find)
                                .map(input -> column.withLabel(input.label()).withUnit(input.unit()))
                                .orElse(column))
                        .toList());
    }

    private static void writeParquet(TableSource table, OutputStream out) throws IOException {
        try (TemporaryFolder folder = TemporaryFolder.create()) {
            Path file = folder.path().resolve("table.parquet");
            TableExport.PARQUET.write(table, file);
            Files.copy(file, out);
        }
    }

    /** Says what became of the source's rows. */
    static void addRows(Result.Builder result, Layout layout, long rows) {
        TableBuilder counts =
                new TableBuilder("rows", "count").row("read", layout.census().rowsRead());
        List<String> drops = new ArrayList<>();
        List<String> rowLabels = new ArrayList<>(List.of("Read"));
        layout.census().drops().forEach((reason, count) -> {
            String words = reason.key().replace('_', ' ');
            counts.row("dropped: " + words, count);
            rowLabels.add("Dropped: " + words);
            drops.add(count + " with " + words);
        });
        rowLabels.add("In the standard table");
        result.quantity(Quantity.of("rows", "Rows", rows, "")
                        .defined("Of the standard table, after dropping and any collapsing."))
                .table(
                        "rows",
                        "Rows read and dropped",
                        counts.row("standard", rows).build(),
                        ColumnSpec.ofKey("rows", "Selection").withRowLabels(rowLabels),
                        ColumnSpec.of("count", "Rows"))
                .table(
                        "scenarios",
                        "Scenarios",
                        Table.of(TextColumn.of("scenario", layout.scenarios())),
                        ColumnSpec.ofKey("scenario", "Scenario"));
        if (!drops.isEmpty()) {
            result.note(
                    "Of " + layout.census().rowsRead() + " rows these were dropped: " + String.join(", ", drops) + ".");
        }
    }
}
