package org.isotherm.ui.editors.form;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.isotherm.model.Condition;
import org.isotherm.model.Setting;
import org.isotherm.model.StepGraph;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Analysis;
import org.isotherm.model.study.Dataset;
import org.isotherm.model.study.Step;
import org.isotherm.results.Result;

/** The paths that a parameter of an analysis may hold. */
final class PathChoices {
    private PathChoices() {}

    static List<String> of(Setting setting, StepGraph graph, Function<String, Optional<Result>> results) {
        if (setting.parameter().namesQuantity()) {
            return graph.names().stream()
                    .flatMap(step -> results.apply(step).stream()
                            .flatMap(result -> result.quantities().stream())
                            .map(quantity -> step + "." + quantity.name()))
                    .toList();
        }
        List<String> upstream = StudyPaths.stepOf(setting.owner())
                .map(StudyPaths::segment)
                .filter(own -> graph.find(own).isPresent())
                .map(own -> graph.withUpstream(graph.inputs(own)))
                .orElse(List.of());
        Set<String> paths = new LinkedHashSet<>();
        // What is nearest to the result comes first, and how files are read comes last.
        List<String> steps = new ArrayList<>(upstream.isEmpty() ? graph.withUpstream(graph.names()) : upstream);
        Collections.reverse(steps);
        steps.sort(Comparator.comparing(
                step -> graph.step(step) instanceof Dataset || graph.step(step) instanceof Analysis));
        for (String step : steps) {
            for (Setting each : Setting.within(graph.step(step))) {
                if (each.parameter().isNumeric()
                        && !each.parameter().attribute().isMany()
                        && Condition.unmet(each.owner(), each.parameter().attribute())
                                .isEmpty()) {
                    if (each.owner().eContainer() instanceof Step) {
                        paths.add(step + ".*." + each.parameter().name());
                    }
                    paths.add(each.path());
                }
            }
        }
        return List.copyOf(paths);
    }
}
