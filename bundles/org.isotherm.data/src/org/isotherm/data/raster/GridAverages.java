package org.isotherm.data.raster;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.isotherm.data.Finding;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.Workers;

/**
 * A grid as a table by region and period. Each cell and step is transformed first, then averaged over the region, and
 * then over time.
 *
 * @param table {@code region}, {@code year} unless there is one step, perhaps {@code month}, {@code coverage} and the
 *     measures
 * @param label the label of the grid's variable
 * @param unit the variable's unit after any conversion; empty if the file states none
 */
public record GridAverages(
        Table table,
        String label,
        String unit,
        List<Finding> detected,
        List<String> notes,
        List<Diagnostic> warnings,
        List<Violation> violations) {
    private static final Set<String> RESERVED = Set.of("region", "year", "month", "coverage");

    /** A reason why the averages of the variable {@code subject} are almost certainly wrong. */
    public record Violation(String subject, String message, Optional<QuickFix> fix) {}

    /** What is averaged, and how. Without {@code counts}, cells are weighted by area. */
    public record Settings(
            GridSource source,
            List<Region> regions,
            Optional<Counts> counts,
            boolean monthly,
            double leastCoverage,
            List<Measure> measures) {
        public Settings {
            regions = List.copyOf(regions);
            measures = List.copyOf(measures);
            Checks checks = new Checks()
                    .between("leastCoverage", leastCoverage, 0, 1)
                    .that(!measures.isEmpty(), "Ask for at least one column.");
            Set<String> names = new HashSet<>(RESERVED);
            measures.forEach(measure -> checks.that(
                    names.add(measure.name().toLowerCase(Locale.ROOT)),
                    "The table already has a column '" + measure.name() + "'."));
            checks.orThrow();
        }
    }

    public static GridAverages of(Settings settings, Workers workers, Progress progress) {
        progress.report(0, "Opening the grid");
        GridSeries series = new GridSeries(settings.source(), progress);
        GridRemarks remarks = new GridRemarks(series, settings.measures());
        List<Timeline.Stretch> stretches = stretches(series, settings);
        remarks.onPeriods(stretches);
        Optional<Counts.Loaded> counts = settings.counts().map(each -> each.load(progress));
        counts.ifPresent(remarks::onCounts);
        List<Weights.OfRegion> weighed = Weights.of(series.first, settings.regions(), counts, progress.part(0, 0.05));
        remarks.onRegions(weighed);
        List<Weights.OfRegion> regions =
                weighed.stream().filter(region -> region.cells().length > 0).toList();
        if (regions.isEmpty()) {
            throw new InputException("No region lies on the grid of " + series.first.variable
                    + ", which has the latitudes " + series.first.latitudes.range() + " and the longitudes "
                    + series.first.longitudes.range() + ".");
        }
        PeriodTable periods = new PeriodTable(
                regions,
                stretches.stream().filter(Timeline.Stretch::isFilled).toList(),
                series.timeline,
                settings.measures(),
                settings.leastCoverage());
        StepSums sums = new StepSums(series, regions, settings.measures(), progress.part(0.05, 1));
        sums.run(workers, periods);
        remarks.addFillValues(sums.findFillValues(), settings.source().variable());
        remarks.onCoverage(periods, settings.leastCoverage());
        return new GridAverages(
                periods.table(),
                series.name(),
                series.unit(),
                series.findings(),
                remarks.notes(),
                remarks.warnings(),
                remarks.getViolations());
    }

    /**
     * The weights alone, as {@code region}, {@code cell} and {@code weight}. Cells count row by row in the file's
     * order.
     */
    public static Table weights(Settings settings, Progress progress) {
        TableBuilder table = new TableBuilder("region", "cell", "weight");
        for (Weights.OfRegion region : Weights.of(
                new GridSeries(settings.source(), progress).first,
                settings.regions(),
                settings.counts().map(counts -> counts.load(progress)),
                progress)) {
            IntStream.range(0, region.cells().length)
                    .forEach(i -> table.row(region.key(), region.cells()[i], region.weights()[i]));
        }
        return table.build();
    }

    private static List<Timeline.Stretch> stretches(GridSeries series, Settings settings) {
        if (series.timeline.isEmpty()) {
            if (settings.measures().stream().anyMatch(measure -> measure.over() == Measure.Over.DAYS)) {
                throw new InputException(series.first.variable
                        + " has a single step, whose length is unknown, so no column can be taken over days.");
            }
            return List.of(new Timeline.Stretch(0, 0, 0, 1, true));
        }
        List<Timeline.Stretch> stretches = series.timeline.get().stretches(settings.monthly());
        if (stretches.stream().noneMatch(Timeline.Stretch::isFilled)) {
            String message = series.first.variable + " fills no whole "
                    + (settings.monthly() ? "month" : "year") + ". It has " + series.timeline.get() + "."
                    + (settings.monthly() ? "" : " Set period to month, or add the other files.");
            throw series.timeline.get().stretches(true).stream().anyMatch(Timeline.Stretch::isFilled)
                    ? new InputException(message, QuickFix.set("period", "month"))
                    : new InputException(message);
        }
        return stretches;
    }
}
