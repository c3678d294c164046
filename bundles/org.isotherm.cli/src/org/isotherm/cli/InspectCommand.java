package org.isotherm.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.isotherm.data.ColumnSummary;
import org.isotherm.data.DataFile;
import org.isotherm.data.DataFiles;
import org.isotherm.data.Finding;
import org.isotherm.data.ReadSetting;
import org.isotherm.data.TableSource;
import org.isotherm.data.csv.CsvExport;
import org.isotherm.data.export.TableExport;
import org.isotherm.data.missing.CodeMonitor;
import org.isotherm.data.transform.SelectedSource;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.ListSyntax;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code isotherm inspect}. Its options have the names of a dataset's parameters, which messages use. */
@Command(
        name = "inspect",
        sortOptions = false,
        modelTransformer = InspectCommand.ReadSettings.class,
        description = "Show how a data file is read: columns, types and missing values.")
final class InspectCommand implements Callable<Integer> {
    private static final int DIGITS = 6;

    @Parameters(
            paramLabel = "FILE",
            description =
                    "A CSV, text, xlsx, xls, zip, Parquet, Stata or NetCDF file, a Zarr store, or a folder of like files.")
    Path file;

    @Option(names = "--csv", description = "Print the whole table as clean CSV; missing values are empty.")
    boolean csv;

    @Option(names = "--out", paramLabel = "FILE", description = "Save the table as .csv, .xlsx, .parquet or .tex.")
    Path out;

    @Option(names = "--columns", paramLabel = "NAME", description = "Read only these columns.")
    List<String> columns;

    @Spec
    CommandSpec command;

    /** Adds an option for each setting of the reader, as --headerLine and as --header-line. */
    static final class ReadSettings implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            for (ReadSetting setting : ReadSetting.values()) {
                OptionSpec.Builder option = OptionSpec.builder(
                                Stream.of("--" + setting.parameter(), "--" + Finding.word(setting))
                                        .distinct()
                                        .toArray(String[]::new))
                        .description(setting.help());
                if (!setting.placeholder().isEmpty()) {
                    option.paramLabel(setting.placeholder()).type(setting.isList() ? String[].class : String.class);
                }
                command.addOption(option.build());
            }
            return command;
        }
    }

    @Override
    public Integer call() throws IOException {
        DataFile data = DataFiles.open(file, ReadSetting.options(this::typed), Progress.NONE);
        CodeMonitor monitor = new CodeMonitor(data);
        TableSource source = columns == null ? monitor : new SelectedSource(monitor, names(columns));
        data.warnings().forEach(warning -> IsothermCommand.ERR.println("Warning: " + warning.message()));
        data.getCaveats().forEach(caveat -> IsothermCommand.ERR.println("Warning: " + caveat.text()));
        if (out != null) {
            if (Files.exists(out) && Files.isSameFile(out, file)) {
                throw new InputException(out + " is the file being read. Give --out another name.");
            }
            TableExport.of(out).write(source, out);
        }
        if (csv) {
            if (DataFiles.isSmall(file)) {
                // A fault in a small file is found before anything is printed.
                source.scan(source.names(), Progress.NONE, _ -> {});
            }
            CsvExport.write(source, IsothermCommand.OUT);
        } else if (out == null && columns == null && DataFiles.isCube(file) && !DataFiles.isSmall(file)) {
            IsothermCommand.OUT.println(file + ": " + data.columns().size() + " columns\n");
            printReading(data);
            IsothermCommand.OUT.println("\nThe file is large. Name columns with --columns for their statistics.");
        } else if (out == null) {
            print(data, ColumnSummary.of(source, Progress.NONE));
        }
        monitor.getCodes()
                .forEach((column, codes) -> IsothermCommand.ERR.println(
                        "Warning: The " + printable(monitor.describeCodes(column, codes, Progress.NONE))
                                + ". Use --missing to read a code as missing."));
        return ExitStatus.DONE;
    }

    private List<String> typed(ReadSetting setting) {
        Object value = command.findOption(setting.parameter()).getValue();
        if (value instanceof String[] many) {
            // A mark such as -99,9 may hold a comma, so marks are never split.
            return setting == ReadSetting.MISSING ? List.of(many) : names(List.of(many));
        }
        return Stream.ofNullable(value).map(Object::toString).toList();
    }

    private static List<String> names(List<String> lists) {
        return lists.stream().flatMap(list -> ListSyntax.split(list).stream()).toList();
    }

    private void print(DataFile data, List<ColumnSummary> summaries) {
        IsothermCommand.OUT.println(file + ": "
                + (summaries.getFirst().present() + summaries.getFirst().missing()) + " rows, "
                + data.columns().size() + " columns\n");
        printReading(data);
        IsothermCommand.OUT.println();
        TextTable lines =
                new TextTable().row("  column", "type", "present", "missing", "minimum", "mean", "maximum", "");
        for (ColumnSummary each : summaries) {
            lines.row(
                    "  " + printable(each.name()),
                    Finding.word(each.type()),
                    Long.toString(each.present()),
                    Long.toString(each.missing()),
                    number(each.minimum()),
                    number(each.mean()),
                    number(each.maximum()),
                    printable(labels(data, each.name())));
        }
        lines.print(2, 3, 4, 5, 6);
    }

    private static void printReading(DataFile data) {
        TextTable detected = new TextTable();
        data.detected()
                .forEach(each ->
                        detected.row("  " + each.setting(), printable(each.value()) + (each.isSet() ? " (set)" : "")));
        detected.print();
        if (!data.decisions().isEmpty()) {
            IsothermCommand.OUT.println();
            data.decisions().forEach(decision -> IsothermCommand.OUT.println("  " + printable(decision.text())));
        }
    }

    private static String labels(DataFile data, String column) {
        List<String> codes = data.valueLabels(column).entrySet().stream()
                .map(code -> code.getKey() + " = " + code.getValue())
                .toList();
        return (data.description(column) + (codes.isEmpty() ? "" : " (" + Names.list(codes) + ")")).strip();
    }

    private static String printable(String text) {
        return text.replaceAll("\\p{Cntrl}", " ");
    }

    private static String number(double value) {
        return Double.isNaN(value) ? "" : Numbers.rounded(value, DIGITS);
    }
}
