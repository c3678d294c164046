package org.isotherm.data.raster;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.isotherm.data.Finding;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.Subject;

/** What a reader should know about a grid's averages. */
final class GridRemarks {
    private final List<String> notes = new ArrayList<>();
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final List<GridAverages.Violation> violations = new ArrayList<>();

    GridRemarks(GridSeries series, List<Measure> measures) {
        if (series.shift != 0) {
            notes.add("273.15 is subtracted from the values, to turn kelvin into °C.");
        }
        if (measures.stream().anyMatch(Measure::hasThreshold)) {
            series.timeline
                    .map(Timeline::spacing)
                    .filter(spacing -> spacing != Timeline.Spacing.DAY_OR_LESS)
                    .ifPresent(spacing -> warnings.add(Diagnostic.of(
                            "data.smoothed-extremes",
                            "Bins and degree days of " + Finding.word(spacing)
                                    + "ly means understate extremes. Use daily values where you can.")));
        }
        if (series.hasUnusedClimatology
                && measures.stream().anyMatch(measure -> measure.transform() != Measure.Transform.VALUE)) {
            violations.add(new GridAverages.Violation(
                    series.source.variable(),
                    "The file has a climatology, so its values are probably anomalies. Set climatology to take powers, bins and degree days of the temperatures themselves.",
                    Optional.of(QuickFix.set("climatology", "climatology"))));
        }
        if (series.unit().matches(".*(s-1|s\\^-1|s\\*\\*-1|/s)")
                && measures.stream()
                        .anyMatch(measure -> measure.over() == Measure.Over.DAYS
                                && measure.transform() == Measure.Transform.VALUE)) {
            notes.add("The unit is " + series.unit()
                    + ", a rate per second. Multiply a column over days by 86400 for a total.");
        }
        onAxes(series.first);
    }

    private void onAxes(Field field) {
        if (field.latitudes.spansGap() || field.longitudes.spansGap()) {
            warnings.add(Diagnostic.of(
                            "data.uneven-coordinates",
                            "The coordinates of '" + field.variable.name()
                                    + "' are unevenly spaced and have no bounds, so some cells are taken to be far wider than the rest.")
                    .withSubject(Subject.ofColumn(field.variable.name())));
        }
    }

    void onCounts(Counts.Loaded counts) {
        onAxes(counts.field());
        if (counts.isDensity()) {
            notes.add("The weights '" + counts.field().variable.name()
                    + "' are a density, so each is multiplied by the area of its cell.");
        }
    }

    void addFillValues(List<String> fillValues, String variable) {
        if (!fillValues.isEmpty()) {
            violations.add(new GridAverages.Violation(
                    variable,
                    "The variable '" + variable + "' contains " + Names.list(fillValues)
                            + ", far from all its other values. That is an undeclared fill value, which would be averaged as data."
                            + " Declare it in the file's attribute missing_value.",
                    Optional.empty()));
        }
    }

    List<GridAverages.Violation> getViolations() {
        return List.copyOf(violations);
    }

    void onPeriods(List<Timeline.Stretch> stretches) {
        List<String> unfilled = stretches.stream()
                .filter(stretch -> !stretch.isFilled())
                .map(Timeline.Stretch::toString)
                .toList();
        // A series often starts or ends within a year, but a hole in it is a surprise.
        boolean inner = IntStream.range(1, stretches.size() - 1)
                .anyMatch(i -> !stretches.get(i).isFilled());
        list(
                inner ? createWarningSink("data.incomplete-periods") : notes::add,
                "These periods lack some of their steps, and are left out: ",
                unfilled);
        list(
                createWarningSink("data.missing-periods"),
                "The series has no steps between ",
                IntStream.range(1, stretches.size())
                        .filter(i -> ordinal(stretches.get(i)) > ordinal(stretches.get(i - 1)) + 1)
                        .mapToObj(i -> stretches.get(i - 1) + " and " + stretches.get(i))
                        .toList());
    }

    private static int ordinal(Timeline.Stretch stretch) {
        return stretch.month() == 0 ? stretch.year() : 12 * stretch.year() + stretch.month();
    }

    void onRegions(List<Weights.OfRegion> regions) {
        list(
                notes::add,
                "These regions are off the grid, and are left out: ",
                regions.stream()
                        .filter(region -> region.cells().length == 0)
                        .map(Weights.OfRegion::key)
                        .toList());
        list(
                notes::add,
                "These regions have no counts, and are weighted by area: ",
                regions.stream()
                        .filter(region -> region.cells().length > 0 && region.lacksCounts())
                        .map(Weights.OfRegion::key)
                        .toList());
    }

    void onCoverage(PeriodTable periods, double least) {
        list(
                periods.isEmpty() ? createWarningSink("data.no-coverage") : notes::add,
                (periods.isEmpty() ? "Every value is missing" : "Some values are missing") + ", since the coverage is "
                        + (least == 0 ? "0" : "below leastCoverage, " + Numbers.exact(least) + ",") + " in: ",
                periods.incomplete());
    }

    private Consumer<String> createWarningSink(String code) {
        return message -> warnings.add(Diagnostic.of(code, message));
    }

    private static void list(Consumer<String> sink, String start, List<String> names) {
        if (!names.isEmpty()) {
            sink.accept(start + Names.list(names) + ".");
        }
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    List<Diagnostic> warnings() {
        return List.copyOf(warnings);
    }
}
