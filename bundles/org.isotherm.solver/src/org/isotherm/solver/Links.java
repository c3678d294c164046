package org.isotherm.solver;

import java.util.List;
import java.util.Optional;
import org.isotherm.model.Declarations;
import org.isotherm.model.Fix;
import org.isotherm.model.Problems;
import org.isotherm.model.Setting;
import org.isotherm.model.StepGraph;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.AbsentStep;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.Names;

/** Checks, before anything runs, that an input will get the value that it needs. */
final class Links {
    private Links() {}

    static void check(Setting input, StepGraph graph, Catalog catalog, Problems problems) {
        String needed = input.parameter().inputType().orElseThrow();
        for (String name : input.texts()) {
            Step source = graph.find(name)
                    .filter(step -> !(step instanceof AbsentStep))
                    .orElse(null);
            if (source == null) {
                continue;
            }
            if (catalog.fits(source, input.parameter())) {
                catalog.kindOf(source)
                        .flatMap(kind -> kind.provides().stream()
                                .filter(type -> type.getName().equals(needed))
                                .findFirst()
                                .flatMap(type -> kind.lacks(source, type, graph)))
                        .ifPresent(gap -> problems.add(input, gap.reason(), gap.fix()));
                continue;
            }
            String own =
                    StudyPaths.stepOf(input.owner()).map(StudyPaths::segment).orElse("");
            List<String> fitting = graph.names().stream()
                    .filter(other -> !other.equals(own) && catalog.fits(graph.step(other), input.parameter()))
                    .toList();
            problems.add(
                    input,
                    "'" + name + "' is the wrong kind of step for this input. "
                            + (fitting.isEmpty()
                                    ? "Add a step that gives "
                                            + (Declarations.inWords(needed).matches("[aeiou].*") ? "an " : "a ")
                                            + Declarations.inWords(needed) + "."
                                    : Names.suggest("", fitting)),
                    fitting.size() == 1 && input.texts().size() == 1
                            ? Optional.of(Fix.of(input, fitting.getFirst()))
                            : Optional.empty());
        }
    }
}
