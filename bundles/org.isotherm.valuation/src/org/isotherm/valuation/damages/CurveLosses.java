package org.isotherm.valuation.damages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Subject;
import org.isotherm.values.Baseline;
import org.isotherm.values.DamageModel;
import org.isotherm.values.EconomicScenario;
import org.isotherm.values.ImpactEmulator;

/** The impacts of an emulator's curves, priced and taken as a share of each region's income. */
public record CurveLosses(
        String label, ImpactEmulator curves, List<CurvePlace> places, Pricing pricing, Baseline baseline)
        implements DamageModel {

    /**
     * What turns an impact into dollars of 2020 a head.
     *
     * @param rate units a head for each unit of a curve; negative where the curve measures a gain
     * @param value dollars a unit at the reference income
     * @param elasticity of that value to income
     * @param incomeUnit the dollars in one unit of the income to which the curves were fitted
     */
    public record Pricing(double rate, double value, double referenceIncome, double elasticity, double incomeUnit) {
        public Pricing {
            new Checks()
                    .finite("rate", rate)
                    .positive("value", value)
                    .positive("referenceIncome", referenceIncome)
                    .finite("elasticity", elasticity)
                    .positive("incomeUnit", incomeUnit)
                    .orThrow();
        }

        /** The share of an income that is lost for each unit of αT + βT². */
        public double share(double income, double gamma) {
            return rate
                    * value
                    / income
                    * Math.exp(gamma * Math.log(income / incomeUnit) + elasticity * Math.log(income / referenceIncome));
        }
    }

    public CurveLosses {
        places = List.copyOf(places);
        Set<String> known = new HashSet<>(curves.regions());
        new Checks()
                .that(!places.isEmpty(), "There are no curves to value.")
                .that(
                        known.size() == curves.regions().size(),
                        "Two curves have the same region. Give each one row, and a name of its own.")
                .orThrow();
        Set<List<String>> seen = new HashSet<>();
        for (CurvePlace place : places) {
            if (!known.contains(place.curve())) {
                throw new InputException("There is no curve for '" + place.curve() + "'. "
                                + Names.suggest(place.curve(), curves.regions()))
                        .withSubject(Subject.ofParameter("regions"));
            }
            if (!seen.add(List.of(place.curve(), place.economyRegion()))) {
                throw new InputException(
                                "The curve '" + place.curve() + "' is placed twice in " + place.economyRegion() + ".")
                        .withSubject(Subject.ofParameter("regions"));
            }
        }
    }

    @Override
    public boolean isTotal() {
        return false;
    }

    @Override
    public Exposure on(EconomicScenario economy) {
        return new PlacedCurves(this, economy);
    }

    /** The central curve of each place. */
    public List<ImpactEmulator.Shape> placedShapes() {
        List<ImpactEmulator.Shape> central = curves.central();
        return Arrays.stream(curveOfEachPlace()).mapToObj(central::get).toList();
    }

    int[] curveOfEachPlace() {
        Map<String, Integer> rows = new HashMap<>();
        curves.regions().forEach(name -> rows.put(name, rows.size()));
        return places.stream().mapToInt(place -> rows.get(place.curve())).toArray();
    }

    /** The regions whose curves have no place, and so count for nothing. */
    public List<String> unplaced() {
        Set<String> placed = places.stream().map(CurvePlace::curve).collect(Collectors.toSet());
        return curves.regions().stream().filter(name -> !placed.contains(name)).toList();
    }

    /** What readers should know in any economy. */
    public List<Diagnostic> listDiagnostics() {
        List<Diagnostic> warnings = new ArrayList<>(
                curves.warnings().stream().map(Diagnostic::ofMessage).toList());
        if (!unplaced().isEmpty()) {
            warnings.add(Diagnostic.of(
                    "valuation.unassigned-curves",
                    "These curves have no place in the economy, and are left out: " + Names.list(unplaced()) + "."));
        }
        return warnings;
    }
}
