package org.isotherm.valuation.steps;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.Table;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Vectors;
import org.isotherm.results.Result;
import org.isotherm.results.figure.XyChart;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;
import org.isotherm.valuation.climate.Calibration;
import org.isotherm.valuation.climate.ClimateRun;
import org.isotherm.valuation.climate.ClimateVariable;
import org.isotherm.valuation.climate.Members;
import org.isotherm.valuation.emissions.EmissionScenario;
import org.isotherm.valuation.emissions.Gas;
import org.isotherm.valuation.steps.model.ClimateEnsemble;
import org.isotherm.valuation.steps.model.ValuationPackage;
import org.isotherm.values.Baseline;
import org.isotherm.values.Warming;
import org.isotherm.values.WarmingEnsemble;
import org.isotherm.values.WarmingPath;

/** Runs the climate model, and gives its median warming to any module. */
final class ClimateEnsembleKind implements StepKind<ClimateEnsemble> {

    @Override
    public EClass type() {
        return ValuationPackage.Literals.CLIMATE_ENSEMBLE;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of(Climate.class, WarmingPath.class, WarmingEnsemble.class);
    }

    @Override
    public Result run(ClimateEnsemble step, StepContext context) {
        Result.Builder result = Result.builder();
        Optional<Table> own = StepInputs.given(step.getMembers()).map(name -> StepInputs.table(name, context));
        Calibration calibration = Calibration.valueOf(step.getCalibration().getName());
        Members members = own.map(table -> readMembers(step, table, calibration, result))
                .orElseGet(() -> Members.builtIn(calibration));
        boolean central = step.isCentral() || step.getClimateSensitivity() != null;
        if (central) {
            members = step.getClimateSensitivity() == null
                    ? members.central()
                    : members.central(step.getClimateSensitivity());
        }
        ClimateRun run = ClimateRun.inFull(
                context.input(step.getEmissions(), EmissionScenario.class),
                members,
                context.workers(),
                context.progress());
        Climate climate = new Climate(run, calibration, own.isPresent(), central);
        double[] zero =
                run.mean(ClimateVariable.TEMPERATURE, Baseline.PREINDUSTRIAL.first(), Baseline.PREINDUSTRIAL.last());
        Fan warming = fan(year -> {
            double[] degrees = run.mean(ClimateVariable.TEMPERATURE, year, year);
            Vectors.addScaled(degrees, -1, zero);
            return degrees;
        });
        String above = " above " + Baseline.PREINDUSTRIAL.label();
        String under = " under " + run.scenario().label();
        String of = central ? "The central member" : "The median of " + members.count() + " members";
        result.value(climate)
                .value(new WarmingPath(warming.places(), warming.medians(), Baseline.PREINDUSTRIAL.label()))
                .value(new WarmingEnsemble(
                        members.count(),
                        member -> new WarmingPath(
                                Vectors.sequence(Warming.FIRST_YEAR, Warming.YEARS),
                                run.warmingOf(member)
                                        .above(Baseline.PREINDUSTRIAL)
                                        .degrees(),
                                Baseline.PREINDUSTRIAL.label())))
                .quantity(Fan.median("warming_2100", "Warming in 2100", run.warmingIn(2100, 2100), "°C")
                        .defined(of + "," + above + "," + under + "."))
                .quantity(Fan.median("warming_2081_2100", "Warming in 2081-2100", run.warmingIn(2081, 2100), "°C")
                        .defined("The period that AR6 reports."))
                .quantity(Fan.median(
                        "co2_2100",
                        "CO2 in 2100",
                        run.mean(ClimateVariable.CO2, 2100, 2100),
                        Gas.CO2.concentrationUnit()));
        String line = central ? "Central member" : "Median";
        add(result, "warming", "Warming" + under, "°C" + above, line, warming);
        if (context.wantsDetail()) {
            for (Gas gas : Gas.values()) {
                add(
                        result,
                        gas.column() + "-concentration",
                        gas + " in the air" + under,
                        gas.concentrationUnit(),
                        line,
                        fan(year -> run.mean(ClimateVariable.valueOf(gas.name()), year, year)));
            }
            add(
                    result,
                    "forcing",
                    "Effective radiative forcing" + under,
                    "W/m² above 1750",
                    line,
                    fan(year -> run.mean(ClimateVariable.FORCING, year, year)));
        }
        Caveats.addClimate(climate, result);
        return result.note("There is no variability from year to year. Other modules get the median" + above
                        + " as their warming path, and a country projection also takes the spread.")
                .build();
    }

    private static Members readMembers(
            ClimateEnsemble step, Table table, Calibration calibration, Result.Builder result) {
        Members members = Members.of(table, calibration);
        MemberRangeCheck.validate(step, members);
        List<String> absent = Members.absentFrom(table);
        if (!absent.isEmpty()) {
            result.note("These parameters take their medians in the calibration " + step.getCalibration() + ": "
                    + Names.list(absent) + ".");
        } else if (step.eIsSet(ValuationPackage.Literals.CLIMATE_ENSEMBLE__CALIBRATION)) {
            result.warning("The calibration has no effect, because the table of members has every parameter.");
        }
        return members;
    }

    private static Fan fan(IntFunction<double[]> valuesIn) {
        return new Fan(Baseline.PREINDUSTRIAL.first(), Warming.LAST_YEAR, valuesIn);
    }

    private static void add(Result.Builder result, String name, String title, String unit, String line, Fan fan) {
        result.figure(name, title, XyChart.of("Year", unit, fan.around(line, fan.medians())))
                .table(name, title + ", in " + unit, fan.table());
    }
}
