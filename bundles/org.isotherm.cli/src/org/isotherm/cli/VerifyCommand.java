package org.isotherm.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.isotherm.solver.Catalog;
import org.isotherm.solver.output.Verification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code isotherm verify}. */
@Command(
        name = "verify",
        description =
                "Repeat the run recorded in an output folder, and say whether its inputs and results still match.")
final class VerifyCommand implements Callable<Integer> {
    @Parameters(paramLabel = "DIR", description = "A folder that 'isotherm run' wrote. It is not changed.")
    Path folder;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Look for the data files here first, if they have moved.")
    Path dataFolder;

    @Mixin
    ThreadsOption threads;

    @Override
    public Integer call() {
        Verification verification = Verification.of(
                folder,
                Catalog.installed(),
                Optional.ofNullable(dataFolder).map(Path::toAbsolutePath),
                threads.workers());
        if (verification.differences().isEmpty()) {
            IsothermCommand.OUT.println("Inputs and results match: " + verification.inputCount()
                    + " data files are unchanged, and the run gives its " + verification.tableCount()
                    + " tables again.");
            IsothermCommand.OUT.println(verification
                    .largestRounding()
                    .map(cell -> "They are equal within rounding. The largest relative difference is "
                            + String.format(Locale.ROOT, "%.1e", cell.relativeDifference()) + ", in " + cell.file()
                            + ", line " + cell.line() + ", column '" + cell.column() + "'.")
                    .orElse("They are identical: the largest difference is 0."));
            return ExitStatus.DONE;
        }
        IsothermCommand.OUT.println("The run in " + folder + " does not match:");
        verification.differences().forEach(IsothermCommand.OUT::println);
        return ExitStatus.FAILED;
    }
}
