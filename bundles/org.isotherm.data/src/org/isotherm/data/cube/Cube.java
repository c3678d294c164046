package org.isotherm.data.cube;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.numerics.InputException;

/** An open NetCDF file or Zarr store: variables over named dimensions. */
public final class Cube implements AutoCloseable {
    private final Path path;
    private final Contents contents;
    private final Closeable resource;
    private final Map<String, Variable> variables = new LinkedHashMap<>();

    /**
     * What a format's reader found.
     *
     * @param leftOut what cannot be read, each a name with the reason in brackets
     */
    public record Contents(
            String format,
            long storedBytes,
            Attributes attributes,
            List<Variable.Declaration> variables,
            List<String> leftOut) {}

    public Cube(Path path, Contents contents, Closeable resource) throws IOException {
        this.path = path;
        this.contents = contents;
        this.resource = resource;
        Map<String, Integer> lengths = new HashMap<>();
        for (Variable.Declaration declared : contents.variables()) {
            if (variables.put(declared.name(), new Variable(path.toString(), declared, contents.storedBytes()))
                    != null) {
                throw new IOException("it has two variables named '" + declared.name() + "'");
            }
            for (Dimension dimension : declared.dimensions()) {
                if (lengths.computeIfAbsent(dimension.name(), _ -> dimension.length()) != dimension.length()) {
                    throw new IOException("its variables disagree on the length of '" + dimension.name() + "'");
                }
            }
        }
    }

    public Path path() {
        return path;
    }

    public Contents contents() {
        return contents;
    }

    public List<Variable> variables() {
        return List.copyOf(variables.values());
    }

    public Optional<Variable> find(String name) {
        return Optional.ofNullable(variables.get(name));
    }

    /** The variable that has a dimension's name, and labels its places. */
    public Optional<Variable> coordinate(Dimension dimension) {
        return find(dimension.name()).filter(variable -> variable.dimensions().equals(List.of(dimension)));
    }

    /** The variable with the two ends of each place of a coordinate. */
    public Optional<Variable> bounds(Variable coordinate) {
        return find(coordinate.attributes().text("bounds"))
                .filter(bounds -> !bounds.isText()
                        && bounds.dimensions().size() == 2
                        && bounds.dimensions().subList(0, 1).equals(coordinate.dimensions())
                        && bounds.shape()[1] == 2);
    }

    /** What a table shows for each place along a dimension: its coordinate, or else its number from 0. */
    public Column labels(Dimension dimension) {
        return coordinate(dimension)
                .map(variable -> TimeUnits.asDates(variable, variable.values(), false))
                .orElseGet(() -> new NumberColumn(
                        dimension.name(),
                        IntStream.range(0, dimension.length()).asDoubleStream().toArray()));
    }

    /** The names of variables that some attribute with one of these names refers to. */
    Set<String> referredTo(String... attributes) {
        return Stream.concat(
                        Stream.of(contents.attributes()), variables().stream().map(Variable::attributes))
                .flatMap(each -> Stream.of(attributes).flatMap(name -> each.names(name).stream()))
                .collect(Collectors.toSet());
    }

    @Override
    public void close() {
        try {
            resource.close();
        } catch (IOException e) {
            throw InputException.ofFile("close", path, e);
        }
    }
}
