package org.isotherm.solver.analysis;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.model.IneffectiveSettings;
import org.isotherm.model.Parameter;
import org.isotherm.model.PercentScaleCheck;
import org.isotherm.model.Plausibility;
import org.isotherm.model.Problems;
import org.isotherm.model.Setting;
import org.isotherm.model.StepGraph;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.Study;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.solver.StepEnvironment;
import org.isotherm.solver.model.AnalysisPackage;
import org.isotherm.solver.model.Variation;
import org.isotherm.solver.module.StepContext;

/** What the analyses know of the parameters that they vary. */
final class Variations {
    private static final int MOST = 50;

    private Variations() {}

    /** Each must name single numbers that no other names, in steps that the analysis depends on. */
    static void check(Step analysis, List<? extends Variation> variations, Problems problems) {
        if (variations.size() > MOST) {
            problems.add(analysis, "An analysis can vary at most " + MOST + " parameters.");
            return;
        }
        Study study = (Study) analysis.eContainer();
        StepGraph graph = new StepGraph(study);
        Set<Setting> seen = new HashSet<>();
        for (Variation variation : variations) {
            if (variation.getParameter() != null) {
                try {
                    List<Setting> settings = StudyPaths.resolve(study, variation.getParameter());
                    settings.stream()
                            .map(setting -> fault(setting, variation, graph, StudyPaths.segment(analysis), seen))
                            .filter(Objects::nonNull)
                            .findFirst()
                            .or(() -> IneffectiveSettings.explainIfAllIneffective(settings))
                            .ifPresent(fault ->
                                    problems.add(variation, AnalysisPackage.Literals.VARIATION__PARAMETER, fault));
                } catch (InputException e) {
                    problems.add(variation, AnalysisPackage.Literals.VARIATION__PARAMETER, e.getMessage());
                }
            }
        }
    }

    private static String fault(
            Setting setting, Variation variation, StepGraph graph, String analysis, Set<Setting> seen) {
        String step = StudyPaths.stepName(setting.path());
        if (!setting.parameter().isNumeric() || setting.parameter().attribute().isMany()) {
            return setting.path() + " is not a single number, so it cannot be varied.";
        }
        if (variation.isRelative() && setting.texts().isEmpty()) {
            return setting.path() + " has no value to multiply.";
        }
        if (!graph.inputs(analysis).isEmpty() && !graph.needs(analysis, step)) {
            return "The quantities that are followed do not depend on '" + step
                    + "', so varying it would change nothing.";
        }
        return seen.add(setting) ? null : setting.path() + " is varied twice.";
    }

    /** Reports a value that is stated outright and lies outside the range of the parameter. */
    static void checkValue(Variation variation, EAttribute attribute, Problems problems) {
        double value = (Double) variation.eGet(attribute);
        List<Setting> settings = variation.isRelative() || variation.getParameter() == null
                ? List.of()
                : StudyPaths.find((Study) EcoreUtil.getRootContainer(variation), variation.getParameter());
        settings.stream()
                .map(Setting::parameter)
                .filter(parameter -> parameter
                        .range()
                        .filter(range -> !range.contains(value))
                        .isPresent())
                .findFirst()
                .ifPresent(parameter -> problems.add(
                        variation,
                        attribute,
                        variation.getParameter() + " must be "
                                + parameter.range().orElseThrow().inWords() + "."
                                + PercentScaleCheck.describe(parameter, value)));
    }

    /** Rejects a parameter whose median over the trials is a percentage typed for a fraction, or the reverse. */
    static void checkScales(
            List<? extends Variation> variations,
            int trialCount,
            IntFunction<double[]> parameters,
            StepContext context) {
        for (int i = 0; i < variations.size(); i++) {
            int index = i;
            Variation variation = variations.get(i);
            double[] sorted = IntStream.range(0, trialCount)
                    .mapToDouble(trial -> parameters.apply(trial)[index])
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            if (variation.isRelative() || sorted.length == 0) {
                continue;
            }
            double median = Numbers.parse(Numbers.rounded(sorted[sorted.length / 2], 2));
            Parameter parameter = StudyPaths.resolve(
                            StepEnvironment.planOf(context).study(), variation.getParameter())
                    .getFirst()
                    .parameter();
            if (PercentScaleCheck.findIntendedValue(parameter, median).isPresent()) {
                Plausibility.rejectUnlessConfirmed(
                        StudyPaths.stepOf(variation).orElseThrow(),
                        variation.getParameter(),
                        variation.getParameter() + " is varied around " + Numbers.exact(median)
                                + ", which is far from the usual." + PercentScaleCheck.describe(parameter, median));
            }
        }
    }

    static String getUnit(Variation variation) {
        return variation.isRelative()
                ? "times its value"
                : resolve(variation).parameter().unit();
    }

    /**
     * Returns the parameter's label. It names the owner if that is a part, or if another of {@code all} has the label.
     */
    static String getLabel(Variation variation, List<? extends Variation> all) {
        Setting setting = resolve(variation);
        String label = setting.parameter().label();
        boolean isUnique = all.stream()
                .filter(other -> other != variation)
                .noneMatch(other -> resolve(other).parameter().label().equals(label));
        return variation.getParameter().contains("*") || isUnique && setting.owner() instanceof Step
                ? label
                : label + " of " + StudyPaths.segment(setting.owner());
    }

    private static Setting resolve(Variation variation) {
        return StudyPaths.resolve((Study) EcoreUtil.getRootContainer(variation), variation.getParameter())
                .getFirst();
    }

    /** The value that a parameter takes when it is given this one: rounded, if it holds whole numbers. */
    static DoubleUnaryOperator rounding(Variation variation, StepContext context) {
        return !variation.isRelative()
                        && isWhole(StudyPaths.resolve(
                                        StepEnvironment.planOf(context).study(), variation.getParameter())
                                .getFirst())
                ? Math::round
                : value -> value;
    }

    static boolean isWhole(Setting setting) {
        return EcoreUtil.wrapperClassFor(
                        setting.parameter().attribute().getEType().getInstanceClass())
                != Double.class;
    }
}
