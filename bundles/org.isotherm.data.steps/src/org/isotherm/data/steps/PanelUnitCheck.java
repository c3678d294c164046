package org.isotherm.data.steps;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isotherm.data.Aggregates;
import org.isotherm.data.Column;
import org.isotherm.data.Countries;
import org.isotherm.data.TextColumn;
import org.isotherm.model.Plausibility;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.QuickFix;

/**
 * Rejects a panel whose unit column mixes World Bank aggregates with countries, or spells one unit in several ways.
 * Listing the column under the step's {@code confirmed} overrides both errors.
 */
public final class PanelUnitCheck {
    private static final Pattern AGGREGATE_NAME = Pattern.compile(
            "(?i)(world|arab world|euro area|european union|oecd members|not classified|north america|south asia"
                    + "|(high|low|middle|(lower|upper)[ -]middle|low (&|and) middle)[ -]income( countries)?"
                    + "|east asia (&|and) pacific|europe (&|and) central asia|latin america (&|and) (the )?caribbean"
                    + "|middle east( &| and|,) north africa.*|sub-saharan africa|central europe and the baltics"
                    + "|africa (eastern and southern|western and central)|(ida|ibrd) .+|.*small states"
                    + "|.+-demographic dividend|fragile and conflict.+|heavily indebted poor countries"
                    + "|least developed countries.*)( \\(.+\\))?");

    private PanelUnitCheck() {}

    /** Checks every row of {@code units}, for a step that has no parameter to filter its rows. */
    public static void check(Step step, Column units) {
        check(step, units, _ -> Optional.empty());
    }

    /**
     * @param units the unit column, restricted to the rows that the step uses
     * @param createFilterFix returns the quick fix that restricts the step to the rows that satisfy a formula
     */
    public static void check(Step step, Column units, Function<String, Optional<QuickFix>> createFilterFix) {
        if (!(units instanceof TextColumn text) || Plausibility.isConfirmed(step, units.name())) {
            return;
        }
        boolean[] isUsed = new boolean[text.dictionary().size()];
        Arrays.stream(text.codes()).filter(code -> code >= 0).forEach(code -> isUsed[code] = true);
        List<String> names = IntStream.range(0, isUsed.length)
                .filter(code -> isUsed[code])
                .mapToObj(text.dictionary()::get)
                .toList();
        List<String> aggregates =
                names.stream().filter(PanelUnitCheck::isAggregate).toList();
        long countryCount = names.stream()
                .filter(name -> !isAggregate(name) && Countries.code(name).isPresent())
                .count();
        // The codes of airports or firms can equal those of aggregates and countries by chance.
        boolean isCountryPanel = 2 * countryCount > names.size() - aggregates.size();
        if (isCountryPanel && !aggregates.isEmpty()) {
            rejectAggregates(step, units.name(), aggregates, createFilterFix);
        }
        checkSpelling(step, units.name(), names, isCountryPanel);
    }

    private static boolean isAggregate(String name) {
        return Aggregates.contains(name) || AGGREGATE_NAME.matcher(name.strip()).matches();
    }

    private static void rejectAggregates(
            Step step, String column, List<String> aggregates, Function<String, Optional<QuickFix>> createFilterFix) {
        String condition = aggregates.stream().allMatch(Aggregates::contains)
                ? "not(aggregate(`" + column + "`))"
                : aggregates.stream()
                        .map(name -> "`" + column + "` != \"" + name + "\"")
                        .collect(Collectors.joining(" and "));
        String message = "Column '" + column + "' contains World Bank aggregates among its countries: "
                + Names.list(aggregates) + ". They count their member countries twice."
                + " Add a DropAggregates operation to the dataset, or filter these rows out.";
        createFilterFix
                .apply(condition)
                .ifPresentOrElse(
                        fix -> Plausibility.rejectUnlessConfirmed(step, column, message, fix),
                        () -> Plausibility.rejectUnlessConfirmed(step, column, message));
    }

    private static void checkSpelling(Step step, String column, Collection<String> names, boolean isCountryPanel) {
        List<String> duplicates = names.stream()
                .collect(Collectors.groupingBy(
                        name -> Optional.of(name)
                                // Short codes may follow another standard than ISO's: in FIPS, GB is Gabon and UK is
                                // Britain.
                                .filter(_ -> isCountryPanel && !name.matches("..|\\d+"))
                                .flatMap(Countries::code)
                                .orElseGet(() -> name.strip().toLowerCase(Locale.ROOT)),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .filter(spellings -> spellings.size() > 1)
                .map(spellings -> "'" + String.join("' and '", spellings) + "'")
                .toList();
        if (!duplicates.isEmpty()) {
            Plausibility.rejectUnlessConfirmed(
                    step,
                    column,
                    "Column '" + column + "' spells one unit in several ways, which would count as separate units: "
                            + Names.list(duplicates) + ". "
                            + (isCountryPanel
                                    ? "Derive the unit column with the formula country(`" + column + "`)."
                                    : "Use one spelling in the data."));
        }
    }
}
