package org.isotherm.solver.analysis;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.model.Problem;
import org.isotherm.model.Problems;
import org.isotherm.model.Range;
import org.isotherm.model.Setting;
import org.isotherm.model.StepGraph;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Analysis;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.Study;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.RandomStream;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Result;
import org.isotherm.solver.StepEnvironment;
import org.isotherm.solver.model.Variation;
import org.isotherm.solver.module.SamplingError;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/**
 * Reruns, for other values of some parameters, just the steps between those parameters and the targets. Any thread may
 * call it: each call borrows a copy of the study that no other is using.
 */
final class Rerunner {
    private final StepContext context;
    private final List<? extends Variation> variations;
    private final Factors factors;
    private final List<String> upstream;
    private final List<String> affected;
    private final Queue<Copy> idle = new ConcurrentLinkedQueue<>();

    Rerunner(StepContext context, Factors factors, List<Target> targets) {
        this.context = context;
        this.factors = factors;
        variations = factors.variations();
        factors.estimates().forEach(estimate -> errorOf(estimate, context.result(estimate)));
        StepGraph graph = StepEnvironment.planOf(context).graph();
        Set<String> varied = variations.stream()
                .flatMap(variation ->
                        StudyPaths.resolve(StepEnvironment.planOf(context).study(), variation.getParameter()).stream())
                .map(setting -> StudyPaths.stepName(setting.path()))
                .collect(Collectors.toSet());
        upstream = graph.withUpstream(targets.stream().map(Target::step).toList());
        affected = upstream.stream()
                .filter(name -> !Collections.disjoint(graph.withUpstream(List.of(name)), varied)
                        || factors.estimates().stream().anyMatch(estimate -> graph.needs(name, estimate)))
                .toList();
        affected.stream()
                .filter(name -> graph.step(name) instanceof Analysis)
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException("An analysis cannot rerun another, '" + name
                            + "'. Follow a quantity of a scenario or an estimation.");
                });
    }

    static SamplingError errorOf(String step, Result result) {
        return result.value(SamplingError.class)
                .orElseThrow(() -> new InputException(
                                "'" + step
                                        + "' has no sampling error to draw, since it was given no standard errors. Supply them, or take it out of the estimates.")
                        .withSubject(Subject.ofParameter("estimates")));
    }

    /** The steps that each call runs. */
    List<String> affected() {
        return affected;
    }

    /** Runs with one value for each factor, NaN for the study's own, and reads from the results, by step. */
    <T> T run(double[] values, Function<Map<String, Result>, T> reader) {
        Copy copy = Objects.requireNonNullElseGet(idle.poll(), Copy::new);
        try {
            return reader.apply(copy.run(values));
        } finally {
            idle.add(copy);
        }
    }

    private record Slot(Setting setting, Object own, boolean whole, Optional<Range> range) {
        void set(double given, boolean relative) {
            if (Double.isNaN(given)) {
                setting.owner().eSet(setting.parameter().attribute(), own);
                return;
            }
            double exact = relative ? given * ((Number) own).doubleValue() : given;
            double value = whole ? Math.round(exact) : exact;
            if (!Double.isFinite(value) || range.isPresent() && !range.get().contains(value)) {
                throw new InputException(setting.path() + " must be "
                                + range.map(Range::inWords).orElse("finite") + ", but is " + Numbers.rounded(value, 6)
                                + ".")
                        .withSubject(Subject.ofParameter(setting.path()));
            }
            setting.owner()
                    .eSet(
                            setting.parameter().attribute(),
                            whole ? setting.parameter().parse(Numbers.exact(value)) : (Object) value);
        }
    }

    private final class Copy {
        private final List<List<Slot>> slots;
        private final List<Step> steps;
        private final Map<String, Result> results = new HashMap<>();
        private final StepContext environment = new StepEnvironment(
                results, StepEnvironment.planOf(context), context.progress().silent(), Workers.ONE, false);

        Copy() {
            Study study = EcoreUtil.copy(StepEnvironment.planOf(context).study());
            slots = variations.stream()
                    .map(variation -> StudyPaths.resolve(study, variation.getParameter()).stream()
                            .map(setting -> new Slot(
                                    setting,
                                    setting.owner().eGet(setting.parameter().attribute()),
                                    Variations.isWhole(setting),
                                    setting.parameter().range()))
                            .toList())
                    .toList();
            steps = affected.stream().map(new StepGraph(study)::step).toList();
            upstream.forEach(name -> results.put(name, context.result(name)));
        }

        Map<String, Result> run(double[] values) {
            for (int i = 0; i < variations.size(); i++) {
                for (Slot slot : slots.get(i)) {
                    slot.set(values[i], variations.get(i).isRelative());
                }
            }
            factors.estimates().stream()
                    .filter(estimate -> !affected.contains(estimate))
                    .forEach(estimate -> results.put(estimate, drawn(estimate, context.result(estimate), values)));
            for (Step step : steps) {
                StepKind<Step> kind =
                        StepEnvironment.planOf(context).catalog().kindOf(step).orElseThrow();
                Problems problems = new Problems();
                kind.check(step, problems);
                if (!problems.list().isEmpty()) {
                    Problem problem = problems.list().getFirst();
                    throw new InputException(problem.toString()).withSubject(Subject.ofParameter(problem.path()));
                }
                results.put(step.getName(), drawn(step.getName(), kind.run(step, environment), values));
            }
            return results;
        }

        /** The deviation also seeds the rest of the error, so that one number fixes a whole draw, as Sobol needs. */
        private Result drawn(String step, Result estimated, double[] values) {
            int place = factors.estimates().indexOf(step);
            double deviation = place < 0 ? Double.NaN : values[variations.size() + place];
            if (Double.isNaN(deviation)) {
                return estimated;
            }
            long bits = Double.doubleToLongBits(deviation);
            return errorOf(step, estimated)
                    .at(
                            deviation,
                            factors.drawsShape() ? RandomStream.of((int) (bits >>> 32), (int) bits)::normal : () -> 0);
        }
    }
}
