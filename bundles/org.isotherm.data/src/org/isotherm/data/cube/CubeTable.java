package org.isotherm.data.cube;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isotherm.data.Column;
import org.isotherm.data.ColumnType;
import org.isotherm.data.Decision;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.ReadOptions;
import org.isotherm.data.Table;
import org.isotherm.data.TextColumn;
import org.isotherm.data.read.FileTable;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Subject;

/** A cube as a long table: one row for each combination of its dimensions in which some variable has a value. */
public final class CubeTable extends FileTable {
    private final Supplier<Cube> opener;
    private final Map<String, String> descriptions = new HashMap<>();
    private final List<String> asText;

    public CubeTable(Path path, Supplier<Cube> opener, ReadOptions options) {
        super(path.toString());
        this.opener = opener;
        asText = options.textColumns();
        try (Cube cube = opener.get()) {
            CubeLayout layout = CubeLayout.of(cube);
            found("format", cube.contents().format(), false);
            for (Dimension dimension : layout.dimensions()) {
                Column labels = cube.labels(dimension);
                add(dimension.name(), labels.type() == ColumnType.TEXT);
                found(
                        "dimension " + dimension.name(),
                        extent(labels)
                                + cube.coordinate(dimension)
                                        .filter(TimeUnits::givesDates)
                                        .map(time -> ", " + TimeUnits.of(time).calendar() + " calendar")
                                        .orElse(""),
                        false);
                cube.coordinate(dimension).ifPresent(this::describe);
            }
            for (Variable variable : layout.columns()) {
                add(variable.name(), variable.isText() || TimeUnits.givesDates(variable));
                describe(variable);
                found(
                        "variable " + variable.name(),
                        ((variable.dimensions().isEmpty()
                                                ? "(one value) "
                                                : variable.dimensions().stream()
                                                        .map(Dimension::name)
                                                        .collect(Collectors.joining(", ", "(", ") ")))
                                        + variable.description())
                                .strip(),
                        false);
            }
            remark(cube, layout);
        }
    }

    private void add(String name, boolean text) {
        addColumn(name, text || asText.stream().anyMatch(name::equalsIgnoreCase) ? ColumnType.TEXT : ColumnType.NUMBER);
    }

    private static String extent(Column labels) {
        IntFunction<String> label = place -> labels instanceof NumberColumn numbers
                ? Numbers.rounded(numbers.values()[place], 6)
                : labels.text(place);
        return switch (labels.size()) {
            case 0 -> "no values";
            case 1 -> "only " + label.apply(0);
            default -> labels.size() + " values, " + label.apply(0) + " to " + label.apply(labels.size() - 1);
        };
    }

    private void describe(Variable variable) {
        descriptions.put(variable.name(), variable.description());
        if (TimeUnits.isTime(variable) && !TimeUnits.givesDates(variable)) {
            warn(Diagnostic.of(
                            "data.undated-time",
                            "'" + variable.name() + "' stays a number, since '"
                                    + (variable.units() + " "
                                                    + variable.attributes().text("calendar"))
                                            .strip() + "' gives no dates.")
                    .withSubject(Subject.ofColumn(variable.name())));
        }
    }

    private void remark(Cube cube, CubeLayout layout) {
        if (cube.variables().stream()
                .anyMatch(variable ->
                        variable.dimensions().size() == 1 && variable.units().equals("degrees_north"))) {
            decided(new Decision(
                    "Grid",
                    "cells are listed, and not averaged",
                    "this is a plain dataset; the step Climate grid averages them by country or region"));
        }
        if (!layout.geometry().isEmpty()) {
            decided(new Decision(
                    "Bounds",
                    "no column is made of "
                            + Names.list(layout.geometry().stream()
                                    .map(Variable::name)
                                    .toList()),
                    "bounds and projections describe the cells and are no data"));
        }
        if (!cube.contents().leftOut().isEmpty()) {
            warn(Diagnostic.of(
                    "data.unread-variables",
                    "These parts of the file are not read: "
                            + Names.list(cube.contents().leftOut()) + "."));
        }
        List<String> further = layout.dimensions().stream()
                .filter(dimension -> dimension.length() > 1
                        && !layout.data().getFirst().dimensions().contains(dimension))
                .map(Dimension::name)
                .toList();
        if (!further.isEmpty()) {
            warn(Diagnostic.of(
                    "data.repeated-values",
                    "Each value of '" + layout.data().getFirst().name() + "' is repeated for every "
                            + String.join(" and ", further)
                            + ", which only other variables have. Filter the rows to count it once."));
        }
        for (Variable variable : layout.data()) {
            if (Arrays.stream(variable.attributes().numbers("_FillValue")).anyMatch(mark -> mark == 0)) {
                warn(Diagnostic.of(
                                "data.zero-fill-value",
                                "The fill value of '" + variable.name() + "' is 0, so its zeros are read as missing.")
                        .withSubject(Subject.ofColumn(variable.name())));
            }
        }
    }

    @Override
    public String description(String column) {
        return descriptions.getOrDefault(column, "");
    }

    @Override
    public void scan(List<String> names, Progress progress, Consumer<Table> consumer) {
        List<String> distinct = names.stream().distinct().toList();
        List<String> stored = distinct.stream().map(name -> column(name).name()).toList();
        try (Cube cube = opener.get()) {
            if (!stored.stream()
                    .allMatch(name -> cube.find(name).isPresent()
                            || CubeLayout.of(cube).dimensions().stream()
                                    .anyMatch(dimension -> dimension.name().equals(name)))) {
                throw new InputException(origin() + " has changed since it was opened. Run again.");
            }
            new CubeScan(cube, progress)
                    .run(
                            stored,
                            distinct,
                            batch -> consumer.accept(new Table(
                                    batch.content().stream().map(this::typed).toList())));
        }
    }

    private Column typed(Column values) {
        return values.type() == column(values.name()).type()
                ? values
                : TextColumn.of(
                        values.name(),
                        IntStream.range(0, values.size()).mapToObj(values::text).toList());
    }
}
