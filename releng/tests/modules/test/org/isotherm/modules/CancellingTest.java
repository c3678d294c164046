package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.isotherm.model.study.Step;
import org.isotherm.solver.Run;
import org.isotherm.solver.module.Partial;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CancellingTest {
    @ParameterizedTest
    @MethodSource("org.isotherm.modules.Examples#names")
    void aCancelledStepNeverPassesForFinishedOrFailed(String example) {
        Run run = Examples.run(example);
        for (Step step : Examples.stepOfEachKind(example)) {
            AtomicInteger calls = new AtomicInteger();
            Examples.rerun(run, run.plan(), step.getName(), (_, _) -> calls.incrementAndGet());
            for (int last : IntStream.of(1, calls.get() / 2)
                    .filter(call -> call > 0 && call <= calls.get())
                    .toArray()) {
                assertTrue(stops(run, step, last), step.getName() + " went on after call " + last);
            }
        }
    }

    private static boolean stops(Run run, Step step, int lastCall) {
        AtomicInteger calls = new AtomicInteger();
        try {
            return Examples.rerun(run, run.plan(), step.getName(), (_, _) -> {
                        if (calls.incrementAndGet() >= lastCall) {
                            throw new CancellationException();
                        }
                    })
                    .value(Partial.class)
                    .isPresent();
        } catch (CancellationException _) {
            return true;
        }
    }
}
