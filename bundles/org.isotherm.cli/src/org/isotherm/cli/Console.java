package org.isotherm.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.isotherm.model.Fix;
import org.isotherm.numerics.Names;
import org.isotherm.results.Digits;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.export.Caveat;
import org.isotherm.results.export.Outline;
import org.isotherm.results.export.Report;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.Run;
import org.isotherm.solver.output.RunReport;

/** What {@code run} tells a person: the main results, and each caveat once. The report has the rest. */
record Console(Run run, boolean verbose) {
    private static final int MOST_HEADLINES = 6;

    /** 0 unless the output is a terminal, since a program that reads it should not meet broken lines. */
    private static final int WIDTH = Integer.getInteger("isotherm.columns", 0);

    /** {@code asked} are the steps that the user named, which are then the main ones. */
    void print(List<String> asked) {
        Report report = RunReport.of(run, "");
        Outline own = RunReport.outline(run);
        Outline outline = asked.isEmpty() ? own : new Outline(asked, own.steps());
        printResults(verbose ? run.steps() : outline.main());
        Set<String> behind = outline.behindMain();
        List<Caveat> caveats = Caveat.of(report, outline);
        List<Caveat> shown = caveats.stream()
                .filter(caveat -> verbose || outline.main().isEmpty() || caveat.concerns(behind))
                .toList();
        shown.forEach(caveat ->
                IsothermCommand.ERR.println(wrapped("Warning from " + Names.list(caveat.steps()) + ": " + caveat.text()
                        + caveat.fixes().stream()
                                .map(fix -> StudyOptions.describeFix(
                                        Fix.resolve(run.plan().study(), fix)))
                                .collect(Collectors.joining()))));
        if (shown.size() < caveats.size()) {
            IsothermCommand.ERR.println(
                    wrapped("The report and --verbose have " + (caveats.size() - shown.size()) + " more, from "
                            + Names.list(caveats.stream()
                                    .filter(caveat -> !shown.contains(caveat))
                                    .flatMap(caveat -> caveat.steps().stream())
                                    .distinct()
                                    .toList())
                            + "."));
        }
        Map<List<String>, List<String>> unfinished = new LinkedHashMap<>();
        for (String name : run.steps()) {
            Outcome outcome = run.outcome(name);
            if (outcome.status() != Outcome.Status.DONE) {
                unfinished
                        .computeIfAbsent(
                                List.of(
                                        outcome.status().word(),
                                        outcome.message()
                                                + StudyOptions.describeFix(outcome.findFix(
                                                        run.plan().graph().step(name)))),
                                _ -> new ArrayList<>())
                        .add(name);
            }
        }
        unfinished.forEach((how, steps) -> IsothermCommand.ERR.println(wrapped(
                (steps.size() == 1 ? "Step " : "Steps ") + Names.list(steps) + " " + how.get(0) + ": " + how.get(1))));
    }

    private void printResults(List<String> steps) {
        TextTable table = new TextTable();
        Map<String, String> labelsByDefinition = new LinkedHashMap<>();
        for (String name : steps) {
            List<Quantity> quantities =
                    run.outcome(name).result().map(Result::quantities).orElse(List.of());
            List<Digits> formatted = Digits.formatAll(quantities);
            for (int index = 0; index < quantities.size() && (verbose || index < MOST_HEADLINES); index++) {
                Quantity quantity = quantities.get(index);
                table.row(
                        name,
                        quantity.label(),
                        verbose
                                ? (quantity.valueText() + " " + quantity.unit() + "  " + quantity.intervalText())
                                        .strip()
                                : formatted.get(index).text());
                if (quantity.requiresDefinition()
                        && labelsByDefinition.keySet().stream().noneMatch(quantity.definition()::endsWith)) {
                    labelsByDefinition.put(quantity.definition(), quantity.label());
                }
            }
        }
        table.lines().forEach(line -> IsothermCommand.OUT.println(wrapped(line)));
        labelsByDefinition.forEach(
                (definition, label) -> IsothermCommand.OUT.println(wrapped(label + ": " + definition)));
    }

    static String wrapped(String text) {
        return WIDTH < 30
                ? text
                : text.lines().map(line -> wrap(line, WIDTH - 1)).collect(Collectors.joining("\n"));
    }

    private static String wrap(String line, int width) {
        int cut = line.lastIndexOf(' ', width);
        return line.length() <= width || cut < 3
                ? line
                : line.substring(0, cut).stripTrailing() + "\n"
                        + wrap("  " + line.substring(cut).strip(), width);
    }
}
