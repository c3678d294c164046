package org.isotherm.damage.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import org.isotherm.damage.Description;
import org.isotherm.damage.DrawRules;
import org.isotherm.damage.Emulator;
import org.isotherm.damage.Interval;
import org.isotherm.damage.RegionCurves;
import org.isotherm.damage.standard.Layout;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.Subject;

/**
 * All that fitting an emulator finds.
 *
 * @param rows of the standard table
 * @param warming the range of its temperatures
 * @param world one curve for each quantile of the elasticity
 * @param regions in the order of their names
 */
public record Fit(
        FitSettings settings,
        Layout layout,
        long rows,
        Interval warming,
        Elasticity elasticity,
        List<WorldCurve> world,
        List<RegionFit> regions,
        SortedMap<String, RegionFit.Skip> skipped) {
    public Emulator emulator(Description description, DrawRules drawRules) {
        return new Emulator(
                regions.stream().map(RegionFit::curves).toList(),
                description,
                settings.betaBounds(),
                drawRules,
                warming);
    }

    /** How many curves, over all regions and quantiles, have beta on a bound. */
    public long boundCount() {
        return regions.stream()
                .flatMap(region -> region.details().stream())
                .filter(RegionFit.Detail::bound)
                .count();
    }

    /** Where the numbers may mislead. */
    public List<Diagnostic> warnings() {
        List<Diagnostic> warnings = new ArrayList<>();
        elasticity.regression().ifPresent(regression -> {
            if (settings.method().outcome() == Method.Outcome.LEVEL) {
                warnings.add(Diagnostic.of(
                                "damage.slope-in-levels",
                                "Gamma is a slope in levels, as in the Lab's source. It is no elasticity, and changes with the units of the impacts. For an elasticity, set the outcome to log-abs.")
                        .withFix(QuickFix.set("outcome", "log-abs")));
            }
            if (regression.oneWay()) {
                warnings.add(
                        Diagnostic.of(
                                "damage.one-way-variance",
                                "The two-way clustered variance of gamma is not positive, so the larger one-way variance is used."));
            }
        });
        if (!skipped.isEmpty()) {
            warnings.add(Diagnostic.of(
                    "damage.skipped-regions",
                    "Regions skipped for too few rows or temperatures: " + Names.list(skipped.keySet()) + "."));
        }
        List<String> lacking = regions.stream()
                .map(RegionFit::curves)
                .filter(region -> region.central().lacksErrors())
                .map(RegionCurves::name)
                .toList();
        if (!lacking.isEmpty()) {
            warnings.add(Diagnostic.of(
                    "damage.unfitted-errors",
                    "Regions without error terms, since fewer than 3 of their rows have a global residual: "
                            + Names.list(lacking) + "."));
        }
        if (settings.method().errorModel() == Method.ErrorModel.RUNS
                && layout.scenarios().size() < 2) {
            warnings.add(Diagnostic.of(
                            "damage.single-scenario",
                            "With one scenario, lasting errors cannot be told from yearly ones, so zeta holds only the stated deviations. List the columns that define a run as scenario columns.")
                    .withSubject(Subject.ofParameter("scenarioColumns")));
        }
        return warnings;
    }
}
