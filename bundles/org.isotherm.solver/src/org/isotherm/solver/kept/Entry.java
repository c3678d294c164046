package org.isotherm.solver.kept;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.results.Attachment;
import org.isotherm.results.Doubt;
import org.isotherm.results.Note;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.Figure;
import org.isotherm.solver.Outcome;

/** What is stored of an outcome. */
record Entry(
        Outcome.Status status,
        Diagnostic diagnostic,
        Kept origin,
        List<Quantity> quantities,
        List<ResultTable> tables,
        List<Figure> figures,
        List<Note> notes,
        List<String> citations,
        List<Doubt> doubts) {
    static Entry of(Outcome outcome, List<String> names) {
        Result result = outcome.result().orElse(Result.builder().build());
        return new Entry(
                outcome.status(),
                outcome.diagnostic(),
                new Kept(
                        names,
                        result.attachments().stream().map(Attachment::fileName).toList()),
                result.quantities(),
                result.tables(),
                result.figures(),
                result.notes(),
                result.citations(),
                result.values().stream()
                        .filter(Doubt.class::isInstance)
                        .map(Doubt.class::cast)
                        .toList());
    }

    Result result(List<Object> values) {
        return new Result(
                quantities,
                tables,
                figures,
                List.of(),
                notes,
                citations,
                Stream.of(values, doubts, List.of(origin))
                        .<Object>flatMap(List::stream)
                        .toList());
    }

    Outcome outcome(String fingerprint) {
        return new Outcome(
                status,
                status == Outcome.Status.DONE ? Optional.of(result(List.of())) : Optional.empty(),
                diagnostic,
                Optional.empty(),
                fingerprint);
    }
}
