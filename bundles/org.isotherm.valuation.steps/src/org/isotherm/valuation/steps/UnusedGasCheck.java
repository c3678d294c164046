package org.isotherm.valuation.steps;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isotherm.model.Plausibility;
import org.isotherm.numerics.Names;
import org.isotherm.valuation.emissions.Gas;
import org.isotherm.valuation.emissions.OwnEmissions;
import org.isotherm.valuation.steps.model.Emissions;

/** Rejects an unused column or IAMC variable that appears to contain a gas for which the background would be used. */
final class UnusedGasCheck {
    /** Formulas, their misspellings with 0 for O, and names in common languages. */
    private static final Map<Gas, Pattern> ALIASES = Map.of(
            Gas.CO2, Pattern.compile("c[o0] ?2(?! ?e)|(?<!black |organic )carbon(?! (monoxide|price|tax))|kohlen"),
            Gas.CH4, Pattern.compile("ch ?4|m[eé]th?an"),
            Gas.N2O, Pattern.compile("n ?2 ?[o0]|\\bno2\\b|nitrous|nitroso|dinitrogen|laughing|lachgas|protoxyde"));

    private static final Pattern EMISSION_MARKER =
            Pattern.compile("\\b[kmg]t(c|co2|ch4|n2o)?\\b|\\bt[gc]\\b|emission|ghg");

    /** Species and aggregates that are recognisably none of the three gases. */
    private static final Pattern OTHER_SPECIES = Pattern.compile(
            "\\b(so2|sox|nox|nh3|co|bc|oc|(nm)?voc|sf6|nf3|cf4|c2f6|(hc|[hpc])fcs?\\w*|f gas(es)?|sul(f|ph)ur|black carbon|organic carbon)\\b");

    private UnusedGasCheck() {}

    static void validateColumns(Emissions step, List<OwnEmissions> gases, List<String> unused) {
        List<Gas> missing = findMissingGases(gases);
        for (String column : unused) {
            String name = normalize(column);
            List<Gas> mentioned = findMentionedGases(name);
            boolean isUnidentifiedGas = mentioned.isEmpty()
                    && EMISSION_MARKER.matcher(name).find()
                    && !OTHER_SPECIES.matcher(name).find();
            if (isUnidentifiedGas && !missing.isEmpty() || mentioned.stream().anyMatch(missing::contains)) {
                reject(
                        step,
                        column,
                        missing,
                        "Name it as in '" + missing.getFirst() + " ("
                                + missing.getFirst().unit() + ")'");
            }
        }
    }

    static void validateVariables(Emissions step, List<OwnEmissions> gases, List<String> unused) {
        List<Gas> missing = findMissingGases(gases);
        for (String variable : unused) {
            String name = normalize(variable);
            if (name.startsWith("emission") && findMentionedGases(name).stream().anyMatch(missing::contains)) {
                reject(step, variable, missing, "Name the total of a gas as in 'Emissions|" + missing.getFirst() + "'");
            }
        }
    }

    private static void reject(Emissions step, String name, List<Gas> missing, String advice) {
        Plausibility.rejectUnlessConfirmed(
                step,
                name,
                "'" + name + "' of '" + step.getData() + "' appears to contain emissions, but would be ignored, and "
                        + Names.list(missing.stream().map(Gas::name).toList()) + " taken from the background. " + advice
                        + ".");
    }

    private static List<Gas> findMissingGases(List<OwnEmissions> gases) {
        return Stream.of(Gas.values())
                .filter(gas -> gases.stream().noneMatch(emissions -> emissions.gas() == gas))
                .toList();
    }

    private static List<Gas> findMentionedGases(String name) {
        return Stream.of(Gas.values())
                .filter(gas -> ALIASES.get(gas).matcher(name).find())
                .toList();
    }

    private static String normalize(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[_.-]", " ")
                .strip();
    }
}
