package org.isotherm.cli;

import java.io.File;
import java.util.concurrent.Callable;
import org.isotherm.model.Declarations;
import org.isotherm.model.Parameter;
import org.isotherm.model.Range;
import org.isotherm.model.Setting;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.solver.Catalog;
import org.isotherm.solver.StepReference;
import org.isotherm.solver.module.Example;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code isotherm describe}. */
@Command(
        name = "describe",
        description =
                "List every parameter of a study with its path, value, unit and range. Given a kind of step in place of STUDY, explain that kind; given nothing, list the kinds.")
final class DescribeCommand implements Callable<Integer> {
    @Mixin
    StudyOptions options;

    @Override
    public Integer call() {
        if (options.source == null
                || !options.source.startsWith(Example.PREFIX)
                        && !options.source.contains(".")
                        && !new File(options.source).exists()) {
            describeKinds(new StepReference(Catalog.installed()));
            return ExitStatus.DONE;
        }
        return options.with(study -> {
            for (Step step : study.study().getSteps()) {
                IsothermCommand.OUT.println(step.getName() + " (" + Declarations.label(step.eClass()) + ")");
                TextTable table = new TextTable();
                Setting.within(step)
                        .forEach(setting -> table.row(
                                "  " + setting.path(),
                                value(setting),
                                setting.parameter().unit(),
                                allowed(setting.parameter()),
                                setting.parameter().help()));
                table.print();
                IsothermCommand.OUT.println();
            }
            return ExitStatus.DONE;
        });
    }

    private void describeKinds(StepReference reference) {
        if (options.source != null) {
            IsothermCommand.OUT.print(reference
                    .entry(reference
                            .find(options.source)
                            .orElseThrow(() -> new InputException("There is no study or kind of step '" + options.source
                                    + "'. "
                                    + Names.suggest(
                                            options.source,
                                            reference.catalog().kinds().stream()
                                                    .map(kind -> kind.type().getName())
                                                    .toList()))))
                    .replace("`", ""));
            return;
        }
        reference.byModule().forEach((module, kinds) -> {
            IsothermCommand.OUT.println(module);
            TextTable table = new TextTable();
            kinds.forEach(kind -> table.row("  " + kind.type().getName(), Declarations.help(kind.type())));
            table.print();
        });
    }

    private static String value(Setting setting) {
        String text = setting.text();
        return text.isEmpty()
                ? "(none)"
                : text.contains("\n") ? "(" + text.lines().count() + " lines)" : text;
    }

    private static String allowed(Parameter parameter) {
        return parameter.range().map(Range::inWords).orElse(String.join(" | ", parameter.choices()));
    }
}
