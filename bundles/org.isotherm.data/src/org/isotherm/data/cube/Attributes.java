package org.isotherm.data.cube;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isotherm.numerics.Numbers;

/** What a file says about a variable. Each attribute is text or a list of numbers. */
public record Attributes(Map<String, String> texts, Map<String, double[]> numbers) {
    /** None as yet, for a reader to fill. */
    public Attributes() {
        this(new HashMap<>(), new HashMap<>());
    }

    /** Empty if there is none. */
    public String text(String name) {
        return texts.getOrDefault(name, "").strip();
    }

    /** Some programs write numbers as text, and those count too. */
    public double[] numbers(String name) {
        return numbers.getOrDefault(
                name,
                DoubleStream.of(Numbers.parse(text(name).replaceFirst("[fd]$", "")))
                        .filter(Double::isFinite)
                        .toArray());
    }

    /** The names of variables that an attribute lists. */
    public List<String> names(String name) {
        return text(name).isEmpty() ? List.of() : List.of(text(name).split("[\\s:]+"));
    }

    /** Adds {@code count} stored values as one attribute. */
    public void add(String name, Element element, ByteBuffer data, int count) {
        Chunk values = element.chunk(data);
        if (element.isText()) {
            texts.put(name, IntStream.range(0, count).mapToObj(values::text).collect(Collectors.joining(" ")));
        } else {
            numbers.put(
                    name, IntStream.range(0, count).mapToDouble(values::number).toArray());
        }
    }
}
