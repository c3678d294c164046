package org.isotherm.solver.kept;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializationContext;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializationContext;
import com.google.gson.JsonSerializer;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.isotherm.data.Column;
import org.isotherm.data.Table;
import org.isotherm.numerics.Subject;
import org.isotherm.results.figure.Chart;
import org.isotherm.results.figure.Figure;

/** Results as JSON. An array of numbers is Base64 of its bytes, which keeps every bit and is quick to read. */
final class ResultJson {
    static final Gson GSON = new GsonBuilder()
            .serializeSpecialFloatingPointValues()
            .registerTypeAdapter(
                    double[].class,
                    new Adapter<double[]>(
                            (values, _) -> {
                                ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
                                bytes.asDoubleBuffer().put(values);
                                return new JsonPrimitive(Base64.getEncoder().encodeToString(bytes.array()));
                            },
                            (json, _) -> {
                                DoubleBuffer numbers = ByteBuffer.wrap(
                                                Base64.getDecoder().decode(json.getAsString()))
                                        .asDoubleBuffer();
                                double[] values = new double[numbers.remaining()];
                                numbers.get(values);
                                return values;
                            }))
            .registerTypeAdapter(
                    Table.class,
                    new Adapter<Table>(
                            (table, context) -> context.serialize(table.content().stream()
                                    .map(column -> tagged(column, context))
                                    .toList()),
                            (json, context) -> new Table(json.getAsJsonArray().asList().stream()
                                    .map(column -> untagged(Column.class, column, context))
                                    .toList())))
            .registerTypeAdapter(
                    Figure.class,
                    new Adapter<Figure>(
                            (figure, context) -> context.serialize(
                                    List.of(figure.name(), figure.title(), tagged(figure.chart(), context))),
                            (json, context) -> new Figure(
                                    json.getAsJsonArray().get(0).getAsString(),
                                    json.getAsJsonArray().get(1).getAsString(),
                                    untagged(Chart.class, json.getAsJsonArray().get(2), context))))
            .registerTypeAdapter(
                    OptionalInt.class,
                    new Adapter<OptionalInt>(
                            (value, context) -> context.serialize(value.stream().toArray()),
                            (json, _) -> json.getAsJsonArray().asList().stream()
                                    .mapToInt(JsonElement::getAsInt)
                                    .findFirst()))
            .registerTypeAdapter(
                    Subject.class,
                    new Adapter<Subject>(ResultJson::tagged, (json, context) -> untagged(Subject.class, json, context)))
            .registerTypeAdapter(Optional.class, new Optionals())
            .create();

    private ResultJson() {}

    private record Adapter<T>(
            BiFunction<T, JsonSerializationContext, JsonElement> writer,
            BiFunction<JsonElement, JsonDeserializationContext, T> reader)
            implements JsonSerializer<T>, JsonDeserializer<T> {
        @Override
        public JsonElement serialize(T value, Type type, JsonSerializationContext context) {
            return writer.apply(value, context);
        }

        @Override
        public T deserialize(JsonElement json, Type type, JsonDeserializationContext context) {
            return reader.apply(json, context);
        }
    }

    /** A list of one value or none. */
    private static final class Optionals implements JsonSerializer<Optional<?>>, JsonDeserializer<Optional<?>> {
        @Override
        public JsonElement serialize(Optional<?> value, Type type, JsonSerializationContext context) {
            return context.serialize(value.stream().toList());
        }

        @Override
        public Optional<?> deserialize(JsonElement json, Type type, JsonDeserializationContext context) {
            return json.getAsJsonArray().asList().stream()
                    .findFirst()
                    .map(value -> context.deserialize(value, ((ParameterizedType) type).getActualTypeArguments()[0]));
        }
    }

    private static JsonElement tagged(Object value, JsonSerializationContext context) {
        JsonObject json = new JsonObject();
        json.add(value.getClass().getSimpleName(), context.serialize(value));
        return json;
    }

    /** The file chooses only among the classes that a sealed type permits. */
    private static <T> T untagged(Class<T> sealed, JsonElement json, JsonDeserializationContext context) {
        Class<?> type = Stream.of(sealed.getPermittedSubclasses())
                .filter(each -> json.getAsJsonObject().has(each.getSimpleName()))
                .findFirst()
                .orElseThrow();
        return sealed.cast(context.deserialize(json.getAsJsonObject().get(type.getSimpleName()), type));
    }
}
