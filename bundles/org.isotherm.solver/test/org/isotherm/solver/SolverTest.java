package org.isotherm.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.data.TableBuilder;
import org.isotherm.model.StepGraph;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.Study;
import org.isotherm.model.study.StudyFactory;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.solver.module.StepContext;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolverTest {
    private final List<String> ran = new CopyOnWriteArrayList<>();
    private final Map<String, Consumer<StepContext>> behaviour = new HashMap<>();
    private final EClass type = TestSteps.type("Sum", TestSteps.number("number", "[0, 10]"), TestSteps.inputs());
    private final Study study = StudyFactory.eINSTANCE.createStudy();
    private final Solver solver = new Solver(new Workers(2));

    /** Adds the step's own number to those of its inputs. */
    private Result add(Step step, StepContext context) {
        ran.add(step.getName());
        behaviour.getOrDefault(step.getName(), _ -> {}).accept(context);
        double sum = TestSteps.value(step, "number")
                + StepGraph.inputSettings(step).getFirst().texts().stream()
                        .mapToDouble(input -> context.input(input, Double.class))
                        .sum();
        return Result.builder()
                .quantity(Quantity.of("sum", "Sum", sum, ""))
                .table("sum", "Sum", new TableBuilder("sum").row(sum).build())
                .note("Of " + step.getName() + ".")
                .value(sum)
                .build();
    }

    private void set(String path, String value) {
        StudyPaths.resolve(study, path).forEach(setting -> setting.set(value));
    }

    private Plan plan() {
        return new Plan(
                new Catalog(() -> List.of(new TestSteps.Kind(type, this::add))),
                study,
                Location.of(Path.of("test.study")));
    }

    private static double sum(Run run, String step) {
        return run.outcome(step).result().orElseThrow().quantity("sum").value();
    }

    @BeforeEach
    void buildTwoBranches() {
        for (String name : List.of("total", "left", "right")) {
            Step step = (Step) EcoreUtil.create(type);
            step.setName(name);
            study.getSteps().add(step);
        }
        set("*.number", "1");
        set("total.inputs", "left, right");
    }

    @Test
    void runsOnlyStaleStepsAgain() {
        assertEquals(3, sum(solver.runAll(plan()), "total"));
        ran.clear();
        set("left.number", "5");
        assertEquals(7, sum(solver.runAll(plan()), "total"));
        assertEquals(List.of("left", "total"), ran);
    }

    @Test
    void worksOnACopy() {
        Plan plan = plan();
        set("left.number", "5");
        assertEquals(3, sum(solver.runAll(plan), "total"));
        assertTrue(solver.currentResult(plan(), "total").isEmpty());
    }

    @Test
    @Timeout(60)
    void independentStepsRunSideBySide() {
        Phaser meeting = new Phaser(2);
        behaviour.put("left", _ -> meeting.arriveAndAwaitAdvance());
        behaviour.put("right", _ -> meeting.arriveAndAwaitAdvance());
        assertEquals(3, sum(solver.runAll(plan()), "total"));
    }

    @Test
    void aFailureBlocksOnlyWhatDependsOnIt() {
        behaviour.put("left", _ -> {
            throw new SolveException("No answer.");
        });
        Run run = solver.runAll(plan());
        assertEquals("No answer.", run.outcome("left").message());
        assertEquals(Outcome.Status.SKIPPED, run.outcome("total").status());
        assertEquals(1, sum(run, "right"));
    }

    @Test
    @Timeout(60)
    void cancellingStopsARunningStep() throws InterruptedException {
        CountDownLatch started = new CountDownLatch(1);
        behaviour.put("left", context -> {
            started.countDown();
            while (true) {
                context.progress().checkCancelled();
            }
        });
        Run run = solver.start(plan(), List.of("total"), new RunListener() {});
        started.await();
        run.cancel();
        assertEquals(Outcome.Status.CANCELLED, run.await().outcome("left").status());
        assertEquals(Outcome.Status.CANCELLED, run.outcome("total").status());
    }

    @Test
    @Timeout(60)
    void cyclesAndBadValuesAreNamedAndNotRun() {
        set("left.inputs", "total");
        set("right.number", "11");
        Run run = solver.runAll(plan());
        assertTrue(run.outcome("left").message().contains("cycle"));
        assertEquals(
                "right.number: Number must be from 0 to 10, but is 11.",
                run.outcome("right").message());
        assertEquals(List.of(), ran);
    }

    @Test
    void runningOutOfMemoryFailsOnlyThatStep() {
        behaviour.put("left", context -> context.workers().map(4, _ -> new long[Integer.MAX_VALUE]));
        Run run = solver.runAll(plan());
        assertTrue(
                run.outcome("left").message().startsWith("Memory ran out"),
                run.outcome("left").message());
        assertEquals(1, sum(run, "right"));
    }

    @Test
    @Timeout(60)
    void aResultThatAnUndoBringsBackWaitsForItsInputs() {
        set("left.inputs", "right");
        set("total.inputs", "left");
        solver.runAll(plan());
        set("right.number", "5");
        solver.start(plan(), List.of("right"), new RunListener() {}).await();
        set("right.number", "1");
        set("total.number", "2");
        ran.clear();
        assertEquals(4, sum(solver.runAll(plan()), "total"));
        assertEquals(List.of("right", "total"), ran);
    }

    @Test
    @Timeout(60)
    void aSupersededRunCannotReplaceANewerResult() {
        Phaser meeting = new Phaser(2);
        behaviour.put("left", _ -> {
            meeting.arriveAndAwaitAdvance();
            meeting.arriveAndAwaitAdvance();
        });
        Run older = solver.start(plan(), List.of("left"), new RunListener() {});
        meeting.arriveAndAwaitAdvance();
        behaviour.clear();
        set("left.number", "5");
        solver.runAll(plan());
        meeting.arrive();
        assertEquals(1, sum(older.await(), "left"));
        assertEquals(
                5,
                solver.currentResult(plan(), "left")
                        .orElseThrow()
                        .quantity("sum")
                        .value());
    }

    @Test
    void theResultOfADeletedStepGoes() {
        set("right.number", "2");
        solver.runAll(plan());
        Step deleted = study.getSteps().remove(2);
        solver.follow(plan());
        study.getSteps().add(EcoreUtil.copy(deleted));
        assertTrue(solver.currentResult(plan(), "right").isEmpty());
    }

    @Test
    void renamingRerunsNothingUntilLabelsAreRenewed() {
        solver.runAll(plan());
        ran.clear();
        study.getSteps().get(1).setName("first");
        set("total.inputs", "first, right");
        assertTrue(solver.currentResult(plan(), "total").isPresent());
        assertEquals(3, sum(solver.runAll(plan()), "total"));
        assertEquals(List.of(), ran);
        assertEquals(List.of("left"), solver.formerNames(plan(), "first"));
        assertEquals(List.of(), solver.formerNames(plan(), "total"));

        solver.renewLabels(plan(), plan().graph().names());
        assertEquals(
                "Of first.",
                solver.runAll(plan())
                        .outcome("first")
                        .result()
                        .orElseThrow()
                        .notes()
                        .getFirst()
                        .text());
        assertEquals(List.of("first", "total"), ran);
    }

    @Test
    void oneInputUsedTwiceDiffersFromTwoThatAreAlike() {
        String apart = plan().fingerprint("total");
        assertEquals(plan().fingerprint("left"), plan().fingerprint("right"));
        set("total.inputs", "left, left");
        assertNotEquals(apart, plan().fingerprint("total"));
    }

    @Test
    void listenerReceivesTheResidualOfAPartOfTheWork() {
        behaviour.put("left", context -> context.progress().part(0, 0.5).reportResidual(1, "sweep 2", 0.123456));
        Map<String, Double> residuals = new ConcurrentHashMap<>();
        solver.start(plan(), List.of("total"), new RunListener() {
                    @Override
                    public void residualReported(String step, double residual) {
                        residuals.put(step, residual);
                    }
                })
                .await();
        assertEquals(Map.of("left", 0.123456), residuals);
    }

    @ParameterizedTest
    @ValueSource(strings = {"step", "started", "progressed", "ended"})
    @Timeout(60)
    void anErrorAnywhereEndsTheRunAndIsShown(String place) {
        Consumer<String> fault = here -> {
            if (here.equals(place)) {
                throw new AssertionError("Broken " + place);
            }
        };
        behaviour.put("left", context -> {
            context.progress().report(0.5);
            fault.accept("step");
        });
        Run run = solver.start(plan(), List.of("total"), new RunListener() {
                    @Override
                    public void started(String step) {
                        fault.accept("started");
                    }

                    @Override
                    public void progressed(String step, double fraction, String activity) {
                        fault.accept("progressed");
                    }

                    @Override
                    public void ended(String step, Outcome outcome) {
                        fault.accept("ended");
                    }
                })
                .await();
        assertTrue(run.outcome("left").isFault());
        assertTrue(run.outcome("left").message().contains("Broken " + place));
        assertTrue(run.outcome("total").result().isEmpty());
        assertEquals(place.equals("ended"), run.fault().isPresent());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    @Timeout(60)
    void stepsTheirWorkersAndOverlappingRunsShareTheThreads(int threads) {
        AtomicInteger busy = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        Consumer<StepContext> work = context -> context.workers()
                .forEach(
                        6,
                        _ -> context.workers().forEach(6, _ -> {
                            most.accumulateAndGet(busy.incrementAndGet(), Math::max);
                            LockSupport.parkNanos(300_000);
                            busy.decrementAndGet();
                        }));
        List.of("left", "right", "total").forEach(step -> behaviour.put(step, work));
        Solver bounded = new Solver(new Workers(threads));
        Run first = bounded.start(plan(), List.of("total"), new RunListener() {});
        set("*.number", "2");
        assertEquals(6, sum(bounded.runAll(plan()), "total"));
        assertEquals(3, sum(first.await(), "total"));
        assertTrue(most.get() <= threads, most + " threads were at work.");
    }
}
