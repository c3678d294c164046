package org.isotherm.solver.analysis;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.isotherm.model.Problems;
import org.isotherm.model.StepGraph;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.Study;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Result;
import org.isotherm.solver.StepEnvironment;
import org.isotherm.solver.model.Variation;
import org.isotherm.solver.module.SamplingError;
import org.isotherm.solver.module.StepContext;

/**
 * The uncertain inputs of an analysis, numbered in this order: the parameters that it varies, and the estimations whose
 * sampling error it draws. The value of an estimation's factor is its deviation in standard errors.
 *
 * @param drawsShape whether an estimate varies in all its directions, and not just in its size
 */
record Factors(List<? extends Variation> variations, List<String> estimates, boolean drawsShape) {
    int count() {
        return variations.size() + estimates.size();
    }

    boolean isEstimate(int factor) {
        return factor >= variations.size();
    }

    /** As in the names of quantities. */
    String path(int factor) {
        return isEstimate(factor)
                ? estimate(factor) + ".samplingError"
                : variations.get(factor).getParameter();
    }

    String label(int factor) {
        return isEstimate(factor)
                ? "Sampling error of " + estimate(factor)
                : Variations.getLabel(variations.get(factor), variations);
    }

    List<String> labels() {
        return IntStream.range(0, count()).mapToObj(this::label).toList();
    }

    /** Returns the path with its unit, as CSV files name the factor. */
    String formatColumnName(int factor) {
        return appendUnit(path(factor), factor);
    }

    /** Returns the label with its unit. */
    String formatAxisLabel(int factor) {
        return appendUnit(label(factor), factor);
    }

    /** Declares a column of the factor's values. */
    ColumnSpec declareColumn(String name, int factor) {
        return ColumnSpec.of(name, label(factor), getUnit(factor));
    }

    private String appendUnit(String text, int factor) {
        String unit = getUnit(factor);
        return unit.isEmpty() ? text : text + " (" + unit + ")";
    }

    private String getUnit(int factor) {
        return isEstimate(factor) ? "standard errors" : Variations.getUnit(variations.get(factor));
    }

    private String estimate(int factor) {
        return estimates.get(factor - variations.size());
    }

    /** An estimate must lie upstream of what is followed, and no error may be drawn twice. */
    void check(Step analysis, List<String> quantities, Problems problems) {
        Variations.check(analysis, variations, problems);
        EStructuralFeature field = analysis.eClass().getEStructuralFeature("estimates");
        if (count() == 0) {
            problems.add(analysis, "Add a parameter to vary, or name an estimation whose sampling error to draw.");
        }
        if (estimates.isEmpty()) {
            return;
        }
        StepGraph graph = new StepGraph((Study) analysis.eContainer());
        List<String> upstream = graph.withUpstream(quantities.stream()
                .map(StudyPaths::stepName)
                .filter(step -> graph.find(step).isPresent())
                .toList());
        for (String estimate : estimates.stream()
                .distinct()
                .filter(step -> graph.find(step).isPresent())
                .toList()) {
            if (!upstream.isEmpty() && !upstream.contains(estimate)) {
                problems.add(
                        analysis,
                        field,
                        "The quantities that are followed do not depend on '" + estimate
                                + "', so its error would change nothing.");
            }
            if (Collections.frequency(estimates, estimate) > 1) {
                problems.add(analysis, field, "'" + estimate + "' is named twice.");
            }
            estimates.stream()
                    .filter(other -> graph.needs(estimate, other))
                    .findFirst()
                    .ifPresent(other -> problems.add(
                            analysis,
                            field,
                            "'" + estimate + "' rests on '" + other
                                    + "', so drawing both would count one error twice. Keep one of them."));
        }
    }

    /** Says what is drawn of each estimate, and warns of those that are left out. */
    void describe(List<Target> targets, StepContext context, Result.Builder result) {
        StepGraph graph = StepEnvironment.planOf(context).graph();

        estimates.forEach(estimate -> result.note("The sampling error of '" + estimate + "': "
                + Rerunner.errorOf(estimate, context.result(estimate)).description()));
        List<String> left = graph
                .withUpstream(targets.stream().map(Target::step).toList())
                .stream()
                .filter(step -> context.result(step).value(SamplingError.class).isPresent())
                .filter(step -> estimates.stream()
                        .noneMatch(drawn -> drawn.equals(step) || graph.needs(drawn, step) || graph.needs(step, drawn)))
                .toList();
        if (!left.isEmpty()) {
            result.warning(
                    "analysis.sampling-error-omitted",
                    "This leaves out the sampling error of "
                            + left.stream().map(step -> "'" + step + "'").collect(Collectors.joining(" and "))
                            + ", which may be the largest uncertainty. To draw it, name the step under estimates.");
        }
    }
}
