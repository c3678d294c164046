package org.isotherm.modules;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.damage.steps.DamageModule;
import org.isotherm.data.steps.DataModule;
import org.isotherm.dice.steps.DiceModule;
import org.isotherm.health.steps.HealthModule;
import org.isotherm.links.steps.LinksModule;
import org.isotherm.macro.steps.MacroModule;
import org.isotherm.model.Problem;
import org.isotherm.model.Setting;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.Study;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.isotherm.panel.steps.PanelModule;
import org.isotherm.regional.steps.RegionalModule;
import org.isotherm.results.Result;
import org.isotherm.solver.Catalog;
import org.isotherm.solver.Location;
import org.isotherm.solver.OpenedStudy;
import org.isotherm.solver.Plan;
import org.isotherm.solver.Run;
import org.isotherm.solver.Solver;
import org.isotherm.solver.StepEnvironment;
import org.isotherm.solver.analysis.AnalysisModule;
import org.isotherm.solver.module.Example;
import org.isotherm.testing.SharedData;
import org.isotherm.valuation.steps.ValuationModule;

/** Every module, and each example's study with its results, which are worked out once. */
final class Examples {
    static final Catalog CATALOG = new Catalog(
            new DataModule(),
            new MacroModule(),
            new PanelModule(),
            new RegionalModule(),
            new HealthModule(),
            new DamageModule(),
            new ValuationModule(),
            new LinksModule(),
            new AnalysisModule(),
            new DiceModule());

    /** Enough draws to go through all the code, and few enough to rerun many times. */
    private static final int FEW_DRAWS = 20;

    private static final String NEEDS_DATA = "replication";
    private static final Map<String, Run> RUNS = new HashMap<>();

    private Examples() {}

    static List<String> names() {
        return CATALOG.examples().stream().map(Example::name).toList();
    }

    static List<Problem> findProblems(Study study) {
        return new Plan(CATALOG, study, new Location(Path.of("."), Optional.empty(), Map.of())).problems();
    }

    static Run run(String name) {
        return RUNS.computeIfAbsent(name, _ -> new Solver(Workers.allCores()).runAll(plan(name)));
    }

    static Plan plan(String name) {
        return plan(name, Optional.empty());
    }

    /** Plans the example or, on the example's data, the study in {@code replacement}. */
    static Plan plan(String name, Optional<Path> replacement) {
        try {
            Path file = CATALOG.example(name).copyTo(Files.createTempDirectory(Path.of("target"), name));
            if (replacement.isPresent()) {
                Files.copy(replacement.get(), file, StandardCopyOption.REPLACE_EXISTING);
            }
            OpenedStudy study = new OpenedStudy(CATALOG, file.toString());
            if (name.equals(NEEDS_DATA)) {
                study.withData(SharedData.path("macro/inputs"));
            }
            Setting.within(study.study()).stream()
                    .filter(setting -> setting.parameter().name().equals("draws")
                            && setting.parameter().isNumeric()
                            && !List.of("", "0").contains(setting.text()))
                    .forEach(setting -> setting.set("" + FEW_DRAWS));
            return study.plan();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The first step of each kind that gives a result, without the kinds that an earlier example has. */
    static List<Step> stepOfEachKind(String example) {
        Set<EClass> seen = new HashSet<>();
        names().stream()
                .takeWhile(name -> !name.equals(example))
                .filter(name -> !name.equals(NEEDS_DATA))
                .forEach(name -> run(name).plan().study().getSteps().forEach(step -> seen.add(step.eClass())));
        Run run = run(example);
        return run.steps().stream()
                .filter(name -> run.outcome(name).result().isPresent())
                .map(run.plan().graph()::step)
                .filter(step -> seen.add(step.eClass()))
                .toList();
    }

    /** Runs one step of a plan on the calling thread, with the inputs that an earlier run gave. */
    static Result rerun(Run earlier, Plan plan, String name, Progress progress) {
        Map<String, Result> inputs = new HashMap<>();
        earlier.steps().forEach(step -> earlier.outcome(step).result().ifPresent(result -> inputs.put(step, result)));
        Step step = plan.graph().step(name);
        return CATALOG.kindOf(step)
                .orElseThrow()
                .run(step, new StepEnvironment(inputs, plan, progress, Workers.ONE, true));
    }
}
