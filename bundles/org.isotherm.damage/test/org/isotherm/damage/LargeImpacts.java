package org.isotherm.damage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TextColumn;
import org.isotherm.numerics.RandomStream;

/** The 1.8 million simulated rows that the Lab's program was given, made again from the same NumPy random numbers. */
final class LargeImpacts {
    private static final int REGIONS = 2000;
    private static final int YEARS = 90;
    private static final int PATHWAYS = 5;
    private static final int SCENARIOS = 2 * PATHWAYS;
    private static final int ROWS = REGIONS * SCENARIOS * YEARS;
    private static final MathContext EIGHT_DIGITS = new MathContext(8);

    private final RandomStream random = RandomStream.of(1);
    private final Deque<Double> spare = new ArrayDeque<>();
    private final double[] impact = new double[ROWS];
    private final double[] warming = new double[ROWS];
    private final double[] income = new double[ROWS];
    private final double[] people = new double[ROWS];

    Table table() {
        double[] weather = normals(2 * YEARS);
        double[] common = normals(SCENARIOS);
        Arrays.setAll(
                warming,
                row -> Math.rint(100
                                * ((2.4 + 2.2 * (scenario(row) % 2)) * Math.pow(time(row), 1.1)
                                        - 0.15
                                        + 0.09 * weather[row % (2 * YEARS)]))
                        / 100);
        IntStream.range(0, REGIONS).forEach(region -> fill(region, common));
        return Table.of(
                labels("region", REGIONS, row -> row / (SCENARIOS * YEARS), "R%05d"),
                labels("rcp", 2, row -> scenario(row) % 2, "rcp%d"),
                labels("ssp", PATHWAYS, row -> scenario(row) / 2, "SSP%d"),
                new NumberColumn(
                        "year",
                        IntStream.range(0, ROWS)
                                .mapToDouble(row -> 2010 + row % YEARS)
                                .toArray()),
                new NumberColumn("impact", impact),
                new NumberColumn("temperature_anomaly", warming),
                new NumberColumn("gdppc", income),
                new NumberColumn("pop", people));
    }

    private void fill(int region, double[] common) {
        double[] traits = normals(5);
        double[] growth = normals(PATHWAYS);
        double[] cycle = normals(PATHWAYS * YEARS);
        double[] births = normals(PATHWAYS);
        double[] slopes = normals(SCENARIOS);
        double[] noise = normals(SCENARIOS * YEARS);
        for (int i = 0; i < noise.length; i++) {
            int row = region * noise.length + i;
            int pathway = scenario(row) / 2;
            double rise = 0.7 + 1.6 * pathway / (PATHWAYS - 1) + 0.3 * traits[1] + 0.25 * growth[pathway];
            double y = Math.exp(8.8 + 0.9 * traits[0] + rise * time(row) + 0.03 * cycle[pathway * YEARS + row % YEARS]);
            double slope = 0.35 + 0.6 * traits[3] + 0.03 * common[scenario(row)] + 0.05 * slopes[scenario(row)];
            double t = warming[row];
            impact[row] = new BigDecimal(
                            0.1
                                    * (slope * t + (0.06 + 0.09 * traits[4]) * t * t + 0.08 * noise[i])
                                    * Math.pow(y / 1e4, -0.3),
                            EIGHT_DIGITS)
                    .doubleValue();
            income[row] = Math.rint(10 * y) / 10;
            people[row] = Math.ceil(Math.exp(12 + traits[2] + (0.3 + 0.2 * births[pathway]) * time(row)));
        }
    }

    private static int scenario(int row) {
        return row / YEARS % SCENARIOS;
    }

    private static double time(int row) {
        return row % YEARS / (YEARS - 1.0);
    }

    private static TextColumn labels(String name, int count, IntUnaryOperator code, String format) {
        return new TextColumn(
                name,
                IntStream.range(0, ROWS).map(code).toArray(),
                IntStream.range(0, count)
                        .mapToObj(i -> String.format(Locale.ROOT, format, i))
                        .toList());
    }

    private double[] normals(int count) {
        return DoubleStream.generate(this::normal).limit(count).toArray();
    }

    /** Marsaglia's polar method, which gives two at a time. */
    private double normal() {
        while (spare.isEmpty()) {
            double a = 2 * random.uniform() - 1;
            double b = 2 * random.uniform() - 1;
            double square = a * a + b * b;
            if (square < 1 && square > 0) {
                double factor = Math.sqrt(-2 * Math.log(square) / square);
                spare.addAll(List.of(factor * b, factor * a));
            }
        }
        return spare.pop();
    }
}
