package org.isotherm.valuation.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isotherm.data.Countries;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;

/** Finds a region in a list by its own name, or else by any other name or code of the same country. */
public final class RegionIndex {
    private final List<String> names;
    private final Map<String, Integer> byName = new HashMap<>();
    private final Map<String, Integer> byCountry = new HashMap<>();

    /** Refuses a region that is listed twice. {@code owner} is what messages call the list. */
    public RegionIndex(List<String> names, String owner) {
        this.names = List.copyOf(names);
        for (int place = 0; place < names.size(); place++) {
            String name = names.get(place);
            Optional<String> country = country(name);
            Integer earlier = byName.put(name, place);
            if (earlier == null && country.isPresent()) {
                earlier = byCountry.put(country.get(), place);
            }
            if (earlier != null) {
                throw new InputException("'" + name + "' stands twice in " + owner
                        + (names.get(earlier).equals(name) ? "." : ", once as '" + names.get(earlier) + "'."));
            }
        }
    }

    /** Numbers and two letters often name other things, such as American states, so they match only themselves. */
    private static Optional<String> country(String name) {
        return name.matches("..|\\d+") ? Optional.empty() : Countries.code(name);
    }

    public Optional<Integer> find(String name) {
        return Optional.ofNullable(byName.get(name)).or(() -> country(name).map(byCountry::get));
    }

    /** One sentence on what could be meant by a name that is not found. */
    public String suggest(String name) {
        return Names.suggest(name, names);
    }
}
