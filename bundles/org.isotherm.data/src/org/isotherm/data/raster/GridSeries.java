package org.isotherm.data.raster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isotherm.data.Column;
import org.isotherm.data.Finding;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.cube.Cube;
import org.isotherm.data.read.Cubes;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Progress;

/** The files of a source in the order of their times, and what is added to their values. It holds nothing open. */
final class GridSeries {
    private static final double FREEZING = 273.15;
    /** A change of temperature is in K too, and stays far below this. */
    private static final double LEAST_KELVIN = 100;

    private static final String KELVIN = "(?i)((deg|degrees?)[_ ]?)?(k|kelvins?)";

    final GridSource source;
    final List<Path> files;
    /** For its grid and attributes only, since its file is closed. */
    final Field first;

    final Optional<Timeline> timeline;
    /** The climatology of each month in each cell, or none. */
    final List<double[]> normals;

    final double shift;
    final boolean hasUnusedClimatology;

    /** The values of one step in each cell. */
    record Snapshot(int step, double[] values) {}

    private record Dated(Path file, StepTimes times) {}

    GridSeries(GridSource source, Progress progress) {
        this.source = source;
        List<Path> found = cubesIn(source.path());
        boolean inKelvin;
        try (Cube cube = Cubes.open(found.getFirst())) {
            first = field(cube);
            List<Dated> dated = found.size() == 1 && first.steps() == 1 ? List.of() : dated(found, progress);
            files = dated.isEmpty() ? found : dated.stream().map(Dated::file).toList();
            timeline = dated.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Timeline(
                            new StepTimes(
                                    dated.getFirst().times().calendar(),
                                    dated.stream()
                                            .flatMapToLong(each ->
                                                    Arrays.stream(each.times().instants()))
                                            .toArray()),
                            source.path().toString()));
            normals = source.climatology()
                    .map(name -> normals(cube, name, progress))
                    .orElse(List.of());
            inKelvin = source.climatology()
                    .flatMap(cube::find)
                    .filter(normal -> !normal.units().isEmpty())
                    .orElse(first.variable)
                    .units()
                    .matches(KELVIN);
            hasUnusedClimatology = normals.isEmpty()
                    && !source.variable().equals("climatology")
                    && Field.variablesIn(cube).contains("climatology");
        }
        shift = source.kelvin().orElseGet(() -> inKelvin && isAbsolute(progress)) ? -FREEZING : 0;
    }

    private boolean isAbsolute(Progress progress) {
        try (Cube cube = Cubes.open(files.getFirst())) {
            // Where each chunk holds a long series, one whole map would take as long to read as the file.
            if (normals.isEmpty()
                    && Arrays.stream(field(cube).corner(progress)).allMatch(value -> value > LEAST_KELVIN)) {
                return true;
            }
        }
        return Arrays.stream(firstMap(progress).values())
                        .filter(Double::isFinite)
                        .average()
                        .orElseThrow(() -> new InputException(first.variable + " has no value in "
                                + files.getFirst().getFileName()
                                + " to show whether it is a temperature or a change. Set kelvin."))
                > LEAST_KELVIN;
    }

    /** The earliest map that has a value, with the climatology but not yet shifted. */
    Snapshot firstMap(Progress progress) {
        try (Cube cube = Cubes.open(files.getFirst())) {
            Field field = field(cube);
            int step = 0;
            double[] map = withNormals(field.map(step, progress), step);
            while (step + 1 < field.steps() && Arrays.stream(map).allMatch(Double::isNaN)) {
                step++;
                map = withNormals(field.map(step, progress), step);
            }
            return new Snapshot(step, map);
        }
    }

    static List<Path> cubesIn(Path path) {
        List<Path> cubes = Cubes.in(path);
        if (cubes.isEmpty()) {
            throw new InputException("The folder " + path + " holds no NetCDF files or Zarr stores.");
        }
        return cubes;
    }

    Field field(Cube cube) {
        return new Field(
                        cube,
                        source.variable(),
                        source.select(),
                        "select",
                        dimension -> StepTimes.isTime(cube, dimension))
                .checkUses(cube, source.select(), "select");
    }

    private List<Dated> dated(List<Path> found, Progress progress) {
        List<Dated> dated = new ArrayList<>();
        for (Path file : found) {
            progress.checkCancelled();
            try (Cube cube = Cubes.open(file)) {
                Field field = field(cube);
                dated.add(new Dated(file, StepTimes.of(cube, field)));
                String difference = !field.sharesGrid(first)
                        ? "grid"
                        : !field.variable.units().equals(first.variable.units())
                                ? "unit"
                                : dated.getLast().times().calendar()
                                                != dated.getFirst().times().calendar()
                                        ? "calendar"
                                        : "";
                if (!difference.isEmpty()) {
                    throw new InputException(file + " has a different " + difference + " from " + found.getFirst()
                            + ". Keep only like files in the folder.");
                }
            }
        }
        dated.sort(Comparator.comparingLong(each -> each.times().instants()[0]));
        for (int i = 1; i < dated.size(); i++) {
            long[] before = dated.get(i - 1).times().instants();
            if (dated.get(i).times().instants()[0] <= before[before.length - 1]) {
                throw new InputException("The times of " + dated.get(i - 1).file() + " and "
                        + dated.get(i).file() + " overlap from "
                        + dated.get(i).times().day(0) + ". Keep one run of one model in the folder.");
            }
        }
        return dated;
    }

    private List<double[]> normals(Cube cube, String name, Progress progress) {
        Field field = new Field(cube, name, source.select(), "select", dimension -> dimension.length() == 12);
        if (field.steps() != 12 || !field.sharesGrid(first) || name.equals(source.variable())) {
            throw new InputException("The climatology " + field.variable
                    + " must be another variable, with 12 months on the grid of '" + source.variable() + "'.");
        }
        Column months = cube.labels(field.variable.dimensions().get(field.stepDimension));
        if (months instanceof NumberColumn numbers
                ? numbers.values()[0] > numbers.values()[11]
                : !months.text(0).matches("(?i)jan.*|\\d+-01-.*")) {
            throw new InputException("The months of the climatology " + field.variable + " must start with January.");
        }
        if (timeline.filter(steps -> steps.spacing() != Timeline.Spacing.YEAR).isEmpty()) {
            throw new InputException("A climatology of months can be added only to a series of months or days, which "
                    + first.variable + " is not.");
        }
        return IntStream.range(0, 12)
                .mapToObj(month -> field.map(month, progress))
                .toList();
    }

    private double[] withNormals(double[] map, int step) {
        if (!normals.isEmpty()) {
            double[] normal = normal(step);
            Arrays.setAll(map, cell -> map[cell] + normal[cell]);
        }
        return map;
    }

    double[] normal(int step) {
        return normals.get(timeline.orElseThrow().month(step) - 1);
    }

    int steps() {
        return timeline.map(Timeline::size).orElse(1);
    }

    /** What the values are. */
    String name() {
        String name = normals.isEmpty()
                ? first.variable.attributes().text("long_name")
                : source.variable() + " with its climatology";
        return name.isEmpty() ? source.variable() : name;
    }

    /** After any conversion. */
    String unit() {
        return shift != 0 || first.variable.units().matches("(?i)(deg|degrees?)[_ ]?(c|celsius)")
                ? "°C"
                : first.variable.units();
    }

    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        findings.add(new Finding(
                "files",
                Names.list(files.stream()
                        .map(file -> file.getFileName().toString())
                        .toList()),
                false));
        findings.add(new Finding(
                "variable",
                source.variable()
                        + (first.variable.description().isEmpty() ? "" : " (" + first.variable.description() + ")"),
                true));
        findings.add(new Finding("latitudes", first.latitudes.toString(), false));
        findings.add(new Finding("longitudes", first.longitudes.toString(), false));
        findings.add(new Finding("time", timeline.map(Timeline::toString).orElse("a single step"), false));
        findings.add(new Finding(
                "kelvin", shift == 0 ? "keep" : "subtract", source.kelvin().isPresent()));
        return findings;
    }
}
