package org.isotherm.valuation.emissions;

import java.text.Normalizer;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Interpolation;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Vectors;

/**
 * The world's emissions in a table with a row for each year and a column for each gas, such as "CO2 (Mt)".
 *
 * @param withoutUnit the gases whose columns state no unit, and so count in the gas's own
 * @param unused the other columns
 */
public record YearlyEmissions(List<OwnEmissions> gases, List<Gas> withoutUnit, List<String> unused) {
    private static final String YEAR = "year";
    private static final Pattern HEADING =
            Pattern.compile("(?i)(?:CO2|CH4|N2O)(?:[ _]emissions)?(?:\\s*[(\\[](.+)[)\\]]|[ _]([kmg]t))?");
    private static final Map<Gas, String> WORDS =
            Map.of(Gas.CO2, "carbon[ _]dioxide", Gas.CH4, "methane", Gas.N2O, "nitrous[ _]oxide");

    /** Whether the table has this layout, and not that of IAMC. */
    public static boolean fits(TableSource table) {
        return table.find(YEAR).isPresent() && table.find("Variable").isEmpty();
    }

    public static YearlyEmissions read(TableSource source, Progress progress) {
        Map<Gas, String> columns = new EnumMap<>(Gas.class);
        for (Gas gas : Gas.values()) {
            findColumn(source, gas).ifPresent(column -> columns.put(gas, column));
        }
        if (columns.isEmpty()) {
            throw new InputException(
                            "The emissions have no column CO2, CH4 or N2O. Name one as in 'CO2 (Gt)'. Their columns are "
                                    + Names.list(source.names()) + ".")
                    .withSubject(Subject.ofParameter("data"));
        }
        List<String> used = Stream.concat(Stream.of(source.column(YEAR).name()), columns.values().stream())
                .toList();
        Table table = source.load(used, progress);
        return new YearlyEmissions(
                columns.keySet().stream()
                        .map(gas -> emissions(table, source.column(columns.get(gas)), gas))
                        .toList(),
                columns.keySet().stream()
                        .filter(gas -> findUnit(source.column(columns.get(gas))).isEmpty())
                        .toList(),
                source.names().stream().filter(name -> !used.contains(name)).toList());
    }

    private static OwnEmissions emissions(Table table, ColumnInfo column, Gas gas) {
        return OwnEmissions.of(gas, points(table, column.name(), computeFactor(column, gas)));
    }

    private static double computeFactor(ColumnInfo column, Gas gas) {
        return findUnit(column)
                .map(stated -> EmissionUnits.factorInHeading(column.name(), stated, gas))
                .orElse(1.0);
    }

    /** A unit that the dataset declares overrides the one in the heading. */
    private static Optional<String> findUnit(ColumnInfo column) {
        return Optional.of(column.unit()).filter(unit -> !unit.isBlank()).or(() -> unit(column.name()));
    }

    /** Returns every unit that the column of {@code emissions} could have, with the emissions that it would imply. */
    public static Map<String, OwnEmissions> reinterpretUnits(TableSource source, OwnEmissions emissions) {
        Gas gas = emissions.gas();
        ColumnInfo column = source.column(findColumn(source, gas).orElseThrow());
        double factor = computeFactor(column, gas);
        return Stream.of("t", "kt", "Mt", "Gt")
                .flatMap(mass -> gas == Gas.CO2 ? Stream.of(mass, mass + " C") : Stream.of(mass))
                .collect(Collectors.toMap(
                        unit -> unit,
                        unit -> new OwnEmissions(
                                gas,
                                new Interpolation(
                                        emissions.data().x(),
                                        Vectors.scaled(
                                                emissions.data().y(),
                                                EmissionUnits.factorInHeading(column.name(), unit, gas) / factor)))));
    }

    /** With digits for subscripts, and formulas for the names of gases. */
    private static String plain(String name) {
        String text = Normalizer.normalize(name, Normalizer.Form.NFKC).strip();
        for (Gas gas : Gas.values()) {
            text = text.replaceAll("(?i)" + WORDS.get(gas), gas.name());
        }
        return text;
    }

    /** In brackets, or at the end of a name such as co2_mt, which programs often put in lower case. */
    private static Optional<String> unit(String column) {
        return HEADING.matcher(plain(column))
                .results()
                .findFirst()
                .flatMap(heading -> Optional.ofNullable(heading.group(1))
                        .or(() -> Optional.ofNullable(heading.group(2))
                                .map(suffix -> suffix.toLowerCase(Locale.ROOT)
                                        .replace('m', 'M')
                                        .replace('g', 'G'))));
    }

    /** A gas that the table seems to have must not fall back on the background unnoticed. */
    public static Optional<String> findColumn(TableSource table, Gas gas) {
        List<String> mentioning = table.names().stream()
                .filter(name -> plain(name)
                        .replaceFirst("[(\\[].*", "")
                        .toUpperCase(Locale.ROOT)
                        .contains(gas.name()))
                .toList();
        List<String> named = mentioning.stream()
                .filter(name -> HEADING.matcher(plain(name)).matches())
                .toList();
        if (named.size() > 1 || named.isEmpty() && !mentioning.isEmpty()) {
            throw new InputException((mentioning.size() == 1
                                    ? "It is unclear whether this column holds all "
                                    : "It is unclear which column holds all ")
                            + gas + ": " + Names.list(mentioning) + ". Name the one that does as in '" + gas + " ("
                            + gas.unit()
                            + ")'.")
                    .withSubject(Subject.ofParameter("data"));
        }
        return named.stream().findFirst();
    }

    /** Without blank cells. */
    private static SortedMap<Integer, Double> points(Table table, String column, double factor) {
        double[] amounts = table.numbers(column);
        double[] years = table.numbers(YEAR);
        SortedMap<Integer, Double> points = new TreeMap<>();
        for (int row = 0; row < years.length; row++) {
            if (Double.isNaN(amounts[row])) {
                continue;
            }
            if (Double.isInfinite(amounts[row])) {
                throw new InputException("In row " + (row + 1) + " of the emissions, '" + column + "' is infinite.")
                        .withSubject(Subject.ofParameter("data"));
            }
            if (years[row] != (int) years[row]) {
                throw new InputException("Row " + (row + 1) + " of the emissions has no whole year.")
                        .withSubject(Subject.ofParameter("data"));
            }
            if (points.put((int) years[row], amounts[row] * factor) != null) {
                throw new InputException("The emissions have several rows for " + (int) years[row]
                                + ". Filter them to the world and to one scenario.")
                        .withSubject(Subject.ofParameter("data"));
            }
        }
        if (points.isEmpty()) {
            throw new InputException(
                            "The column '" + column + "' of the emissions has no values. Fill it, or leave it out.")
                    .withSubject(Subject.ofParameter("data"));
        }
        return points;
    }
}
