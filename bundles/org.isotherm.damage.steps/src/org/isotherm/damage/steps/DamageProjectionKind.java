package org.isotherm.damage.steps;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.damage.Description;
import org.isotherm.damage.DrawRules;
import org.isotherm.damage.Emulator;
import org.isotherm.damage.Interval;
import org.isotherm.damage.projection.Exposure;
import org.isotherm.damage.projection.IncomeTable;
import org.isotherm.damage.projection.Projection;
import org.isotherm.damage.projection.ProjectionSettings;
import org.isotherm.damage.projection.Projector;
import org.isotherm.damage.steps.model.DamagePackage;
import org.isotherm.damage.steps.model.DamageProjection;
import org.isotherm.damage.steps.model.Switch;
import org.isotherm.damage.steps.model.Total;
import org.isotherm.model.Fix;
import org.isotherm.model.Parameter;
import org.isotherm.model.Problems;
import org.isotherm.model.Setting;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.Subject;
import org.isotherm.results.Result;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.XyChart;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;
import org.isotherm.values.WarmingPath;

/** Draws damages along a path of warming and income. */
final class DamageProjectionKind implements StepKind<DamageProjection> {
    @Override
    public EClass type() {
        return DamagePackage.Literals.DAMAGE_PROJECTION;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of();
    }

    @Override
    public void check(DamageProjection step, Problems problems) {
        EmulatorSettings.checkYearsAndCharts(
                step, step.getFirstYear(), step.getLastYear(), step.getShownRegions(), problems);
        if ((step.getWarming() == null) != (step.getOffset() == null)) {
            problems.add(
                    step,
                    DamagePackage.Literals.DAMAGE_PROJECTION__OFFSET,
                    "A warming path and its offset go together. The offset takes the path to the emulator's baseline, and is 0 if they share one.");
        }
        if ((step.getIncomes() == null) == (step.getFirstIncome() == null)) {
            problems.add(
                    step,
                    DamagePackage.Literals.DAMAGE_PROJECTION__INCOMES,
                    "Give either a table of incomes or a first income.");
        }
        if (step.getFirstYear() == step.getLastYear()) {
            Stream.of(
                            DamagePackage.Literals.DAMAGE_PROJECTION__FIRST_WARMING,
                            DamagePackage.Literals.DAMAGE_PROJECTION__YEAR_STEP,
                            DamagePackage.Literals.DAMAGE_PROJECTION__INCOME_GROWTH)
                    .filter(step::eIsSet)
                    .map(attribute -> new Setting(step, new Parameter(attribute)))
                    .forEach(setting -> problems.add(
                            setting,
                            setting.parameter().name() + " has no effect while firstYear equals lastYear.",
                            Optional.of(Fix.of(setting, setting.parameter().defaultText()))));
        }
        if (step.getIncomes() != null && step.getIncome() == null) {
            problems.add(step, DamagePackage.Literals.DAMAGE_PROJECTION__INCOME, "Name the column of income.");
        }
    }

    @Override
    public Optional<Result> preview(DamageProjection step, StepContext context) {
        Description about = context.input(step.getEmulator(), Emulator.class).description();
        Result.Builder result = Result.builder();
        double[] years = years(step);
        return Optional.of(result.figure(
                        "warming",
                        "Warming",
                        XyChart.of(
                                "Year",
                                Labels.warming(about),
                                Series.line("Warming", years, warming(step, years, about, context, result))))
                .build());
    }

