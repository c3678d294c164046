package org.isotherm.health.panel;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;

/**
 * Joins raw HRS core and exit files on household and person number. A birth year that a wave lacks is taken from the
 * nearest earlier wave that has it, or else from a later one.
 *
 * @param thesisCoding only code 1 counts as having a condition, and "don't know" as not having it
 */
public record RawLayout(List<RawWave> waves, boolean thesisCoding) {
    private static final List<String> CONDITIONS = List.of("C005", "C030", "C036", "C053");
    private static final Set<Double> UNKNOWN_HEALTH = Set.of(-8.0, 8.0, 9.0);
    private static final Set<Double> NO_CONDITION = Set.of(2.0, 4.0, 5.0, 6.0);

    /** Some columns of a file, with each row's person. */
    private record Section(String title, Table table, List<String> persons) {
        static Section load(String title, TableSource source, List<String> columns, Progress progress) {
            try {
                Table table = source.load(
                        Stream.concat(Stream.of("HHID", "PN"), columns.stream()).toList(), progress);
                return new Section(
                        title,
                        table,
                        IntStream.range(0, table.rowCount())
                                .mapToObj(row -> person(table, row))
                                .toList());
            } catch (InputException e) {
                throw new InputException(title + ": " + e.getMessage(), e);
            }
        }

        // As a number, so that keys agree whether or not a file kept their leading zeros.
        private static String person(Table table, int row) {
            double id = 1000 * Numbers.parse(table.get("HHID").text(row).strip())
                    + Numbers.parse(table.get("PN").text(row).strip());
            if (Double.isNaN(id)) {
                throw new InputException("Row " + (row + 1) + " needs digits in HHID and PN.");
            }
            return Numbers.exact(id);
        }

        Supplier<String> place(int row) {
            return () -> title + ", row " + (row + 1);
        }
    }

    public RawLayout {
        waves = List.copyOf(waves);
        new Checks()
                .that(
                        waves.stream().map(RawWave::year).distinct().count() == waves.size(),
                        "A wave's year is listed twice.")
                .orThrow();
    }

    public HealthPanel read(YearlyTemperature temperatures, Progress progress) {
        Map<String, NavigableMap<Integer, Double>> births = new HashMap<>();
        Map<Integer, Section> exits = new HashMap<>();
        for (RawWave wave : waves) {
            String column = wave.core("X067_R");
            wave.preload()
                    .ifPresent(source -> addBirths(
                            Section.load("The preload file of " + wave.year(), source, List.of(column), progress),
                            column,
                            wave.year(),
                            births));
            wave.exit().ifPresent(source -> {
                List<String> columns = source.find(wave.exitBirthYear()).stream()
                        .map(ColumnInfo::name)
                        .toList();
                Section exit = Section.load("The exit file of " + wave.year(), source, columns, progress);
                columns.forEach(name -> addBirths(exit, name, wave.year(), births));
                exits.put(wave.year(), exit);
            });
        }
        PanelBuilder panel = new PanelBuilder();
        for (RawWave wave : waves) {
            int year = wave.year();
            if (wave.health().isPresent()) {
                Section core = Section.load(
                        "The health file of " + year,
                        wave.health().get(),
                        Stream.concat(Stream.of("C001"), CONDITIONS.stream())
                                .map(wave::core)
                                .toList(),
                        progress);
                double[] health = core.table.numbers(wave.core("C001"));
                List<double[]> answers = CONDITIONS.stream()
                        .map(wave::core)
                        .map(core.table::numbers)
                        .toList();
                for (int row = 0; row < health.length; row++) {
                    String person = core.persons.get(row);
                    panel.add(
                            new Observation(
                                    person,
                                    year,
                                    age(births.get(person), year),
                                    true,
                                    UNKNOWN_HEALTH.contains(health[row]) ? Double.NaN : health[row],
                                    conditions(answers, row),
                                    temperatures.in(year)),
                            core.place(row));
                }
            }
            Section exit = exits.get(year);
            for (int row = 0; exit != null && row < exit.persons.size(); row++) {
                String person = exit.persons.get(row);
                panel.add(
                        new Observation(
                                person,
                                year,
                                age(births.get(person), year),
                                false,
                                Double.NaN,
                                Double.NaN,
                                temperatures.in(year)),
                        exit.place(row));
            }
        }
        return panel.build();
    }

    private static void addBirths(
            Section section, String column, int year, Map<String, NavigableMap<Integer, Double>> births) {
        double[] values = section.table.numbers(column);
        Set<String> seen = new HashSet<>();
        for (int row = 0; row < values.length; row++) {
            String person = section.persons.get(row);
            if (!seen.add(person)) {
                throw new InputException(section.place(row).get() + ": person " + person + " occurs twice.");
            }
            // The files mark an unknown year with codes such as 0 and 9998.
            if (values[row] > 1850 && values[row] <= year) {
                births.computeIfAbsent(person, _ -> new TreeMap<>()).put(year, values[row]);
            }
        }
    }

    private static double age(NavigableMap<Integer, Double> birthByWave, int year) {
        return birthByWave == null
                ? Double.NaN
                : year
                        - Objects.requireNonNullElse(birthByWave.floorEntry(year), birthByWave.firstEntry())
                                .getValue();
    }

    private double conditions(List<double[]> answers, int row) {
        return answers.stream()
                .mapToDouble(column -> column[row])
                .map(code -> {
                    if (thesisCoding) {
                        return Double.isNaN(code) ? code : code == 1 ? 1 : 0;
                    }
                    return code == 1 || code == 3 ? 1 : NO_CONDITION.contains(code) ? 0 : Double.NaN;
                })
                .sum();
    }
}
