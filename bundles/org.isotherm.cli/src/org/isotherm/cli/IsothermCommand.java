package org.isotherm.cli;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.Optional;
import org.isotherm.numerics.InputException;
import org.isotherm.solver.Outcome;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The root of the commands, and the one place where errors become messages and exit statuses. */
@Command(
        name = "isotherm",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        description = "The economics of climate change. With no command, or just a study, the workbench opens.",
        subcommands = {
            RunCommand.class,
            VerifyCommand.class,
            ValidateCommand.class,
            DescribeCommand.class,
            InspectCommand.class,
            ExamplesCommand.class,
            NewCommand.class,
            ExtrasCommand.class,
            DesktopCommand.class
        })
final class IsothermCommand {
    static final PrintStream OUT = stream(FileDescriptor.out);
    static final PrintStream ERR = stream(FileDescriptor.err);

    @Option(names = "--verbose", scope = ScopeType.INHERIT, description = "Show the stack trace of an error.")
    boolean verbose;

    /** Files and pipes get UTF-8 on every system. */
    private static PrintStream stream(FileDescriptor standard) {
        Optional<OutputStream> console =
                File.separatorChar == '\\' ? WindowsConsole.behind(standard) : Optional.empty();
        return new PrintStream(console.orElseGet(() -> new FileOutputStream(standard)), true, StandardCharsets.UTF_8);
    }

    static int execute(String[] arguments, String version) {
        IsothermCommand root = new IsothermCommand();
        CommandLine line = new CommandLine(root)
                .setExpandAtFiles(false)
                .setOut(new PrintWriter(OUT, true, StandardCharsets.UTF_8))
                .setErr(new PrintWriter(ERR, true, StandardCharsets.UTF_8));
        line.getCommandSpec().version("Isotherm " + version);
        line.getSubcommands()
                .values()
                .forEach(command -> command.getCommandSpec().version("Isotherm " + version));
        line.setParameterExceptionHandler((failure, _) -> {
            ERR.println(failure.getMessage());
            CommandLine.UnmatchedArgumentException.printSuggestions(failure, ERR);
            ERR.println("See '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return ExitStatus.BAD_INPUT;
        });
        line.setExecutionExceptionHandler((failure, _, _) -> root.report(failure));
        try {
            return line.execute(arguments);
        } catch (OutOfMemoryError e) {
            return root.report(e);
        }
    }

    int report(Throwable failure) {
        boolean badPath = failure instanceof InvalidPathException;
        ERR.println(badPath ? failure.getMessage() : Outcome.explain(failure));
        trace(failure);
        return badPath || failure instanceof InputException ? ExitStatus.BAD_INPUT : ExitStatus.FAILED;
    }

    void trace(Throwable failure) {
        if (verbose) {
            failure.printStackTrace(ERR);
        }
    }
}
