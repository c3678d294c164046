package org.isotherm.macro.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.Column;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.macro.steps.model.MacroPackage;
import org.isotherm.macro.steps.model.Published;
import org.isotherm.macro.steps.model.PublishedComparison;
import org.isotherm.model.Problems;
import org.isotherm.model.Subjects;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Vectors;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.BarChart;
import org.isotherm.results.figure.Figure;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.XyChart;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** Sets the results of other steps beside numbers that were typed in from a publication. */
final class PublishedComparisonKind implements StepKind<PublishedComparison> {
    private static final String ROUNDING_REASON = "It subtracts two nearly equal numbers.";
    private static final ColumnSpec ISOTHERM =
            ColumnSpec.of("isotherm", "Isotherm").withFormat(ColumnSpec.Format.ROW_VALUE);
    private static final List<ColumnSpec> COLUMNS = List.of(
            ColumnSpec.ofKey("result", "Result"),
            ColumnSpec.ofKey("at", "Horizon or year"),
            ISOTHERM.derive("published", "Published"),
            ISOTHERM,
            ISOTHERM.derive("difference", "Difference").withRoundingScale("isotherm", ROUNDING_REASON),
            ColumnSpec.of("numbers_compared", "Numbers compared"),
            ColumnSpec.of("isotherm_percent", "Isotherm", "% of the larger").withFormat(ColumnSpec.Format.HIDDEN),
            ColumnSpec.of("difference_percent", "Difference", "% of the larger")
                    .withRoundingScale("isotherm_percent", ROUNDING_REASON));

    @Override
    public EClass type() {
        return MacroPackage.Literals.PUBLISHED_COMPARISON;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of();
    }

    @Override
    public void check(PublishedComparison step, Problems problems) {
        for (Published published : step.getPublished()) {
            double[] values = values(published);
            if (!Vectors.allFinite(values) || published.getQuantity() != null && values.length > 1) {
                problems.add(
                        published,
                        MacroPackage.Literals.PUBLISHED__VALUES,
                        "Give numbers with spaces between them, and just one for a quantity.");
            }
        }
    }

    private static double[] values(Published published) {
        return MacroSettings.items(published.getValues(), "\\s+").stream()
                .mapToDouble(Numbers::parse)
                .toArray();
    }

    @Override
    public Result run(PublishedComparison step, StepContext context) {
        TableBuilder summary = new TableBuilder(
                "result",
                "at",
                "published",
                "isotherm",
                "difference",
                "numbers_compared",
                "isotherm_percent",
                "difference_percent");
        TableBuilder all = new TableBuilder("result", "at", "published", "isotherm", "difference");
        List<Figure> figures = new ArrayList<>();
        double[] gaps = new double[step.getPublished().size()];
        for (int p = 0; p < gaps.length; p++) {
            Published published = step.getPublished().get(p);
            double[] theirs = values(published);
            double[] ours = MacroSettings.within(
                    "'" + published.getName() + "'",
                    () -> ours(published, theirs.length, context.result(published.getStep())));
            double[] at = published.getQuantity() == null
                    ? Vectors.sequence(published.getStart(), theirs.length)
                    : new double[] {Double.NaN};
            int worst = 0;
            for (int i = 0; i < theirs.length; i++) {
                all.row(published.getName(), at[i], theirs[i], ours[i], ours[i] - theirs[i]);
                worst = Math.abs(ours[i] - theirs[i]) > Math.abs(ours[worst] - theirs[worst]) ? i : worst;
            }
            double size = Math.max(Math.abs(theirs[worst]), Math.abs(ours[worst]));
            gaps[p] = size == 0 ? 0 : 100 * (ours[worst] - theirs[worst]) / size;
            summary.row(
                    published.getName(),
                    at[worst],
                    theirs[worst],
                    ours[worst],
                    ours[worst] - theirs[worst],
                    theirs.length,
                    size == 0 ? Double.NaN : 100 * ours[worst] / size,
                    gaps[p]);
            if (theirs.length > 1) {
                figures.add(new Figure(
                        "series-" + (figures.size() + 1),
                        published.getName(),
                        XyChart.of(
                                at[0] > 1500 ? "Year" : Responses.HORIZON_AXIS,
                                axis(published, context),
                                Series.line("Isotherm", at, ours),
                                Series.line("Published", at, theirs).styled(Series.Style.POINTS))));
            }
        }
        Result.Builder result = Result.builder()
                .figure(
                        "differences",
                        "Isotherm less the published number",
                        BarChart.of(
                                "% of the larger of the two",
                                step.getPublished().stream()
                                        .map(Published::getName)
                                        .toList(),
                                BarChart.Group.of("", gaps)));
        figures.forEach(figure -> result.figure(figure.name(), figure.title(), figure.chart()));
        return result.table(new ResultTable(
                        "comparison",
                        "Published numbers and ours; of a series, the pair that differs most",
                        summary.build(),
                        COLUMNS))
                .table(new ResultTable("numbers", "Every number compared", all.build(), COLUMNS)
                        .withLargestAsExcerpt("difference", PanelViews.EXCERPT_ROW_COUNT))
                .build();
    }

    private static double[] ours(Published published, int count, Result result) {
        if (published.getQuantity() != null) {
            return new double[] {result.quantity(published.getQuantity()).value()};
        }
        Table table = result.table(published.getTable());
        Column first = table.content().getFirst();
        double[] keys = table.numbers(table.find("horizon").isPresent() ? "horizon" : "year");
        double[] values = table.numbers(published.getColumn());
        return IntStream.range(published.getStart(), published.getStart() + count)
                .mapToDouble(key -> {
                    int[] rows = IntStream.range(0, keys.length)
                            .filter(row -> keys[row] == key
                                    && (published.getRows() == null
                                            || published.getRows().equals(first.text(row))))
                            .toArray();
                    if (rows.length != 1 || Double.isNaN(values[rows[0]])) {
                        throw new InputException("The table must have exactly one value at " + key
                                        + ". Check the start and the rows.")
                                .withSubject(Subjects.ofPart(published))
                                .withSubject(Subject.ofParameter("start"));
                    }
                    return values[rows[0]];
                })
                .toArray();
    }

    /** Returns the declared heading and unit of the column that {@code published} is compared with. */
    private static String axis(Published published, StepContext context) {
        Result result = context.result(published.getStep());
        String column =
                result.table(published.getTable()).get(published.getColumn()).name();
        return result.tables().stream()
                .filter(table -> table.name().equals(published.getTable()))
                .map(table -> table.getColumnSpec(column).formatHeading())
                .findFirst()
                .orElse(column);
    }
}
