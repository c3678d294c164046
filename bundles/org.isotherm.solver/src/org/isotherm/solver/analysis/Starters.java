package org.isotherm.solver.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.model.Parameter;
import org.isotherm.model.Range;
import org.isotherm.model.Setting;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.Study;
import org.isotherm.numerics.Numbers;
import org.isotherm.solver.model.AnalysisFactory;
import org.isotherm.solver.model.Distribution;
import org.isotherm.solver.model.Listed;
import org.isotherm.solver.model.Lognormal;
import org.isotherm.solver.model.MonteCarlo;
import org.isotherm.solver.model.Normal;
import org.isotherm.solver.model.Sweep;
import org.isotherm.solver.model.SweptRange;
import org.isotherm.solver.model.Swing;
import org.isotherm.solver.model.Triangular;
import org.isotherm.solver.model.Uniform;
import org.isotherm.solver.model.Variation;

/** Analyses of one parameter, with a range around its own value. */
public final class Starters {
    private static final double REACH = 0.25;

    private Starters() {}

    /** Whether it is one number that has a value and an effect. */
    public static boolean suits(Setting setting) {
        return setting.isEffective()
                && setting.parameter().isNumeric()
                && !setting.parameter().attribute().isMany()
                && !setting.texts().isEmpty();
    }

    /** {@code quantity} is written {@code step.quantity}. */
    public static Step sweep(Setting setting, String quantity) {
        Sweep sweep = AnalysisFactory.eINSTANCE.createSweep();
        sweep.setName("sweep-" + setting.parameter().label());
        sweep.getQuantities().add(quantity);
        sweep.getRanges().add(around(setting, AnalysisFactory.eINSTANCE.createSweptRange()));
        return sweep;
    }

    public static Step monteCarlo(Setting setting, String quantity) {
        MonteCarlo analysis = AnalysisFactory.eINSTANCE.createMonteCarlo();
        analysis.setName("uncertainty");
        analysis.getQuantities().add(quantity);
        analysis.getDistributions().add((Distribution) distribution(setting));
        return analysis;
    }

    /** The Monte Carlo analysis that already follows this quantity, and can take one more distribution. */
    public static Optional<Step> monteCarloOf(Study study, Setting setting, String quantity) {
        return study.getSteps().stream()
                .filter(step -> step instanceof MonteCarlo analysis
                        && analysis.getQuantities().contains(quantity)
                        && analysis.getDistributions().stream()
                                .noneMatch(known -> setting.path().equals(known.getParameter())))
                .findFirst();
    }

    public static EObject distribution(Setting setting) {
        return around(
                setting,
                Variations.isWhole(setting)
                        ? AnalysisFactory.eINSTANCE.createListed()
                        : AnalysisFactory.eINSTANCE.createTriangular());
    }

    /** The change that gives a range or distribution its first numbers, if it names a parameter and has none yet. */
    public static Optional<Runnable> firstNumbers(EObject part) {
        if (!(part instanceof Variation variation)
                || variation.getParameter() == null
                || Parameter.of(part.eClass()).stream()
                        .anyMatch(own -> !own.isPath() && part.eIsSet(own.attribute()))) {
            return Optional.empty();
        }
        List<Setting> named = StudyPaths.find((Study) EcoreUtil.getRootContainer(part), variation.getParameter());
        return named.size() == 1 && suits(named.getFirst())
                ? Optional.of(() -> around(named.getFirst(), variation))
                : Optional.empty();
    }

    private static <V extends Variation> V around(Setting setting, V variation) {
        double value = Numbers.parse(setting.text());
        double low = end(setting, value, -1);
        double high = end(setting, value, 1);
        variation.setParameter(setting.path());
        switch (variation) {
            case SweptRange range -> {
                range.setFrom(low);
                range.setTo(high);
                range.setPoints(
                        Variations.isWhole(setting)
                                ? (int) Math.max(2, Math.min(range.getPoints(), high - low + 1))
                                : range.getPoints());
            }
            case Swing swing -> {
                swing.setLow(low);
                swing.setHigh(high);
            }
            case Uniform uniform -> {
                uniform.setLow(low);
                uniform.setHigh(high);
            }
            case Triangular triangle -> {
                triangle.setLow(low);
                triangle.setMode(value);
                triangle.setHigh(high);
            }
            case Normal normal -> {
                normal.setMean(value);
                normal.setStandardDeviation(Numbers.parse(Numbers.rounded((high - low) / 4, 2)));
            }
            case Lognormal lognormal
            when value > 0 -> {
                lognormal.setMedian(value);
            }
            case Listed listed -> {
                DoubleStream.of(low, value, high).distinct().forEach(listed.getValues()::add);
            }
            default -> {}
        }
        return variation;
    }

    /** A quarter below or above the value, or five years, but no further than the parameter may go. */
    private static double end(Setting setting, double value, int side) {
        boolean whole = Variations.isWhole(setting);
        Optional<Range> allowed = setting.parameter().range();
        double reach = whole
                ? value > 1500 && value < 2500 ? 5 : Math.max(1, Math.rint(REACH * Math.abs(value)))
                : value == 0 ? 0.01 : REACH * Math.abs(value);
        for (int attempt = 0; attempt < 12; attempt++, reach = whole ? Math.floor(reach / 2) : reach / 2) {
            double end = whole ? value + side * reach : value + side * Numbers.parse(Numbers.rounded(reach, 2));
            double tidy = Numbers.parse(Numbers.rounded(end, 12));
            if (allowed.filter(range -> !range.contains(tidy)).isEmpty()) {
                return tidy;
            }
        }
        return value;
    }
}