    @Override
    public Result run(DamageProjection step, StepContext context) {
        Emulator emulator = context.input(step.getEmulator(), Emulator.class);
        step.getShownRegions().forEach(emulator::region);
        if (step.getClipDraws() == Switch.YES && emulator.betaBounds().equals(Interval.ALL)) {
            throw new InputException(
                    "clipDraws=yes has no effect, since the emulator has neither betaMin nor betaMax.",
                    QuickFix.set("clipDraws", Switch.PRESET.getLiteral()));
        }
        Result.Builder result = Result.builder();
        double[] years = years(step);
        DrawRules rules = new DrawRules(
                EmulatorSettings.flag(step.getScaleNoise(), emulator.drawRules().scaleNoise()),
                EmulatorSettings.flag(step.getClipDraws(), emulator.drawRules().clipDraws()));
        ProjectionSettings settings = new ProjectionSettings(
                years,
                warming(step, years, emulator.description(), context, result),
                step.getDraws(),
                step.getRandomKey(),
                rules,
                step.getTotal() == Total.MEAN);
        Projection projection = Projector.project(
                emulator,
                exposures(step, emulator, years, context, result),
                settings,
                context.wantsDetail(),
                context.workers(),
                context.progress().part(0.2, 1));
        // The subject separates the caveats of different emulators, which list different regions.
        projection
                .warnings()
                .forEach(warning -> result.warning(warning.withSubject(Subject.ofInput(step.getEmulator()))));
        new ProjectionResults(
                        projection,
                        settings,
                        emulator.description(),
                        DamageColumns.declareImpact(context.result(step.getEmulator())),
                        describePaths(step))
                .addTo(result, step.getShownRegions());
        if (emulator.fittedWarming().equals(Interval.ALL)) {
            result.note(
                    "The emulator's files do not say which temperatures it was fitted to, so extrapolation cannot be detected.");
        }

        return result.build();
    }

    private static String describePaths(DamageProjection step) {
        String warming = step.getWarming() == null
                ? "Warming reaches " + Numbers.exact(step.getLastWarming()) + " °C in " + step.getLastYear()
                : "Warming follows '" + step.getWarming() + "' plus " + Numbers.exact(step.getOffset()) + " °C";
        String income = step.getIncomes() == null
                ? "income starts at " + Numbers.exact(step.getFirstIncome()) + " and grows by "
                        + Numbers.exact(step.getIncomeGrowth()) + " % a year"
                : "incomes follow '" + step.getIncomes() + "'";
        return warming + ", and " + income + ". Damages are not discounted.";
    }

    /** The last year is among them, whatever the step. */
    private static double[] years(DamageProjection step) {
        return DoubleStream.concat(
                        DoubleStream.iterate(
                                step.getFirstYear(),
                                year -> year < step.getLastYear(),
                                year -> year + step.getYearStep()),
                        DoubleStream.of(step.getLastYear()))
                .toArray();
    }

    private static double[] warming(
            DamageProjection step, double[] years, Description about, StepContext context, Result.Builder result) {
        if (step.getWarming() == null) {
            double span = step.getLastYear() - step.getFirstYear();
            return Arrays.stream(years)
                    .map(year -> step.getLastWarming()
                            - (step.getLastWarming() - step.getFirstWarming())
                                    * (step.getLastYear() - year)
                                    / Math.max(1, span))
                    .toArray();
        }
        WarmingPath path = context.input(step.getWarming(), WarmingPath.class);
        result.note("This link is Isotherm's own. It takes T as the path '" + step.getWarming() + "' (above "
                + path.baseline() + ") plus " + Numbers.exact(step.getOffset())
                + " °C. It assumes that this is the warming that the emulator was fitted to (above "
                + EmulatorSettings.or(about.baseline(), "an unstated baseline")
                + ") in every region, and that damages change neither warming nor income.");
        if (path.years().length > 1) {
            ProjectionIncomes.checkLastYear(step, step.getWarming(), path.years()[path.years().length - 1]);
        }
        if (years[0] < path.years()[0] || step.getLastYear() > path.years()[path.years().length - 1]) {
            result.warning(Diagnostic.of(
                            "damage.uncovered-warming",
                            "The warming path covers " + Numbers.exact(path.years()[0]) + " to "
                                    + Numbers.exact(path.years()[path.years().length - 1])
                                    + ", and is held flat beyond.")
                    .withSubject(Subject.ofInput(step.getWarming())));
        }
        return Arrays.stream(years)
                .map(year -> path.at(year) + step.getOffset())
                .toArray();
    }

    private static Function<String, Optional<Exposure>> exposures(
            DamageProjection step, Emulator emulator, double[] years, StepContext context, Result.Builder result) {
        if (step.getIncomes() == null) {
            Optional<Exposure> shared =
                    Optional.of(Exposure.growing(step.getFirstIncome(), step.getIncomeGrowth(), years));
            return _ -> shared;
        }
        IncomeTable table = new ProjectionIncomes(step, emulator, context).readTable(result);
        return region -> table.exposure(region, years);
    }
}
