package org.isotherm.modules;

import java.util.ArrayList;
import java.util.List;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.solver.Run;

/** Lists what the results of a run leave undeclared. */
final class MissingDeclarations {
    private MissingDeclarations() {}

    /** Returns one line for each finding, which starts with the kind of step. */
    static List<String> find(Run run) {
        return run.steps().stream()
                .flatMap(step -> run.outcome(step).result().stream()
                        .flatMap(result -> find(result).stream())
                        .map(finding -> run.plan().graph().step(step).eClass().getName() + ": " + finding))
                .distinct()
                .toList();
    }

    static List<String> find(Result result) {
        List<String> findings = new ArrayList<>();
        for (ResultTable table : result.tables()) {
            if (!table.isConfidential() && !table.findUndeclaredColumns().isEmpty()) {
                findings.add(table.name() + ".csv has undeclared columns " + table.findUndeclaredColumns());
            }
        }
        return findings;
    }
}
