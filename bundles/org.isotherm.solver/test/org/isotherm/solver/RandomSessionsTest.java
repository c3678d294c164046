package org.isotherm.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.isotherm.model.Setting;
import org.isotherm.model.StepGraph;
import org.isotherm.model.StepReferences;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.Study;
import org.isotherm.model.study.StudyFactory;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Result;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded sessions of edits and runs, held against a model: a fresh solver on the study as it stands. */
class RandomSessionsTest {
    private static final int SESSIONS = Integer.getInteger("isotherm.trials", 12);
    private static final int ACTIONS = 400;
    private static final List<String> NAMES = List.of("a", "b", "c", "d", "e", "f", "g", "h");

    private final Study study = StudyFactory.eINSTANCE.createStudy();
    private final Deque<Edit> undone = new ArrayDeque<>();
    private final Deque<Edit> made = new ArrayDeque<>();
    private final List<Run> runs = new ArrayList<>();
    private final AtomicInteger calls = new AtomicInteger();
    /** Some steps dawdle, and some of those ignore a cancel, so that runs overlap. */
    private final Catalog slow = SumSteps.catalog(context -> {
        int call = calls.incrementAndGet();
        LockSupport.parkNanos(call % 3 * 700_000L);
        if (call % 2 == 0) {
            context.progress().checkCancelled();
        }
    });

    private final Catalog quick = SumSteps.catalog(_ -> {});
    private Random random;
    private Solver solver;

    private record Edit(Runnable redo, Runnable undo) {}

    static Stream<Arguments> sessions() {
        long first = Long.getLong("isotherm.seed", 1);
        return LongStream.range(first, first + SESSIONS)
                .boxed()
                .flatMap(seed -> Stream.of(Arguments.of(seed, 1), Arguments.of(seed, 4)));
    }

    @ParameterizedTest
    @MethodSource("sessions")
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void everyRunEndsAndEveryCurrentResultIsRight(long seed, int threads) {
        random = new Random(seed);
        solver = new Solver(new Workers(threads));
        IntStream.range(0, 5).forEach(_ -> add());
        int compared = 0;
        for (int action = 0; action < ACTIONS; action++) {
            act();
            Plan plan = plan(slow);
            if (random.nextBoolean()) {
                solver.follow(plan);
            }
            compared += compare(plan, step -> solver.currentResult(plan, step));
        }
        assertTrue(compared > ACTIONS / 4, "Only " + compared + " results were current.");
        for (Run run : runs) {
            assertEquals(Optional.empty(), run.await().fault());
            run.steps()
                    .forEach(step -> assertFalse(
                            run.outcome(step).isFault(), run.outcome(step).message()));
            compare(run.plan(), step -> Optional.ofNullable(run.outcome(step)).flatMap(Outcome::result));
        }
        Plan last = plan(slow);
        solver.renewLabels(last, last.graph().names());
        Run run = solver.runAll(last);
        Run fresh = new Solver(Workers.ONE).runAll(last);
        run.steps()
                .forEach(step -> assertEquals(
                        fresh.outcome(step).result().map(Result::notes),
                        run.outcome(step).result().map(Result::notes)));
    }

    private int compare(Plan plan, Function<String, Optional<Result>> shown) {
        Run fresh = new Solver(Workers.ONE).runAll(new Plan(quick, plan.study(), plan.location()));
        int compared = 0;
        for (String step : plan.graph().names()) {
            Optional<Result> result = shown.apply(step);
            if (result.isPresent()) {
                assertEquals(
                        fresh.outcome(step).result().map(Result::quantities), result.map(Result::quantities), step);
                compared++;
            }
        }
        return compared;
    }

    private Plan plan(Catalog catalog) {
        return new Plan(catalog, study, Location.of(Path.of("test.study")));
    }

    private void act() {
        if (study.getSteps().isEmpty()) {
            add();
        }
        Step step = study.getSteps().get(random.nextInt(study.getSteps().size()));
        switch (random.nextInt(16)) {
            case 0, 1 ->
                set(
                        step,
                        "number",
                        List.of("1", "1", "2", "2", "3", "3", "7", "11").get(random.nextInt(8)));
            case 2 -> set(step, "inputs", someInputs(step));
            case 3 -> add();
            case 4 -> delete(step);
            case 5 -> rename(step);
            case 6, 7, 8 -> travel(made, undone, Edit::undo);
            case 9 -> travel(undone, made, Edit::redo);
            case 10 ->
                runs.stream()
                        .skip(Math.max(0, runs.size() - 1 - random.nextInt(3)))
                        .findFirst()
                        .ifPresent(Run::cancel);
            case 11, 12 -> runs.add(solver.start(plan(slow), List.of(step.getName()), new RunListener() {}));
            case 13 -> runs.add(solver.start(plan(slow), plan(slow).graph().names(), new RunListener() {}));
            default -> runs.add(solver.runAll(plan(slow)));
        }
    }

    /** Mostly earlier steps, and now and then any name, which may be absent or make a cycle. */
    private String someInputs(Step step) {
        List<String> choices = random.nextInt(8) == 0
                ? NAMES
                : study.getSteps().stream()
                        .takeWhile(other -> other != step)
                        .map(Step::getName)
                        .toList();
        return choices.isEmpty()
                ? ""
                : random.ints(random.nextInt(3), 0, choices.size())
                        .mapToObj(choices::get)
                        .collect(Collectors.joining(","));
    }

    private Optional<String> freeName() {
        List<String> free = new ArrayList<>(NAMES);
        study.getSteps().forEach(step -> free.remove(step.getName()));
        return free.isEmpty() ? Optional.empty() : Optional.of(free.get(random.nextInt(free.size())));
    }

    private void add() {
        freeName().map(SumSteps::step).ifPresent(step -> {
            StepGraph.inputSettings(step).getFirst().set(someInputs(step));
            make(new Edit(
                    () -> study.getSteps().add(step), () -> study.getSteps().remove(step)));
        });
    }

    private void delete(Step step) {
        int place = study.getSteps().indexOf(step);
        make(new Edit(
                () -> study.getSteps().remove(step), () -> study.getSteps().add(place, step)));
    }

    private void set(Step step, String parameter, String text) {
        Setting setting =
                StudyPaths.resolve(study, step.getName() + "." + parameter).getFirst();
        String old = setting.text();
        make(new Edit(() -> setting.set(text), () -> setting.set(old)));
    }

    private void rename(Step step) {
        String old = step.getName();

        freeName()
                .filter(name -> Setting.within(study).stream()
                        .noneMatch(setting -> setting.inputSteps().contains(name)))
                .ifPresent(name -> make(new Edit(() -> rename(step, name), () -> rename(step, old))));
    }

    private void rename(Step step, String name) {
        Plan before = plan(slow);
        String old = step.getName();
        StepReferences.renamed(study, Map.of(old, name))
                .forEach((setting, value) ->
                        setting.owner().eSet(setting.parameter().attribute(), value));
        step.setName(name);
        Plan after = plan(slow);
        if (before.problems().isEmpty()) {
            before.graph()
                    .names()
                    .forEach(each ->
                            assertEquals(before.fingerprint(each), after.fingerprint(each.equals(old) ? name : each)));
        }
    }

    private void make(Edit edit) {
        edit.redo.run();
        made.push(edit);
        undone.clear();
    }

    private static void travel(Deque<Edit> from, Deque<Edit> to, Function<Edit, Runnable> direction) {
        if (!from.isEmpty()) {
            direction.apply(from.peek()).run();
            to.push(from.pop());
        }
    }
}
