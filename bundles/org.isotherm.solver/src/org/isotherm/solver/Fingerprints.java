package org.isotherm.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.isotherm.model.Parameter;
import org.isotherm.model.StepGraph;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Step;

/**
 * Digests of all that a step's numbers depend on: its parameters, its files, and the same of each step upstream. The
 * names of steps are no part of them, so renaming changes none.
 */
final class Fingerprints {
    private final StepGraph graph;
    private final Map<String, List<String>> references = new HashMap<>();
    private final Map<String, String> digests = new HashMap<>();

    /** {@code outside} gives what a step depends on besides its parameters and its inputs. */
    Fingerprints(StepGraph graph, UnaryOperator<String> outside) {
        this.graph = graph;
        for (String name : graph.withUpstream(graph.names())) {
            references.put(name, new ArrayList<>());
            StringBuilder facts = new StringBuilder(outside.apply(name));
            describe(graph.step(name), facts, references.get(name));
            graph.inputs(name).forEach(input -> facts.append(digests.get(input)));
            describeWiring(name, facts);
            digests.put(name, Digests.ofText(facts.toString()));
        }
    }

    String of(String step) {
        return digests.get(step);
    }

    /** The steps that it names go to {@code referred}, and not among the facts. */
    private static void describe(EObject part, StringBuilder facts, List<String> referred) {
        facts.append("\0(")
                .append(part.eClass().getEPackage().getNsURI())
                .append(part.eClass().getName())
                .append('\0')
                .append(part instanceof Step ? "" : StudyPaths.segment(part));
        for (Parameter parameter : Parameter.of(part.eClass())) {
            List<?> values = parameter.values(part);
            facts.append('\0').append(parameter.name()).append(values.size());
            for (Object value : values) {
                String text = value.toString();
                if (parameter.inputType().isPresent() || parameter.isPath()) {
                    String step = StudyPaths.stepName(text);
                    referred.add(step);
                    text = text.substring(step.length());
                }
                facts.append('\0').append(text);
            }
        }
        part.eContents()
                .forEach(child ->
                        describe(child, facts.append(child.eContainingFeature().getName()), referred));
        facts.append("\0)");
    }

    /** Adds the links between steps by position, so that one input used twice differs from two identical inputs. */
    private void describeWiring(String name, StringBuilder facts) {
        List<String> upstream = graph.withUpstream(List.of(name));
        Map<String, String> places = new HashMap<>();
        upstream.forEach(step -> places.put(step, "#" + places.size()));
        for (String step : upstream) {
            references
                    .getOrDefault(step, List.of())
                    .forEach(other -> facts.append('\0').append(places.getOrDefault(other, other)));
        }
    }
}
