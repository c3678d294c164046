package org.isotherm.solver.kept;

import com.google.gson.JsonIOException;
import java.io.BufferedInputStream;
import java.io.BufferedWriter;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.isotherm.data.Table;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.AtomicFile;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.SolveException;
import org.isotherm.results.Result;
import org.isotherm.solver.Digests;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.Plan;
import org.isotherm.solver.ResultSource;
import org.isotherm.solver.Solver;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;
import org.osgi.framework.FrameworkUtil;

/**
 * What steps showed, in a folder with a zip of JSON for each. It is a cache: an entry that is absent or damaged only
 * means running again. Any thread, and any number of programs, may use one folder.
 */
public final class ResultStore implements ResultSource {
    private static final String ENDING = ".zip";

    private final Path folder;
    private final LongSupplier mostBytes;
    private final Function<Class<?>, String> versions;

    public ResultStore(Path folder, LongSupplier mostBytes) {
        this(
                folder,
                mostBytes,
                type -> FrameworkUtil.getBundle(type).getVersion().toString());
    }

    /** {@code versions} gives the version of the code that a class belongs to. */
    public ResultStore(Path folder, LongSupplier mostBytes, Function<Class<?>, String> versions) {
        this.folder = folder;
        this.mostBytes = mostBytes;
        this.versions = versions;
    }

    /** Whether running the step again would end the same way. */
    public static boolean isWorthKeeping(Outcome outcome) {
        return outcome.status() != Outcome.Status.CANCELLED
                && outcome.result().flatMap(result -> result.value(Kept.class)).isEmpty()
                && outcome.cause()
                        .filter(cause -> !(cause instanceof InputException || cause instanceof SolveException))
                        .isEmpty();
    }

    /** Throws an {@link InputException} if the folder cannot be written. */
    public void put(Plan plan, String step, Outcome outcome) {
        Optional<Path> file = fileOf(plan, step);
        if (file.isEmpty() || mostBytes.getAsLong() == 0) {
            return;
        }
        folder.toFile().mkdirs();
        Optional<List<Table>> saved = outcome.result()
                .flatMap(result -> plan.catalog()
                        .kindOf(plan.graph().step(step))
                        .flatMap(StepKind::restorer)
                        .map(restorer -> restorer.save(result)));
        AtomicFile.write(file.get(), out -> {
            ZipOutputStream zip = new ZipOutputStream(out);
            zip.setLevel(Deflater.BEST_SPEED);
            write(zip, "result.json", Entry.of(outcome, plan.graph().withUpstream(List.of(step))));
            if (saved.isPresent()) {
                write(zip, "values.json", saved.get().toArray(Table[]::new));
            }
            zip.finish();
        });
    }

    private static void write(ZipOutputStream zip, String name, Object content) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        Writer text = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8));
        try {
            ResultJson.GSON.toJson(content, text);
        } catch (JsonIOException e) {
            throw new IOException(e.getCause());
        }
        text.flush();
    }

    /** How the step ended when it last ran as it stands in this plan. The result has no values for later steps. */
    public Optional<Outcome> recall(Plan plan, String step) {
        return read(plan, step, zip -> next(zip, Entry.class).outcome(plan.fingerprint(step)));
    }

    @Override
    public Optional<Result> restore(Plan plan, String name, StepContext context) {
        Step step = plan.graph().step(name);
        return plan.catalog()
                .kindOf(step)
                .flatMap(StepKind::restorer)
                .flatMap(restorer -> read(plan, name, zip -> {
                    Entry entry = next(zip, Entry.class);
                    return entry.result(restorer.restore(step, List.of(next(zip, Table[].class)), context));
                }));
    }

    private interface Reading<T> {
        T from(ZipInputStream zip) throws IOException;
    }

    private <T> Optional<T> read(Plan plan, String step, Reading<T> reading) {
        return fileOf(plan, step).flatMap(file -> {
            try (ZipInputStream zip = new ZipInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
                T value = reading.from(zip);
                file.toFile().setLastModified(System.currentTimeMillis());
                return Optional.of(value);
            } catch (IOException | RuntimeException _) {
                return Optional.empty();
            }
        });
    }

    private static <T> T next(ZipInputStream zip, Class<T> type) throws IOException {
        if (zip.getNextEntry() == null) {
            throw new EOFException();
        }
        T value = ResultJson.GSON.fromJson(new InputStreamReader(zip, StandardCharsets.UTF_8), type);
        // This checks the entry's checksum.
        zip.closeEntry();
        return value;
    }

    /** Empty if the step's files cannot be read, or are no longer those of the plan. */
    private Optional<Path> fileOf(Plan plan, String step) {
        try {
            String key = Digests.ofText(versions.apply(Solver.class)
                    + plan.fingerprint(step)
                    + plan.graph().withUpstream(List.of(step)).stream()
                            .map(name -> versions.apply(plan.graph().step(name).getClass()))
                            .collect(Collectors.joining("\n")));
            plan.checkFilesUnchanged(step);
            return Optional.of(folder.resolve(key + ENDING));
        } catch (InputException _) {
            return Optional.empty();
        }
    }

    private List<File> files() {
        return Stream.ofNullable(folder.toFile().listFiles((_, name) -> name.endsWith(ENDING) || name.endsWith(".tmp")))
                .flatMap(Stream::of)
                .toList();
    }

    public long bytes() {
        return files().stream().mapToLong(File::length).sum();
    }

    /** Removes the entries that were used least recently, until the rest fit the limit. */
    public void trim() {
        long room = mostBytes.getAsLong();
        for (Map.Entry<File, Long> dated : files().stream()
                .map(file -> Map.entry(file, -file.lastModified()))
                .sorted(Map.Entry.comparingByValue())
                .toList()) {
            long size = dated.getKey().length();
            if (size <= room) {
                room -= size;
            } else {
                dated.getKey().delete();
            }
        }
    }

    public void clear() {
        files().forEach(File::delete);
    }
}
