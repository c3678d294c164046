package org.isotherm.ui.session;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.model.DeclaredOutput;
import org.isotherm.model.Parameter;
import org.isotherm.model.Setting;
import org.isotherm.model.StepGraph;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Analysis;
import org.isotherm.model.study.Scenario;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.ListSyntax;
import org.isotherm.results.Quantity;
import org.isotherm.solver.Catalog;

/** How a kind of step can use the steps that a study has. */
public record Wiring(StudySession session) {
    private Catalog catalog() {
        return session.document().plan().catalog();
    }

    /** The path of a step's first quantity: that of its result, or else the one that its kind declares. */
    public Optional<String> quantity(Step step) {
        String name = StudyPaths.segment(step);
        return session.runner()
                .result(name)
                .flatMap(result -> result.quantities().stream().findFirst())
                .map(Quantity::name)
                .or(() -> DeclaredOutput.quantities(step.eClass()).stream()
                        .map(DeclaredOutput::name)
                        .filter(declared -> !declared.contains("*"))
                        .findFirst())
                .map(quantity -> name + "." + quantity);
    }

    /**
     * The quantity that a setting most likely matters for: that of a step in view or a scenario, the later the better.
     */
    public Optional<String> quantityAfter(Setting setting) {
        StepGraph graph = session.document().plan().graph();
        String own = StudyPaths.stepName(setting.path());
        List<String> inView = session.stepsInView();
        return graph.withUpstream(graph.names()).stream()
                .filter(name ->
                        graph.withUpstream(List.of(name)).contains(own) && !(graph.step(name) instanceof Analysis))
                .sorted(Comparator.comparing((String name) -> graph.step(name) instanceof Scenario)
                        .thenComparing(inView::contains))
                .flatMap(name -> quantity(graph.step(name)).stream())
                .reduce((_, later) -> later);
    }

    /** The parameter of a kind that can take this step; a required one if there is a choice. */
    public Optional<Parameter> socket(EClass kind, Step source) {
        return Parameter.of(kind).stream()
                .filter(input -> input.inputType().isPresent() && catalog().fits(source, input)
                        || input.namesQuantity() && quantity(source).isPresent())
                .min(Comparator.comparing(input -> !input.attribute().isRequired()));
    }

    /** Points a new step at the selected ones, as far as it can use them. */
    public void connect(Step step, List<Step> sources) {
        for (Step source : sources) {
            socket(step.eClass(), source)
                    .map(input -> new Setting(step, input))
                    .filter(input -> input.parameter().attribute().isMany()
                            || input.texts().isEmpty())
                    .ifPresent(input -> {
                        String value = input.parameter().namesQuantity()
                                ? quantity(source).orElseThrow()
                                : StudyPaths.segment(source);
                        input.set(
                                input.parameter().attribute().isMany()
                                        ? ListSyntax.join(Stream.concat(input.texts().stream(), Stream.of(value))
                                                .toList())
                                        : value);
                    });
        }
    }
}
