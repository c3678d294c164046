package org.isotherm.modules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.model.IneffectiveSettings;
import org.isotherm.model.Setting;
import org.isotherm.model.StepGraph;
import org.isotherm.model.study.Assumption;
import org.isotherm.model.study.Dataset;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.Study;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.SolveException;
import org.isotherm.results.Result;
import org.isotherm.solver.Plan;

/** One step of a study with some settings changed. A setting is identified by its index in {@link #listSettings}. */
final class StepVariant {
    private static final int MAX_DEPENDENT_COUNT = 2;

    private final LazyRun run;
    private final Step step;
    private final Map<Boolean, Optional<List<Long>>> digests = new HashMap<>();
    private String rejection = "";
    private boolean hasSolverFailed;

    StepVariant(LazyRun run, Step step) {
        this.run = run;
        this.step = step;
    }

    LazyRun getRun() {
        return run;
    }

    String getRejection() {
        return rejection;
    }

    boolean hasSolverFailed() {
        return hasSolverFailed;
    }

    boolean hasDependents() {
        return run.listDependents(step.getName()).findAny().isPresent();
    }

    List<Setting> listSettings() {
        return Setting.within(step);
    }

    /** Returns a copy with that value, in which the other settings that it makes ineffective are reset. */
    StepVariant copyWith(int settingIndex, String value) {
        Step copy = new StepGraph(EcoreUtil.copy((Study) step.eContainer())).step(step.getName());
        Setting changed = Setting.within(copy).get(settingIndex);
        StepVariant variant = new StepVariant(run, copy);
        try {
            changed.set(value);
        } catch (InputException e) {
            variant.rejection = e.getMessage();
        }
        IneffectiveSettings.find(copy).stream()
                .filter(setting -> !setting.equals(changed))
                .forEach(Setting::reset);
        return variant;
    }

    /** Returns the digests of the step's result and optionally of its dependents' results; empty if one is rejected. */
    Optional<List<Long>> getDigests(boolean includesDependents) {
        return digests.computeIfAbsent(includesDependents, this::computeDigests);
    }

    Optional<List<Long>> computeDigests(boolean includesDependents) {
        if (!rejection.isEmpty()) {
            return Optional.empty();
        }
        List<String> names = Stream.concat(
                        Stream.of(step.getName()),
                        run.listDependents(step.getName()).limit(includesDependents ? MAX_DEPENDENT_COUNT : 0))
                .toList();
        Plan plan = run.createPlan((Study) step.eContainer(), names);
        Map<String, Result> results = new HashMap<>();
        List<Long> hashes = new ArrayList<>();
        try {
            for (String name : names) {
                Result result = run.runStep(plan, name, results);
                results.put(name, result);
                // Other steps may provide a record of their settings, so only a dependent shows that a value matters.
                hashes.add(ResultDigest.compute(
                        result, hashes.isEmpty() && (step instanceof Dataset || step instanceof Assumption)));
            }
            return Optional.of(hashes);
        } catch (InputException | SolveException e) {
            hasSolverFailed |= hashes.isEmpty() && e instanceof SolveException;
            rejection = hashes.isEmpty() ? e.getMessage() : "";
            return Optional.empty();
        }
    }
}
