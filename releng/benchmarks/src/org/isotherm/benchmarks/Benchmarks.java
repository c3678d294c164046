package org.isotherm.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.TemporaryFolder;
import org.isotherm.numerics.Workers;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ./isotherm bench}: prints {@code case,peer,kind,seconds,check} for Isotherm and its peers. */
@Command(name = "isotherm bench", description = "Time the kernels, beside their peers where those are present.")
public final class Benchmarks implements Callable<Integer> {
    // The loosest peer stops 3e-6 short of the optimum, so only the closest one must agree.
    private static final double AGREEMENT = 1e-6;

    @Parameters(paramLabel = "CASE", description = "By default all of them.")
    List<String> names = new ArrayList<>();

    @Option(names = "--threads", paramLabel = "N", description = "By default one for each core.")
    int threads = Workers.allCores().threads();

    @Option(names = "--peers", paramLabel = "FILE", description = "The peers' runner; by default ../shared/peers/run.")
    Path runner = Path.of(System.getProperty("isotherm.checkout", "."))
            .resolve("../shared/peers/run")
            .normalize();

    @Option(names = "--alone", description = "Use the peers' inputs, but time only Isotherm.")
    boolean alone;

    @Option(
            names = "--scale",
            paramLabel = "N",
            description = "Time N times the usual size, on made inputs and without peers.")
    Optional<Integer> scale = Optional.empty();

    @Option(
            names = "--full-size",
            paramLabel = "DIR",
            description = "Only fit the emulator once to 26 million rows, which take 1.5 GB in DIR.")
    Path fullSizeFolder;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmarks())
                .setExecutionExceptionHandler((failure, _, _) -> {
                    if (!(failure instanceof InputException)) {
                        throw failure;
                    }
                    System.err.println(failure.getMessage());
                    return 2;
                })
                .execute(arguments));
    }

    @Override
    public Integer call() throws InterruptedException, IOException {
        new Checks().between("The scale", scale.orElse(1), 1, 20).orThrow();
        if (fullSizeFolder != null) {
            FullSizeDamage.run(fullSizeFolder, new Workers(threads));
            return 0;
        }
        Map<String, BenchmarkCase> cases = new LinkedHashMap<>();
        Stream.of(
                        MacroCases.all(),
                        RegionalCases.all(),
                        HealthCases.all(),
                        DamageCases.all(),
                        PanelCases.all(),
                        GridCases.all(),
                        ValuationCases.all(),
                        AnalysisCases.all())
                .flatMap(List::stream)
                .forEach(each -> cases.put(each.name(), each));
        for (String name : names) {
            if (!cases.containsKey(name)) {
                throw new InputException("There is no case '" + name + "'. " + Names.suggest(name, cases.keySet()));
            }
        }
        Workers workers = new Workers(threads);
        System.out.println("case,peer,kind,seconds,check");
        boolean agreed = true;
        for (String name : names.isEmpty() ? cases.keySet() : names) {
            agreed &= run(cases.get(name), workers);
        }
        return agreed ? 0 : 1;
    }

    private boolean run(BenchmarkCase benchmark, Workers workers) throws InterruptedException {
        Optional<Peers> peers = Optional.of(runner)
                .filter(file -> scale.isEmpty() && Files.exists(file))
                .map(Peers::new);
        try (TemporaryFolder work = TemporaryFolder.create()) {
            List<String> rows = peers.isPresent() && Peers.CASES.contains(benchmark.name())
                    ? peers.get().run(benchmark.name(), work.path(), alone)
                    : List.of();
            Timing ours = Timing.of(benchmark
                    .preparation()
                    .apply(new BenchmarkCase.Setup(
                            workers, work.path(), peers.flatMap(Peers::referenceData), scale.orElse(1))));
            System.out.println(String.join(
                    ",",
                    benchmark.name(),
                    "isotherm",
                    threads + "-thread",
                    Numbers.rounded(ours.seconds(), 4),
                    Numbers.rounded(ours.check(), 10)));
            if (benchmark.name().equals(GridCases.NAME) && !alone && scale.isEmpty()) {
                rows = Peers.xarray(work.path());
            }
            rows.forEach(System.out::println);
            // A study's steps run on threads of their own, whose allocations are not counted.
            if (scale.isPresent() && threads == 1 && Peers.CASES.contains(benchmark.name())) {
                System.err.println(
                        benchmark.name() + " allocates " + Numbers.rounded(ours.allocatedBytes() / 1e6, 3) + " MB.");
            }
            boolean agrees = rows.isEmpty()
                    || rows.stream()
                            .anyMatch(row ->
                                    Math.abs(ours.check() / Double.parseDouble(row.substring(row.lastIndexOf(',') + 1))
                                                    - 1)
                                            <= AGREEMENT);
            if (!agrees) {
                System.err.println("The check value of " + benchmark.name() + " differs from that of every peer.");
            }
            return agrees;
        }
    }
}
