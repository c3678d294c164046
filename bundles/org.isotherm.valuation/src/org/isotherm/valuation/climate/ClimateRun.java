package org.isotherm.valuation.climate;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Vectors;
import org.isotherm.numerics.Workers;
import org.isotherm.valuation.emissions.EmissionScenario;
import org.isotherm.values.Baseline;
import org.isotherm.values.Warming;

/** The paths of every member under one scenario, from 1750 to 2300. It never changes. */
public final class ClimateRun {
    /** The members of one task. Shorter arrays spend too much of their time in the scalar ends of loops. */
    private static final int BLOCK = 512;

    private final EmissionScenario scenario;
    private final Members members;

    /** By 1 January from 1750 to 2301, and then by member. */
    private final Map<ClimateVariable, double[][]> states = new EnumMap<>(ClimateVariable.class);

    private ClimateRun(
            EmissionScenario scenario, Members members, Set<ClimateVariable> kept, Workers workers, Progress progress) {
        this.scenario = scenario;
        this.members = members;
        List<Map<ClimateVariable, double[][]>> blocks = workers.map((members.count() + BLOCK - 1) / BLOCK, block -> {
            progress.checkCancelled();
            return march(scenario, members.slice(block * BLOCK, Math.min(members.count(), (block + 1) * BLOCK)), kept);
        });
        for (ClimateVariable variable : kept) {
            states.put(
                    variable,
                    blocks.size() == 1
                            ? blocks.getFirst().get(variable)
                            : IntStream.rangeClosed(0, Warming.YEARS)
                                    .mapToObj(date -> blocks.stream()
                                            .flatMapToDouble(block -> Arrays.stream(block.get(variable)[date]))
                                            .toArray())
                                    .toArray(double[][]::new));
        }
    }

    /** Keeps only the temperature. */
    public static ClimateRun of(EmissionScenario scenario, Members members, Workers workers, Progress progress) {
        return new ClimateRun(scenario, members, Set.of(ClimateVariable.TEMPERATURE), workers, progress);
    }

    /** Keeps every variable. */
    public static ClimateRun inFull(EmissionScenario scenario, Members members, Workers workers, Progress progress) {
        return new ClimateRun(scenario, members, EnumSet.allOf(ClimateVariable.class), workers, progress);
    }

    private static Map<ClimateVariable, double[][]> march(
            EmissionScenario scenario, Members block, Set<ClimateVariable> kept) {
        GasCycles gases = new GasCycles(block);
        Forcing forcing = new Forcing(block);
        EnergyBalance heat = new EnergyBalance(block);
        Map<ClimateVariable, double[][]> states = new EnumMap<>(ClimateVariable.class);
        kept.forEach(variable -> states.put(variable, new double[Warming.YEARS + 1][]));
        for (int date = 0; date <= Warming.YEARS; date++) {
            for (ClimateVariable variable : kept) {
                states.get(variable)[date] = state(variable, gases, forcing, heat);
            }
            if (date < Warming.YEARS) {
                gases.advance(scenario, Warming.FIRST_YEAR + date, heat.surface());
                forcing.update(gases, scenario, Warming.FIRST_YEAR + date);
                heat.advance(forcing.total);
            }
        }
        for (int member = 0; member < block.count(); member++) {
            if (!Double.isFinite(heat.surface()[member])) {
                throw new InputException("The temperature of member "
                        + block.names().get(member) + " has no finite value. Check its parameters.");
            }
        }
        return states;
    }

    private static double[] state(ClimateVariable variable, GasCycles gases, Forcing forcing, EnergyBalance heat) {
        return switch (variable) {
            case TEMPERATURE -> heat.surface().clone();
            case FORCING -> forcing.total.clone();
            case CO2 ->
                Arrays.stream(gases.co2).map(rise -> GasCycles.CO2_BASE + rise).toArray();
            case CH4 ->
                Arrays.stream(gases.ch4).map(rise -> GasCycles.CH4_BASE + rise).toArray();
            case N2O ->
                Arrays.stream(gases.ch4)
                        .map(_ -> GasCycles.N2O_BASE + gases.n2o)
                        .toArray();
        };
    }

    public EmissionScenario scenario() {
        return scenario;
    }

    public Members members() {
        return members;
    }

    /** Each member's state at the start of a year, up to 2301: the array itself, not a copy. */
    public double[] onJanuaryFirst(ClimateVariable variable, int year) {
        if (!states.containsKey(variable)) {
            throw new IllegalArgumentException("This run kept only the temperature.");
        }
        return states.get(variable)[year - Warming.FIRST_YEAR];
    }

    /** Each member's mean over these calendar years, both included. */
    public double[] mean(ClimateVariable variable, int first, int last) {
        double[] mean = new double[members.count()];
        double weight = 0.5 / (last - first + 1);
        for (int year = first; year <= last; year++) {
            Vectors.addScaled(
                    mean, weight, onJanuaryFirst(variable, variable == ClimateVariable.FORCING ? year + 1 : year));
            Vectors.addScaled(mean, weight, onJanuaryFirst(variable, year + 1));
        }
        return mean;
    }

    /** Each member's mean warming in these calendar years, above its own 1850-1900. */
    public double[] warmingIn(int first, int last) {
        double[] warming = mean(ClimateVariable.TEMPERATURE, first, last);
        Vectors.addScaled(
                warming,
                -1,
                mean(ClimateVariable.TEMPERATURE, Baseline.PREINDUSTRIAL.first(), Baseline.PREINDUSTRIAL.last()));
        return warming;
    }

    /** One member's warming in every calendar year, above 1750. */
    public Warming warmingOf(int member) {
        double[][] dates = states.get(ClimateVariable.TEMPERATURE);
        double[] degrees = new double[Warming.YEARS];
        for (int t = 0; t < degrees.length; t++) {
            degrees[t] = (dates[t][member] + dates[t + 1][member]) / 2;
        }
        return new Warming(degrees);
    }
}
