package org.isotherm.spark;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;
import org.isotherm.numerics.TemporaryFolder;
import org.isotherm.testing.SharedData;

/** Submits the job jar to Spark's standalone engine, with two executor processes, all on loopback. */
final class LocalCluster implements AutoCloseable {
    static final String TWO_EXECUTORS = "local-cluster[2,1,700]";
    private static final String LOOPBACK = "127.0.0.1";
    private static final String QUICK_START = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

    private final TemporaryFolder folder;
    private final Path home;

    /** How a job ended, and all that it printed. */
    record Ending(int status, String log) {}

    /** Makes a Spark installation from the libraries on the class path. Our own classes must come from the jar. */
    LocalCluster() throws IOException {
        folder = TemporaryFolder.create();
        home = folder.path();
        Path jars = Files.createDirectories(home.resolve("jars"));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            String name = Path.of(entry).getFileName().toString();
            if (name.endsWith(".jar")
                    && !name.matches("(org\\.isotherm|isotherm|test-support|picocli|fastcsv|duckdb|junit).*")) {
                Files.createSymbolicLink(jars.resolve(name), Path.of(entry));
            }
        }
    }

    /** The watcher gets the driver's process with each line that it prints. */
    Ending submit(String master, BiConsumer<Process, String> watcher, Object... arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-Djava.io.tmpdir=" + home));
        command.addAll(List.of(QUICK_START.split(" ")));
        command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        command.addAll(List.of(
                "-cp",
                home.resolve("jars") + File.separator + "*",
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                master));
        for (String setting : List.of(
                "driver.host=" + LOOPBACK,
                "driver.bindAddress=" + LOOPBACK,
                "ui.enabled=false",
                "master.rest.enabled=false",
                "executor.memory=700m",
                "executor.extraJavaOptions=" + QUICK_START,
                "cores.max=2",
                "scheduler.minRegisteredResourcesRatio=1",
                "scheduler.maxRegisteredResourcesWaitingTime=4min",
                "shuffle.io.retryWait=1s",
                "locality.wait=0")) {
            command.addAll(List.of("--conf", "spark." + setting));
        }
        command.add(SharedData.checkout()
                .resolve("releng/spark/target/isotherm-spark.jar")
                .toString());
        Stream.of(arguments).map(Object::toString).forEach(command::add);
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(home.toFile()).redirectErrorStream(true);
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        home.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        LOOPBACK,
                        "SPARK_LOCAL_HOSTNAME",
                        LOOPBACK,
                        "JAVA_HOME",
                        System.getProperty("java.home")));
        Process driver = builder.start();
        driver.onExit().orTimeout(8, TimeUnit.MINUTES).whenComplete((ended, late) -> stop(driver, late != null));
        StringBuilder log = new StringBuilder();
        try (BufferedReader lines = driver.inputReader()) {
            lines.lines().forEach(line -> {
                log.append(line).append('\n');
                watcher.accept(driver, line);
            });
            return new Ending(driver.waitFor(), log.toString());
        } finally {
            stop(driver, driver.isAlive());
        }
    }

    @Override
    public void close() {
        folder.close();
    }

    private static void stop(Process driver, boolean needed) {
        if (needed) {
            driver.descendants().forEach(ProcessHandle::destroyForcibly);
            driver.destroyForcibly();
        }
    }

    static List<ProcessHandle> executors(Process driver) {
        return driver.children()
                .filter(child -> child.info().command().orElse("").endsWith("java"))
                .toList();
    }
}
