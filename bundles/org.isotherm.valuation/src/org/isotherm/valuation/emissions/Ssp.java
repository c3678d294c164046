package org.isotherm.valuation.emissions;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isotherm.data.Table;
import org.isotherm.numerics.Interpolation;
import org.isotherm.numerics.Vectors;
import org.isotherm.valuation.builtin.BuiltIn;
import org.isotherm.valuation.tables.Rows;
import org.isotherm.values.Warming;

/** The shared socioeconomic pathways that ship, each joined to the history of emissions. */
public enum Ssp {
    SSP119,
    SSP126,
    SSP245,
    SSP370,
    SSP585;

    /** Such as "SSP2-4.5". */
    public String label() {
        return name().replaceFirst("(\\d)(\\d)$", "-$1.$2");
    }

    public EmissionScenario scenario() {
        Table rows = Rows.where(
                BuiltIn.SCENARIOS.table(), "scenario", name -> name.equals("history") || name.equalsIgnoreCase(name()));
        Function<String, double[]> yearly = column -> Arrays.stream(Vectors.sequence(Warming.FIRST_YEAR, Warming.YEARS))
                .map(new Interpolation(rows.numbers("year"), rows.numbers(column))::at)
                .toArray();
        return new EmissionScenario(
                label(),
                Stream.of(Gas.values()).collect(Collectors.toMap(gas -> gas, gas -> yearly.apply(gas.column()))),
                yearly.apply("aerosol"),
                yearly.apply("other"),
                yearly.apply("natural"));
    }
}
