package org.isotherm.results.export;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * How the sections of a report hang together.
 *
 * @param main the steps whose results are the answer
 * @param steps each after its inputs
 */
public record Outline(List<String> main, List<Node> steps) {
    /** @param method what its kind of step does, in a sentence */
    public record Node(String name, List<String> inputs, boolean isData, String method) {}

    /** The main steps and all that they rest on. */
    public Set<String> behindMain() {
        Set<String> needed = new HashSet<>(main);
        for (int place = steps.size() - 1; place >= 0; place--) {
            if (needed.contains(steps.get(place).name)) {
                needed.addAll(steps.get(place).inputs);
            }
        }
        return needed;
    }
}
