package org.isotherm.valuation.cost;

import java.util.List;
import java.util.stream.IntStream;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.isotherm.valuation.climate.ClimateRun;
import org.isotherm.values.Warming;

/** Each member's warming without and with a pulse. */
public record PulseResponse(Pulse pulse, List<Member> members) {
    /** The two runs of one member. */
    public record Member(String name, Warming without, Warming with) {}

    public PulseResponse {
        members = List.copyOf(members);
        new Checks().that(!members.isEmpty(), "There are no members.").orThrow();
    }

    /** Repeats a run with the pulse. */
    public static PulseResponse of(ClimateRun run, Pulse pulse, Workers workers, Progress progress) {
        ClimateRun pulsed = ClimateRun.of(pulse.addedTo(run.scenario()), run.members(), workers, progress);
        return new PulseResponse(
                pulse,
                IntStream.range(0, run.members().count())
                        .mapToObj(member -> new Member(
                                run.members().names().get(member), run.warmingOf(member), pulsed.warmingOf(member)))
                        .toList());
    }
}
