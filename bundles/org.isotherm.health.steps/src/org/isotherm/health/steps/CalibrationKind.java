package org.isotherm.health.steps;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.TableBuilder;
import org.isotherm.health.lifecycle.Calibration;
import org.isotherm.health.lifecycle.Preferences;
import org.isotherm.health.lifecycle.Work;
import org.isotherm.health.panel.HealthPanel;
import org.isotherm.health.steps.model.HealthFactory;
import org.isotherm.health.steps.model.HealthPackage;
import org.isotherm.health.steps.model.HealthState;
import org.isotherm.health.steps.model.LifeCycleCalibration;
import org.isotherm.model.Fix;
import org.isotherm.model.Parameter;
import org.isotherm.model.Problems;
import org.isotherm.model.Setting;
import org.isotherm.model.study.StudyPackage;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.solver.module.Preset;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** Gives the ages, preferences and work of a cohort. */
final class CalibrationKind implements StepKind<LifeCycleCalibration> {
    private static final List<String> STATES = HealthPanel.STATES.stream()
            .map(state -> state.toLowerCase(Locale.ROOT).replace(' ', '-'))
            .toList();

    @Override
    public EClass type() {
        return HealthPackage.Literals.LIFE_CYCLE_CALIBRATION;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of(Calibration.class);
    }

    @Override
    public List<Preset> presets() {
        return List.of(new Preset("Extended life-cycle calibration", CalibrationKind::extended));
    }

    static LifeCycleCalibration extended() {
        Work work = Calibration.EXTENDED.work();
        LifeCycleCalibration step = HealthFactory.eINSTANCE.createLifeCycleCalibration();
        step.setDescription("Illustrative values, not estimates.");
        step.setFirstAge(Calibration.EXTENDED.firstAge());
        step.setRetirementAge(work.retirementAge().orElseThrow());
        step.setPension(work.pension());
        step.setProductivityLoss(work.productivityLoss());
        step.setHeatDisutility(work.heatDisutility());
        step.setExperienceSlope(work.experienceSlope());
        step.setExperienceCurvature(work.experienceCurvature());
        for (int h = 0; h < STATES.size(); h++) {
            HealthState state = HealthFactory.eINSTANCE.createHealthState();
            state.setName(STATES.get(h));
            state.setInitialShare(Calibration.EXTENDED.initialHealth().get(h));
            state.setProductivity(work.productivity().get(h));
            state.setDisutility(work.disutility().get(h));
            step.getStates().add(state);
        }
        return step;
    }

    @Override
    public void check(LifeCycleCalibration step, Problems problems) {
        step.getStates().stream()
                .filter(state -> state.getName() != null && !STATES.contains(state.getName()))
                .forEach(state -> problems.add(
                        state,
                        StudyPackage.Literals.NAMED__NAME,
                        "There is no health state '" + state.getName() + "'. "
                                + Names.suggest(state.getName(), STATES)));
        double shares = step.getStates().stream()
                .mapToDouble(HealthState::getInitialShare)
                .sum();
        if (shares != 0 && Math.abs(shares - 1) >= 1e-9) {
            problems.add(
                    step,
                    HealthPackage.Literals.LIFE_CYCLE_CALIBRATION__STATES,
                    "The initial shares must sum to 1, but sum to " + Numbers.rounded(shares, 10) + ".");
        }
        if (step.getLastAge() <= step.getFirstAge()) {
            problems.add(
                    step,
                    HealthPackage.Literals.LIFE_CYCLE_CALIBRATION__LAST_AGE,
                    "The last age must be above the first.");
        }
        if (step.getRetirementAge() != null && step.getRetirementAge() > step.getLastAge()) {
            Setting retirementAge =
                    new Setting(step, new Parameter(HealthPackage.Literals.LIFE_CYCLE_CALIBRATION__RETIREMENT_AGE));
            problems.add(
                    retirementAge,
                    "retirementAge = " + step.getRetirementAge() + " has no effect, since it exceeds lastAge = "
                            + step.getLastAge() + ".",
                    Optional.of(Fix.of(retirementAge, "")));
        }
        if (step.getInitialSavings() < step.getSavingsFloor()) {
            problems.add(
                    step,
                    HealthPackage.Literals.LIFE_CYCLE_CALIBRATION__INITIAL_SAVINGS,
                    "Initial savings must not be below the savings floor.");
        }
    }

    @Override
    public Result run(LifeCycleCalibration step, StepContext context) {
        Calibration calibration = calibration(step);
        TableBuilder states = new TableBuilder("health", "initial_share", "productivity", "disutility");
        IntStream.range(0, STATES.size())
                .forEach(h -> states.row(
                        STATES.get(h),
                        calibration.initialHealth().get(h),
                        calibration.work().productivity().get(h),
                        calibration.work().disutility().get(h)));
        Result.Builder result = Result.builder()
                .table(
                        "states",
                        "Health states",
                        states.build(),
                        ColumnSpec.ofKey("health", "Health").withRowLabels(HealthPanel.STATES),
                        ColumnSpec.of("initial_share", "Initial share"),
                        ColumnSpec.of("productivity", "Productivity"),
                        ColumnSpec.of("disutility", "Disutility of work"))
                .value(calibration);
        Caveats.addLifeYearValue(calibration.preferences(), result);
        return result.quantity(Quantity.of(
                        "discount_factor",
                        "Discount factor",
                        calibration.preferences().discountFactor(),
                        ""))
                .build();
    }

    static Calibration calibration(LifeCycleCalibration step) {
        Preferences preferences = new Preferences(
                step.getRiskAversion(),
                step.getLabourCurvature(),
                Objects.requireNonNullElse(step.getDiscountFactor(), 1 / (1 + step.getInterestRate())),
                step.getLifeYearValue());
        Work work = new Work(
                byState(step, HealthState::getProductivity),
                byState(step, HealthState::getDisutility),
                step.getProductivityLoss(),
                step.getHeatDisutility(),
                step.getExperienceSlope(),
                step.getExperienceCurvature(),
                step.getRetirementAge() == null ? OptionalInt.empty() : OptionalInt.of(step.getRetirementAge()),
                step.getPension());
        List<Double> shares = byState(step, HealthState::getInitialShare);
        return new Calibration(
                step.getFirstAge(),
                step.getLastAge(),
                step.getUtilityConstant() == null
                        ? preferences
                        : preferences.withUtilityConstant(step.getUtilityConstant()),
                work,
                step.getInterestRate(),
                step.getSavingsFloor(),
                step.getInitialSavings(),
                shares.stream().allMatch(share -> share == 0) ? Calibration.BASELINE.initialHealth() : shares);
    }

    private static List<Double> byState(LifeCycleCalibration step, Function<HealthState, Double> value) {
        return STATES.stream()
                .map(name -> step.getStates().stream()
                        .filter(state -> name.equals(state.getName()))
                        .findFirst()
                        .orElseGet(HealthFactory.eINSTANCE::createHealthState))
                .map(value)
                .toList();
    }
}
