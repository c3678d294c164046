package org.isotherm.damage.files;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;

/** A mapping in a YAML or JSON file, read with checked types. It remembers which keys were asked for. */
final class Section {
    private static final int MOST_DEPTH = 4;

    private final String path;
    private final Map<?, ?> entries;
    private final Map<String, List<Section>> asked = new HashMap<>();

    /** The path is empty for the whole file. */
    Section(String path, Object content) {
        this.path = path;
        if (content != null && !(content instanceof Map)) {
            throw new InputException((path.isEmpty() ? "The file" : "'" + path + "'") + " must hold keys with values.");
        }
        entries = content == null ? Map.of() : (Map<?, ?>) content;
    }

    /** Keys and values in turn, in their order. */
    static Map<String, Object> mapping(Object... keysAndValues) {
        Map<String, Object> mapping = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            mapping.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return mapping;
    }

    static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }

    private String pathOf(Object key) {
        return path.isEmpty() ? String.valueOf(key) : path + "." + key;
    }

    private Object get(String key) {
        asked.putIfAbsent(key, new ArrayList<>());
        return entries.get(key);
    }

    InputException fault(String key, String rule) {
        return new InputException("'" + pathOf(key) + "' must be " + rule + ".");
    }

    Section section(String key) {
        Object content = get(key);
        if (asked.get(key).isEmpty()) {
            asked.get(key).add(new Section(pathOf(key), content));
        }
        return asked.get(key).getFirst();
    }

    List<Section> sections(String key) {
        List<Section> sections =
                list(key).stream().map(entry -> new Section(pathOf(key), entry)).toList();
        asked.get(key).addAll(sections);
        return sections;
    }

    private List<?> list(String key) {
        Object value = get(key);
        return value instanceof List<?> list ? list : value == null ? List.of() : List.of(value);
    }

    List<String> texts(String key) {
        return list(key).stream().map(value -> asText(key, value)).toList();
    }

    /** Empty when it is absent. */
    String text(String key) {
        return asText(key, get(key));
    }

    private String asText(String key, Object value) {
        if (value instanceof Map || value instanceof Collection) {
            throw fault(key, "plain text");
        }
        return value == null ? "" : value.toString();
    }

    String required(String key) {
        if (text(key).isEmpty()) {
            throw fault(key, "given");
        }
        return text(key);
    }

    /** Null when it is absent. Text counts too, since YAML 1.1 takes some numbers for text. */
    Double number(String key) {
        if (text(key).isEmpty()) {
            return null;
        }
        double value = Numbers.parse(text(key));
        if (Double.isNaN(value)) {
            throw fault(key, "a number, not '" + text(key) + "'");
        }
        return value;
    }

    double number(String key, double otherwise) {
        return Objects.requireNonNullElse(number(key), otherwise);
    }

    int whole(String key, int otherwise) {
        double value = number(key, otherwise);
        if (value != (int) value) {
            throw fault(key, "a whole number");
        }
        return (int) value;
    }

    boolean flag(String key, boolean otherwise) {
        if (get(key) instanceof Boolean flag) {
            return flag;
        }
        if (get(key) != null) {
            throw fault(key, "true or false");
        }
        return otherwise;
    }

    <E extends Enum<E>> E choice(String key, E otherwise) {
        String text = text(key).replace('-', '_');
        List<E> choices = List.of(otherwise.getDeclaringClass().getEnumConstants());
        return text.isEmpty()
                ? otherwise
                : choices.stream()
                        .filter(choice -> word(choice).equals(text))
                        .findFirst()
                        .orElseThrow(() -> fault(
                                key,
                                "one of "
                                        + Names.list(choices.stream()
                                                .map(Section::word)
                                                .toList())));
    }

    boolean has(String key) {
        return entries.containsKey(key);
    }

    /** The entries under all other keys than these, as plain values that JSON can hold. */
    Map<String, Object> others(List<String> keys) {
        Map<String, Object> others = new LinkedHashMap<>();
        entries.forEach((key, value) -> {
            String name = String.valueOf(key);
            if (!keys.contains(name)) {
                asked.putIfAbsent(name, new ArrayList<>());
                others.put(name, plain(name, value, 0));
            }
        });
        return Collections.unmodifiableMap(others);
    }

    private Object plain(String key, Object value, int depth) {
        if (depth > MOST_DEPTH) {
            throw fault(key, "nested at most " + MOST_DEPTH + " deep");
        }
        return switch (value) {
            case null -> null;
            case Map<?, ?> map -> {
                Map<String, Object> copy = new LinkedHashMap<>();
                map.forEach((inner, each) -> copy.put(String.valueOf(inner), plain(key, each, depth + 1)));
                yield copy;
            }
            case Collection<?> elements ->
                new ArrayList<>(elements.stream()
                        .map(each -> plain(key, each, depth + 1))
                        .toList());
            case Date date -> date.toInstant().toString().replace("T00:00:00Z", "");
            case Boolean _ -> value;
            case Number number when Double.isFinite(number.doubleValue()) -> value;
            default -> value.toString();
        };
    }

    /** The paths of the keys, here and below, that nobody has asked for. */
    List<String> unread() {
        List<String> unread = new ArrayList<>();
        for (Object key : entries.keySet()) {
            if (asked.containsKey(String.valueOf(key))) {
                asked.get(String.valueOf(key)).forEach(section -> unread.addAll(section.unread()));
            } else {
                unread.add(pathOf(key));
            }
        }
        return unread;
    }
}
