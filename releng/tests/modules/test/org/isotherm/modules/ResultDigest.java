package org.isotherm.modules;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.TableSource;
import org.isotherm.numerics.Progress;
import org.isotherm.results.Attachment;
import org.isotherm.results.Result;
import org.isotherm.values.WarmingPath;

/**
 * Hashes a result. Notes and a dataset's table "detected" may only repeat a setting, so they are excluded, as times
 * are.
 */
final class ResultDigest {
    private static final long HASH_MULTIPLIER = 0x9E3779B97F4A7C15L;
    private static final Set<String> EXCLUDED_NAMES = Set.of("detected", "times");
    private static final Pattern TIMESTAMP = Pattern.compile("\\d{4}-\\d\\d-\\d\\d[T ][\\d:.]+");

    private ResultDigest() {}

    /**
     * Hashes the quantities, tables, figures, attachments and provided tables and warming paths.
     *
     * @param includesAllValues whether to hash the other provided values too
     */
    static long compute(Result result, boolean includesAllValues) {
        return computeHash(List.of(
                result.quantities(),
                result.tables().stream()
                        .filter(table -> !EXCLUDED_NAMES.contains(table.name()))
                        .toList(),
                result.figures().stream()
                        .filter(figure -> !EXCLUDED_NAMES.contains(figure.name()))
                        .toList(),
                result.attachments(),
                result.values().stream()
                        .filter(value ->
                                includesAllValues || value instanceof TableSource || value instanceof WarmingPath)
                        .toList()));
    }

    private static long computeHash(Object value) {
        return switch (value) {
            case null -> 0;
            case double[] numbers -> Arrays.hashCode(numbers);
            case int[] numbers -> Arrays.hashCode(numbers);
            case Object[] elements -> combineHashes(Stream.of(elements));
            case Optional<?> optional -> computeHash(optional.orElse(null));
            case Collection<?> elements -> combineHashes(elements.stream());
            case Map<?, ?> map ->
                map.entrySet().stream()
                        .mapToLong(entry -> combineHashes(Stream.of(entry.getKey(), entry.getValue())))
                        .sum();
            case TableSource table ->
                combineHashes(Stream.of(
                        table.columns(),
                        table.withoutChecks().load(table.names(), Progress.NONE).content()));
            case NumberColumn(var _, var numbers) -> Arrays.hashCode(numbers);
            case Column column ->
                combineHashes(IntStream.range(0, column.size()).mapToObj(column::text));
            case Attachment attachment ->
                TIMESTAMP.matcher(readText(attachment)).replaceAll("").hashCode();
            case Record owner ->
                combineHashes(Stream.of(owner.getClass().getRecordComponents())
                        .map(component -> readComponent(component, owner)));
            case String _, Number _, Boolean _, Enum<?> _, OptionalInt _, OptionalDouble _ ->
                value.toString().hashCode();
            default -> value.getClass().getName().hashCode();
        };
    }

    private static long combineHashes(Stream<?> elements) {
        return elements.mapToLong(ResultDigest::computeHash)
                .reduce(1, (hash, next) -> Long.rotateLeft((hash + next) * HASH_MULTIPLIER, Integer.SIZE - 1));
    }

    private static String readText(Attachment attachment) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            attachment.content().writeTo(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toString(StandardCharsets.ISO_8859_1);
    }

    private static Object readComponent(RecordComponent component, Record owner) {
        try {
            component.getAccessor().setAccessible(true);
            return component.getAccessor().invoke(owner);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }
}
