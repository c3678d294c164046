package org.isotherm.valuation.emissions;

import java.text.Normalizer;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Subject;
import org.isotherm.values.EmissionPath;

/** Converts the units of an IAMC table, such as "Mt CO2/yr" and "Gt C/yr". */
final class EmissionUnits {
    private static final Pattern UNIT = Pattern.compile("([kMG]?t) ?(CO2|CH4|N2O|C) ?(?:/ ?(?:yr|year|a)|(?:yr|a)-1)");
    private static final Pattern SHORT_UNIT = Pattern.compile("([kMG]?t) ?(CO2|CH4|N2O|C)? ?(?:/ ?(?:yr|year|a))?");
    private static final Map<String, Double> TONNES = Map.of("t", 1.0, "kt", 1e3, "Mt", 1e6, "Gt", 1e9);

    private EmissionUnits() {}

    /** A heading names its gas, and its rows are years, so its unit may leave out both. */
    static double factorInHeading(String heading, String unit, Gas gas) {
        Matcher parts = SHORT_UNIT.matcher(unit.strip());
        return factor(
                heading,
                parts.matches()
                        ? parts.group(1) + " " + Objects.requireNonNullElse(parts.group(2), gas.name()) + "/yr"
                        : unit,
                gas);
    }

    /** What turns a variable's values into the gas's own unit. */
    static double factor(String variable, String unit, Gas gas) {
        Matcher parts = UNIT.matcher(
                Normalizer.normalize(unit, Normalizer.Form.NFKC).strip().replaceAll("\\s+", " "));
        boolean carbon = parts.matches() && gas == Gas.CO2 && parts.group(2).equals("C");
        if (!parts.matches() || !carbon && !parts.group(2).equals(gas.name())) {
            throw new InputException(
                            "The unit '" + unit + "' of " + variable + " is not known. Give t, kt, Mt or Gt of " + gas
                                    + (gas == Gas.CO2 ? " or C" : " itself") + " a year, as in 'Mt " + gas + "/yr'.")
                    .withSubject(Subject.ofParameter("data"));
        }
        return TONNES.get(parts.group(1)) / gas.tonnesPerUnit() * (carbon ? EmissionPath.CO2_PER_CARBON : 1);
    }
}
