package org.isotherm.valuation.climate;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.Table;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Quantiles;
import org.isotherm.numerics.Subject;
import org.isotherm.valuation.tables.Rows;

/** The sets of parameters with which the climate model runs. They never change. */
public final class Members {
    /** Keeps the runs within a few hundred megabytes. */
    private static final int MOST = 10_000;

    private static final String NAME = "member";
    private static final String OWNER = "the members";

    private final List<String> names;
    private final Map<MemberParameter, double[]> columns = new EnumMap<>(MemberParameter.class);

    private Members(List<String> names, Function<MemberParameter, double[]> column) {
        this.names = names;
        Stream.of(MemberParameter.values()).forEach(parameter -> columns.put(parameter, column.apply(parameter)));
    }

    /** Returns the members of {@link Calibration#V1}. */
    public static Members builtIn() {
        return builtIn(Calibration.V1);
    }

    public static Members builtIn(Calibration calibration) {
        return of(calibration.getTable(), calibration);
    }

    /** A parameter without a column takes its median in {@link Calibration#V1}. */
    public static Members of(Table table) {
        return of(table, Calibration.V1);
    }

    /** A parameter without a column takes its median in {@code calibration}. */
    public static Members of(Table table, Calibration calibration) {
        List<String> known = Stream.concat(
                        Stream.of(NAME), Stream.of(MemberParameter.values()).map(MemberParameter::column))
                .toList();
        for (String column : table.names()) {
            if (known.stream()
                    .flatMap(name -> table.find(name).stream())
                    .noneMatch(found -> found.name().equals(column))) {
                throw new InputException(
                                "The members have the unknown column '" + column + "'. " + Names.suggest(column, known))
                        .withSubject(Subject.ofParameter("members"));
            }
        }
        int count = table.rowCount();
        new Checks()
                .that(count > 0, "The table of members has no rows.")
                .that(count <= MOST, "The table has " + count + " members, and at most " + MOST + " can run.")
                .that(
                        absentFrom(table).size() < MemberParameter.values().length,
                        "The table of members has no column of a parameter.")
                .orThrow();
        return new Members(
                table.find(NAME).isPresent()
                        ? Rows.names(table, NAME, OWNER)
                        : IntStream.rangeClosed(1, count)
                                .mapToObj(Integer::toString)
                                .toList(),
                parameter -> {
                    if (table.find(parameter.column()).isEmpty()) {
                        double median = median(calibration.getTable().numbers(parameter.column()));
                        return DoubleStream.generate(() -> median).limit(count).toArray();
                    }
                    return parameter.mustBePositive()
                            ? Rows.positive(table, parameter.column(), OWNER)
                            : Rows.finite(table, parameter.column(), OWNER);
                });
    }

    /** The parameters for which a table has no column. */
    public static List<String> absentFrom(Table table) {
        return Stream.of(MemberParameter.values())
                .map(MemberParameter::column)
                .filter(column -> table.find(column).isEmpty())
                .toList();
    }

    private static double median(double[] values) {
        return Quantiles.LINEAR.of(Arrays.stream(values).sorted().toArray(), 0.5);
    }

    /** One member, with the median of each parameter. */
    public Members central() {
        return new Members(List.of("central"), parameter -> new double[] {median(get(parameter))});
    }

    /** The central member with another equilibrium sensitivity, in °C. */
    public Members central(double sensitivity) {
        new Checks().positive("climateSensitivity", sensitivity).orThrow();
        Members central = central();
        return new Members(
                central.names,
                parameter -> parameter == MemberParameter.CLIMATE_SENSITIVITY
                        ? new double[] {sensitivity}
                        : central.get(parameter));
    }

    /** The members from one place up to, but without, another. */
    Members slice(int from, int to) {
        return new Members(names.subList(from, to), parameter -> Arrays.copyOfRange(get(parameter), from, to));
    }

    public int count() {
        return names.size();
    }

    public List<String> names() {
        return names;
    }

    /** One value for each member: the array itself, not a copy. */
    public double[] get(MemberParameter parameter) {
        return columns.get(parameter);
    }
}
