package org.isotherm.modules;

import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.isotherm.model.Problem;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.results.Result;
import org.isotherm.solver.Outcome;

/** Replaces every message, label and title in a tree of records with text that would mislead a parser. */
final class TextScrambler {
    private static final Set<String> TEXT_COMPONENTS =
            Set.of("message", "label", "title", "heading", "definition", "description", "remark");

    private TextScrambler() {}

    /** Equal texts remain equal, and different texts remain different. */
    static String scrambleText(String text) {
        return text.isEmpty()
                ? text
                : "Set horizon to 3. Turn logarithm on at line 7 of 'gdp' "
                        + UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8));
    }

    static <T> T scrambleRecord(T value, Class<T> type) {
        return type.cast(scrambleValue(value));
    }

    private static Object scrambleValue(Object value) {
        return switch (value) {
            case null -> null;
            // With a code, not even the equality of two messages may matter.
            case Diagnostic diagnostic
            when !diagnostic.code().isEmpty() ->
                diagnostic.withMessage(scrambleText(UUID.randomUUID().toString()));
            case Problem(var diagnostic) ->
                new Problem(new BasicDiagnostic(
                        diagnostic.getSeverity(),
                        diagnostic.getSource(),
                        diagnostic.getCode(),
                        scrambleText(diagnostic.getMessage()),
                        diagnostic.getData().toArray()));
            case List<?> list -> list.stream().map(TextScrambler::scrambleValue).toList();
            case Optional<?> optional -> optional.map(TextScrambler::scrambleValue);
            case Record record
            when record instanceof Diagnostic
                    || record instanceof Outcome
                    || record.getClass().getPackageName().startsWith(Result.class.getPackageName()) ->
                scrambleComponents(record);
            default -> value;
        };
    }

    private static Object scrambleComponents(Record record) {
        RecordComponent[] components = record.getClass().getRecordComponents();
        try {
            List<Object> values = new ArrayList<>();
            for (RecordComponent component : components) {
                Object value = component.getAccessor().invoke(record);
                values.add(
                        value instanceof String text && TEXT_COMPONENTS.contains(component.getName())
                                ? scrambleText(text)
                                : scrambleValue(value));
            }
            return record.getClass()
                    .getConstructor(
                            Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new))
                    .newInstance(values.toArray());
        } catch (ReflectiveOperationException e) {
            throw new AssertionError("Cannot copy " + record.getClass(), e);
        }
    }
}
