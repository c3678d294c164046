package org.isotherm.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.isotherm.numerics.AtomicFile;
import org.isotherm.numerics.RandomStream;

/** A CSV file of impacts whose true income elasticity is -0.3, laid out as the peers' own is. */
record SimulatedImpacts(int regions, int years, int scenarios) {
    /** The peers' file of this size if the folder has it, and otherwise one that is made now. */
    Path in(Path folder) {
        Path file = folder.resolve("damage-" + regions + "x" + years + "x" + scenarios + "-input.csv");
        if (!Files.exists(file)) {
            AtomicFile.write(file, this::write);
        }
        return file;
    }

    private void write(OutputStream out) throws IOException {
        StringBuilder text = new StringBuilder("region,year,rcp,ssp,impact,temperature_anomaly,gdppc,pop\n");
        for (int region = 0; region < regions; region++) {
            appendRegion(text, region);
            out.write(text.toString().getBytes(StandardCharsets.UTF_8));
            text.setLength(0);
        }
    }

    private void appendRegion(StringBuilder text, int region) {
        RandomStream random = RandomStream.of(1, region);
        String name = String.format(Locale.ROOT, "R%05d,", region);
        double wealth = 8.8 + 0.9 * random.normal();
        double size = 12 + random.normal();
        double alpha = 0.35 + 0.6 * random.normal();
        double beta = 0.06 + 0.09 * random.normal();
        for (int scenario = 0; scenario < scenarios; scenario++) {
            int rcp = scenario % 2;
            double growth = 0.7 + 1.6 * scenario / scenarios + 0.3 * random.normal();
            double slope = alpha + 0.05 * random.normal();
            for (int year = 0; year < years; year++) {
                double time = year / (years - 1.0);
                double warming =
                        Math.round(100 * ((2.4 + 2.2 * rcp) * time - 0.15 + 0.09 * Math.sin(year * year))) / 100.0;
                double income = Math.exp(wealth + growth * time + 0.03 * random.normal());
                double impact = 0.1
                        * ((slope + beta * warming) * warming + 0.08 * random.normal())
                        * Math.pow(income / 1e4, -0.3);
                text.append(name)
                        .append(2010 + year)
                        .append(",rcp")
                        .append(45 + 40 * rcp)
                        .append(",SSP")
                        .append(1 + scenario / 2)
                        .append(',')
                        .append((float) impact)
                        .append(',')
                        .append(warming)
                        .append(',')
                        .append(Math.round(10 * income) / 10.0)
                        .append(',')
                        .append(Math.round(Math.exp(size + 0.3 * time)))
                        .append('\n');
            }
        }
    }
}
