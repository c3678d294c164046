package org.isotherm.regional.calibration;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;

/** A number of the calibration, which tables and changes refer to by its name or by the paper's symbol. */
public sealed interface GameParameter permits RegionParameter, WorldParameter {
    /** The names of a parameter, and the values that it may take. */
    record Declaration(String key, String symbol, Domain domain) {}

    Declaration declaration();

    default String key() {
        return declaration().key();
    }

    default String symbol() {
        return declaration().symbol();
    }

    /** Whether the model derives or chooses it when it is {@link Values#BLANK}. */
    default boolean mayBeBlank() {
        return false;
    }

    static List<GameParameter> all() {
        return Stream.<GameParameter>concat(Stream.of(RegionParameter.values()), Stream.of(WorldParameter.values()))
                .toList();
    }

    static Optional<GameParameter> find(String name) {
        return all().stream()
                .filter(each -> each.key().equalsIgnoreCase(name.replaceAll("[\\s_]", ""))
                        || each.symbol().equalsIgnoreCase(name.strip()))
                .findFirst();
    }

    static GameParameter named(String name) {
        return find(name)
                .orElseThrow(() -> new InputException("The game has no parameter '" + name + "'. "
                        + Names.suggest(
                                name, all().stream().map(GameParameter::key).toList())));
    }
}
