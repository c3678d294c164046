package org.isotherm.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isotherm.results.Doubt;
import org.isotherm.results.Note;
import org.isotherm.results.Result;

/** Puts the doubts of the upstream steps at the head of a result's notes. */
final class Doubts {
    private Doubts() {}

    static Result attach(Result result, Map<String, Result> upstream) {
        List<Note> notes = new ArrayList<>();
        upstream.forEach((name, input) -> input.values().stream()
                .filter(Doubt.class::isInstance)
                .forEach(doubt ->
                        notes.add(new Note(Note.Level.WARNING, ((Doubt) doubt).diagnostic(), Optional.of(name)))));
        notes.addAll(result.notes());
        return result.withNotes(notes);
    }
}
