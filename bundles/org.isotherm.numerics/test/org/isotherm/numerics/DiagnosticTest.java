package org.isotherm.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DiagnosticTest {
    @Test
    void wrapperInheritsTheDataOfItsCause() {
        Diagnostic inner = Diagnostic.of("test.inner", "Inner.")
                .withSubject(Subject.ofColumn("gdp"))
                .withFix(QuickFix.set("horizon", 8));
        Subject parameter = Subject.ofParameter("outcome");
        assertEquals(
                inner.withMessage("Outer.").withSubject(parameter),
                new SolveException("Outer.", new IllegalStateException(new InputException(inner)))
                        .withSubject(parameter)
                        .getDiagnostic());
    }

    @Test
    void defaultCodeDependsOnTheSourcePositionAndNotOnTheMessage() {
        List<String> codes = Stream.of("First.", "Second.")
                .map(message -> new InputException(message).getDiagnostic().code())
                .toList();
        assertEquals(codes.getFirst(), codes.getLast());
        assertNotEquals(
                codes.getFirst(), new InputException("First.").getDiagnostic().code());
    }

    @Test
    void residualIsAppendedToTheActivityOfALambda() {
        List<String> reports = new ArrayList<>();
        Progress progress = (fraction, activity) -> reports.add(fraction + " " + activity);
        progress.part(0.5, 1).reportResidual(0.5, "sweep 3", 0.25);
        assertEquals(List.of("0.75 sweep 3, residual 0.25"), reports);
    }
}
