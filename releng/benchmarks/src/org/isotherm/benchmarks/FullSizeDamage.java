package org.isotherm.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Workers;

/** Times one fit of 26 million rows, from a cold start, and reports the peak memory of the process. */
final class FullSizeDamage {
    private FullSizeDamage() {}

    /** Takes a folder with 1.5 GB of room. The input stays there, for the next run. */
    static void run(Path folder, Workers workers) throws IOException {
        Files.createDirectories(folder);
        Path input = new SimulatedImpacts(24_378, 89, 12).in(folder);
        long start = System.nanoTime();
        double check = DamageCases.fit(input, folder.resolve("damage-isotherm-output.csv"), workers);
        double seconds = (System.nanoTime() - start) / 1e9;
        System.out.println("threads,seconds,heap_limit_mb,peak_resident_mb,check");
        System.out.println(workers.threads() + "," + Numbers.rounded(seconds, 3) + ","
                + (Runtime.getRuntime().maxMemory() >> 20) + "," + peakResidentMegabytes() + ","
                + Numbers.rounded(check, 8));
    }

    /** Empty where the system does not tell. */
    private static String peakResidentMegabytes() throws IOException {
        Path status = Path.of("/proc/self/status");
        return Files.exists(status)
                ? Files.readAllLines(status).stream()
                        .filter(line -> line.startsWith("VmHWM:"))
                        .map(line -> Long.toString(Long.parseLong(line.replaceAll("\\D", "")) >> 10))
                        .findFirst()
                        .orElse("")
                : "";
    }
}
