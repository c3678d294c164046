package org.isotherm.solver.module;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.model.Problems;
import org.isotherm.model.Setting;
import org.isotherm.model.StepGraph;
import org.isotherm.model.study.Step;
import org.isotherm.results.Result;
import org.isotherm.solver.Digests;

/**
 * How one Ecore class of steps is checked and run. An instance has no state, since it serves many steps and threads at
 * once. The steps that it is given are private copies that have passed validation, and it must not change them.
 */
public interface StepKind<S extends Step> {
    EClass type();

    /** The classes of the values in its results, by which the inputs of other steps are matched. */
    List<Class<?>> provides();

    /** Throws an {@code InputException} for bad input and a {@code SolveException} when there is no answer. */
    Result run(S step, StepContext context);

    /**
     * Adds the problems that the Ecore declarations cannot express. The step may be invalid, and no data may be read.
     */
    default void check(S step, Problems problems) {}

    /** Present if the step's settings alone show that its result will lack this value. The step may be invalid. */
    default Optional<Gap> lacks(S step, Class<?> value, StepGraph graph) {
        return Optional.empty();
    }

    /**
     * What a form offers for one of the step's settings, such as the names of regions; empty if it is only typed.
     * {@code results} gives the latest result of a step by its name.
     */
    default Optional<List<String>> choices(S step, Setting setting, Function<String, Optional<Result>> results) {
        return Optional.empty();
    }

    /**
     * What a form offers for a setting from within the step's files, such as their variables. The supplier reads them,
     * on another thread and without the step. {@code files} finds a file that a parameter names.
     */
    default Optional<Supplier<List<String>>> choicesInFiles(S step, Setting setting, Function<String, Path> files) {
        return Optional.empty();
    }

    /** A new part for the step, with values to start from. */
    default EObject newPart(S step, EClass type) {
        return EcoreUtil.create(type);
    }

    /** A cheap look ahead for the step's form, such as its equation and sample or its curve. */
    default Optional<Result> preview(S step, StepContext context) {
        return Optional.empty();
    }

    /** Present for a kind that takes too long to run again just for its values. */
    default Optional<Restorer<S>> restorer() {
        return Optional.empty();
    }

    /** Ready-made steps that the editor offers beside the one with all defaults. */
    default List<Preset> presets() {
        return List.of();
    }

    /** The files that it reads in a folder that a parameter names. Only these make it stale, and count for verify. */
    default List<Path> filesReadIn(Path folder) {
        return Digests.visibleFilesIn(folder);
    }
}
