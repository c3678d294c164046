package org.isotherm.spark;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkThrowable;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.isotherm.damage.files.Configuration;
import org.isotherm.damage.files.LabFiles;
import org.isotherm.damage.files.LabYaml;
import org.isotherm.damage.fit.EmulatorFitter;
import org.isotherm.damage.fit.Fit;
import org.isotherm.damage.fit.Method;
import org.isotherm.damage.standard.Shards;
import org.isotherm.numerics.AtomicFile;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.SolveException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Fits a damage emulator on Spark, and writes the files that the workbench would. */
@Command(
        name = "spark-submit isotherm-spark.jar",
        description = "Fits a damage emulator on Spark.",
        sortOptions = false)
public final class EmulatorJob implements Callable<Integer> {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    @Parameters(paramLabel = "CONFIG", description = "A YAML file from the workbench or the Climate Impact Lab.")
    private java.nio.file.Path configurationFile;

    @Option(names = "--out", required = true, paramLabel = "FOLDER", description = "Where the files go.")
    private String output;

    @Option(
            names = "--data",
            paramLabel = "PATH",
            description = "A file, folder or glob of impacts; by default the configuration's data.source.")
    private String data;

    @Option(
            names = "--format",
            description = "csv or parquet; by default what the configuration or the files' names say.")
    private ImpactFiles.Format format;

    @Option(
            names = "--preset",
            description = "recommended (the default), lab or documented, for what the configuration does not state.")
    private Method.Preset preset = Method.Preset.RECOMMENDED;

    @Option(
            names = "--shards",
            paramLabel = "N",
            description = "The tasks of each pass; by default one for every million rows.")
    private Integer shardCount;

    @Option(names = "--help", usageHelp = true, description = "Shows this help.")
    private boolean help;

    public static void main(String[] arguments) {
        int status = new CommandLine(new EmulatorJob())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((error, _, _) -> explain(error))
                .execute(arguments);
        // On a cluster, an exit of its own would count as a failure even with status 0.
        if (status != 0) {
            System.exit(status);
        }
    }

    /** Finds our own message under Spark's wrappings. */
    private static int explain(Exception error) throws Exception {
        for (Throwable cause = error; cause != null; cause = cause.getCause()) {
            if (cause instanceof InputException || cause instanceof SolveException) {
                say(cause.getMessage());
                return cause instanceof InputException ? BAD_INPUT : FAILED;
            }
        }
        if (error instanceof SparkThrowable || error instanceof IOException) {
            for (Throwable cause = error; cause != null; cause = cause.getCause()) {
                say(String.valueOf(cause.getMessage()).lines().findFirst().orElse(""));
            }
            return FAILED;
        }
        throw error;
    }

    private static void say(String message) {
        System.err.println("isotherm: " + message);
    }

    @Override
    public Integer call() throws IOException {
        LabYaml.Imported imported = LabYaml.read(configurationFile, preset);
        String source = data == null ? imported.source() : data;
        new Checks()
                .that(!source.isEmpty(), "The configuration names no data.source. Give --data.")
                .that(shardCount == null || shardCount > 0, "--shards must be at least 1.")
                .orThrow();
        imported.notices().forEach(EmulatorJob::say);

        SparkSession session =
                SparkSession.builder().appName("Isotherm damage emulator").getOrCreate();
        try (JavaSparkContext spark = new JavaSparkContext(session.sparkContext())) {
            ImpactFiles impacts = new ImpactFiles(session, source);
            ImpactFiles.Format found =
                    Optional.ofNullable(format).orElseGet(() -> impacts.format(data == null ? imported.format() : ""));
            Path folder = new Path(output);
            FileSystem files = folder.getFileSystem(spark.hadoopConfiguration());
            if (!files.mkdirs(folder)) {
                throw new InputException("Cannot make the folder " + folder + ".");
            }
            say("Reading the impacts");
            Dataset<Row> rows = impacts.rows(found);
            Configuration configuration = imported.configuration().on(source, List.of(rows.columns()));
            Shards shards = new SparkShards(
                    spark,
                    impacts.batches(rows, configuration.columns()),
                    configuration.columns(),
                    shardCount == null ? OptionalInt.empty() : OptionalInt.of(shardCount));
            Fit fit = EmulatorFitter.fit(
                    shards,
                    configuration.fit(),
                    (_, activity) -> Optional.ofNullable(activity).ifPresent(EmulatorJob::say));
            write(LabFiles.of(fit, configuration, Instant.now()), files, folder);
            fit.warnings().forEach(warning -> say(warning.message()));
            System.out.println("gamma " + Numbers.exact(fit.elasticity().gamma()) + ", standard error "
                    + Numbers.exact(fit.elasticity().standardError()) + "; "
                    + fit.regions().size() + " regions from " + fit.rows() + " rows, written to " + folder);
        }
        return 0;
    }

    /** Earlier files are replaced only once all new ones are complete. */
    private static void write(Map<String, AtomicFile.Content> contents, FileSystem files, Path folder)
            throws IOException {
        files.setWriteChecksum(false);
        for (Map.Entry<String, AtomicFile.Content> file : contents.entrySet()) {
            try (OutputStream out = files.create(draft(folder, file.getKey()))) {
                file.getValue().writeTo(out);
            }
        }
        for (String name : contents.keySet()) {
            Path target = new Path(folder, name);
            files.delete(target, false);
            if (!files.rename(draft(folder, name), target)) {
                throw new IOException("Cannot rename " + draft(folder, name) + " to " + target + ".");
            }
        }
    }

    private static Path draft(Path folder, String name) {
        return new Path(folder, "_" + name + ".part");
    }
}
