package org.isotherm.solver.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.csv.CsvExport;
import org.isotherm.data.export.TableExport;
import org.isotherm.numerics.AtomicFile;
import org.isotherm.numerics.Progress;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.export.ExportNote;
import org.isotherm.results.export.FigureExport;
import org.isotherm.results.export.HtmlReport;
import org.isotherm.results.export.Report;
import org.isotherm.results.export.TableFormatter;
import org.isotherm.results.figure.Figure;
import org.isotherm.results.figure.Plate;
import org.isotherm.results.figure.Sheet;
import org.isotherm.results.figure.View;
import org.isotherm.solver.Digests;
import org.isotherm.solver.Run;

/** Writes a run's files into the staging folder, on the run's threads. */
final class Staging {
    private final Path folder;
    private final Formats formats;
    private final List<Task> tasks = new ArrayList<>();

    /** One file, by its path in the output folder. */
    private record Task(String path, Consumer<Path> writer) {}

    Staging(Path folder, Formats formats) {
        this.folder = folder;
        this.formats = formats;
    }

    List<RunRecord.Output> write(Run run, String source, Progress progress) {
        Report report = RunReport.of(run, source.replaceFirst(".*[/\\\\]", ""));
        report.sections()
                .forEach(section ->
                        section.result().ifPresent(result -> addResult(section.name(), result, report.title())));
        int steps = tasks.size();
        add("report.html", out -> HtmlReport.write(report, RunReport.outline(run), this::drawing, out));
        ResultTable summary = report.summary();
        addTable(
                "summary",
                summary,
                ExportNote.compose(summary, Result.builder().build(), report.title(), List.of()),
                Set.of());
        AtomicInteger done = new AtomicInteger();
        IntFunction<RunRecord.Output> writer = task -> {
            progress.report(done.getAndIncrement(), tasks.size(), "files");
            Path file = folder.resolve(tasks.get(task).path);
            file.getParent().toFile().mkdirs();
            tasks.get(task).writer.accept(file);
            return new RunRecord.Output(tasks.get(task).path, Digests.ofFile(file));
        };
        // The report comes last, since it takes the drawings from their files.
        return Stream.concat(
                        run.workers().map(steps, writer).stream(),
                        IntStream.range(steps, tasks.size()).mapToObj(writer))
                .toList();
    }

    private void addResult(String stepName, Result result, String studyTitle) {
        String step = stepName + "/";
        Set<String> own = result.attachments().stream()
                .map(file -> step + file.fileName())
                .collect(Collectors.toSet());
        result.tables()
                .forEach(table -> addTable(
                        step + table.name(),
                        table,
                        ExportNote.compose(table, result, studyTitle, List.of(stepName)),
                        own));
        result.attachments().forEach(file -> add(step + file.fileName(), file.content()));
        for (Figure figure : result.figures()) {
            for (FigureExport format : FigureExport.values()) {
                Figure drawn = format == FigureExport.PNG
                                && formats.dotsPerInch().isPresent()
                        ? Plate.of(
                                figure,
                                View.WHOLE,
                                Sheet.of(figure).at(formats.dotsPerInch().getAsInt()))
                        : figure;
                String path = step + figure.name() + "." + format.extension();
                if ((format == FigureExport.SVG || formats.figures().contains(format)) && !own.contains(path)) {
                    add(path, out -> format.write(drawn, out));
                }
            }
        }
    }

    /** A file that the step writes itself keeps its name. */
    private void addTable(String stem, ResultTable table, String note, Set<String> taken) {
        add(stem + ".csv", out -> CsvExport.write(table.table(), out));
        Arrays.stream(TableExport.values())
                .filter(format -> format != TableExport.CSV
                        && formats.tables().contains(format)
                        && !taken.contains(stem + "." + format.extension()))
                .forEach(format -> tasks.add(new Task(
                        stem + "." + format.extension(),
                        file -> format.write(table.table(), TableFormatter.format(table, note), file))));
    }

    private void add(String path, AtomicFile.Content content) {
        tasks.add(new Task(path, file -> {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                content.writeTo(out);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }));
    }

    private byte[] drawing(Report.Section section, Figure figure) {
        try {
            return Files.readAllBytes(folder.resolve(section.name()).resolve(figure.name() + ".svg"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
