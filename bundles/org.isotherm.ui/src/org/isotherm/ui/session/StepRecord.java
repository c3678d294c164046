package org.isotherm.ui.session;

import java.util.Optional;
import org.isotherm.results.Result;
import org.isotherm.solver.Outcome;

/** What the window knows of one step's runs. */
final class StepRecord {
    private Outcome outcome;
    private Outcome kept;
    private Result latest;
    private Result previous;

    /** The step's last outcome with this fingerprint: of a run in this window, or else a kept one. */
    Optional<Outcome> outcome(String fingerprint) {
        Optional<Outcome> own =
                Optional.ofNullable(outcome).filter(known -> known.fingerprint().equals(fingerprint));
        return own.filter(known -> known.status() != Outcome.Status.CANCELLED
                        || known.result().isPresent())
                .or(() -> Optional.ofNullable(kept)
                        .filter(known -> known.fingerprint().equals(fingerprint)))
                .or(() -> own);
    }

    /** The result with this fingerprint, or else the latest. */
    Optional<Result> result(String fingerprint) {
        return outcome(fingerprint).flatMap(Outcome::result).or(() -> Optional.ofNullable(latest));
    }

    Optional<Result> previous() {
        return Optional.ofNullable(previous);
    }

    void recalled(Outcome earlier) {
        kept = earlier;
        if (latest == null) {
            latest = earlier.result().orElse(null);
        }
    }

    void ended(Outcome ending) {
        outcome = ending;
        ending.result().filter(result -> result != latest).ifPresent(result -> {
            previous = latest;
            latest = result;
        });
    }

    /** The solver decides which of its results are current. Without one, the latest stays to be shown as stale. */
    void agreeWith(Optional<Outcome> current) {
        if (current.isPresent()) {
            ended(current.get());
        } else if (outcome != null && outcome.status() == Outcome.Status.DONE) {
            outcome = null;
        }
    }
}
