package org.isotherm.data.grid;

import java.util.ArrayList;
import java.util.List;
import org.isotherm.data.Decision;
import org.isotherm.numerics.Diagnostic;

/** Where the rules of layout say what they decided, and what a reader should check. */
final class Remarks {
    final List<Decision> decisions = new ArrayList<>();
    final List<Diagnostic> warnings = new ArrayList<>();

    void decide(String rule, String outcome, String reason) {
        decisions.add(new Decision(rule, outcome, reason));
    }
}
