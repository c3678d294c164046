package org.isotherm.data.steps.recipe;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.Countries;
import org.isotherm.data.Table;
import org.isotherm.data.steps.model.DataFactory;
import org.isotherm.data.steps.model.DropAggregates;
import org.isotherm.data.steps.model.ToYears;
import org.isotherm.data.steps.model.WideToLong;
import org.isotherm.data.steps.model.YearStatistic;
import org.isotherm.data.transform.CountryCoding;
import org.isotherm.data.transform.LongSource;
import org.isotherm.data.transform.YearNames;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;

/** Turns a download of any common layout into one row for each year, or for each country and year. */
final class YearlyPreparation {
    private static final int LEAST_YEAR_COLUMNS = 3;
    private static final String YEAR = "year";
    private static final String EVERY_COUNTRY = "every country";
    private static final String PER_PERIOD = "one period";
    private static final String PER_YEAR = "one year";
    private static final Pattern ANNUAL_RATE_NAME = Pattern.compile("(?i)_PC[A1]\\b|annual|yoy|year");
    /** Beyond this share of values without a logarithm, the chosen scale must be wrong. */
    private static final double MAX_INVALID_SHARE = 0.05;

    private static final String PER_HEAD_ALREADY = "nothing";
    private static final Role PER_HEAD = new Role("", "", Role.Kind.ANY, "per.?(cap|head|person)", "pc(ap)?(\\b|_)");
    private static final Role POPULATION =
            new Role("", "", Role.Kind.NUMBER, "^pop(ulation)?$", "^pop(ulation)?[^a-z](?!.*(growth|density|share|%))");

    private final Guesses guesses;
    private final Role role;
    private final Ingredient.Shape shape;
    private Columns columns;

    YearlyPreparation(Ingredient ingredient, Columns columns, Guesses guesses) {
        this.guesses = guesses;
        this.columns = columns;
        role = ingredient.roles().getFirst();
        shape = ingredient.shape();
    }

    Prepared prepare(Progress progress) {
        boolean hasCountryColumns = stackCountries(progress);
        Optional<String> country = chooseCountries(progress);
        boolean wide = YearNames.among(columns.rows().names()).size() >= LEAST_YEAR_COLUMNS;
        if (wide) {
            WideToLong stack = DataFactory.eINSTANCE.createWideToLong();
            stack.setValuesTo(role.name());
            guesses.apply(stack, "stack the columns of years");
            columns = Columns.of(new LongSource(columns.rows(), List.of(), YEAR, role.name()), progress);
        }
        List<String> times = columns.times();
        if (times.isEmpty()) {
            throw guesses.refusal("has no column of years or dates, and no columns that are named by years.");
        }
        String time = wide ? YEAR : guesses.choose(YEAR, "Years or dates", times, times.getFirst());
        Optional<String> month = columns.period("month", 12);
        Optional<String> quarter = columns.period("quarter", 4).filter(_ -> month.isEmpty());
        List<String> key = Stream.of(country, Optional.of(time), month, quarter)
                .flatMap(Optional::stream)
                .toList();
        String value = wide || hasCountryColumns ? role.name() : chooseValue(key);
        chooseSeries(key);
        List<Integer> years = columns.years(time, value);
        if (years.isEmpty()) {
            throw guesses.refusal("has no values in the rows that are chosen.");
        }
        OutputScale scale = role.kind() == Role.Kind.OUTPUT
                ? OutputScale.choose(guesses, OutputScaleDetector.detect(columns, value, key))
                : OutputScale.PERCENT_LOGARITHM;
        if (role.name().equals(TemperatureUnitDetector.ROLE)) {
            TemperatureUnitDetector.chooseUnit(columns, value, role.name(), guesses);
        }
        filterInvalidValues(value, scale);
        if (scale == OutputScale.LEVEL || scale.isGrowth()) {
            value = perHead(value, wide || scale.isGrowth() ? List.of() : otherNumbers(key, value));
        }
        // Log differences add up over a year, whereas levels are averaged before their logarithm is taken.
        if (scale.isGrowth()) {
            deriveValue(value, scale);
        }
        if (columns.isDate(time) || month.isPresent() || quarter.isPresent()) {
            ToYears toYears = createToYears(time, month, quarter, country, scale.isGrowth() ? role.name() : value);
            if (scale.isGrowth() && chooseIsPerPeriod(value)) {
                toYears.setStatistic(YearStatistic.SUM);
                guesses.apply(toYears, "sum each year");
            } else {
                guesses.apply(toYears, "average each year");
            }
        } else if (!time.equalsIgnoreCase(YEAR)) {
            guesses.derive(YEAR, Guesses.inFormula(time), "take the year from " + time);
        }
        if (!scale.isGrowth()) {
            deriveValue(value, scale);
        }
        return new Prepared(
                Map.of(
                        role.name(),
                        List.of(role.name()),
                        "country",
                        country.stream().toList()),
                years,
                scale.isGrowth());
    }

    /** Stacks a file with one column for each country, and returns whether it is one. */
    private boolean stackCountries(Progress progress) {
        List<String> countryColumns = columns.findCountryColumns();
        if (countryColumns.isEmpty()) {
            return false;
        }
        WideToLong stack = DataFactory.eINSTANCE.createWideToLong();
        stack.getColumns().addAll(countryColumns);
        stack.setNamesTo("country");
        stack.setValuesTo(role.name());
        guesses.apply(stack, "stack the columns of countries");
        columns = Columns.of(new LongSource(columns.rows(), countryColumns, stack.getNamesTo(), role.name()), progress);
        return true;
    }

    /** Drops the rows without a logarithm in a filter of their own, which the dataset's result counts. */
    private void filterInvalidValues(String value, OutputScale scale) {
        double[] values = Arrays.stream(columns.rows().numbers(value))
                .filter(Double::isFinite)
                .toArray();
        long invalidCount = Arrays.stream(values)
                .filter(each -> each <= scale.getLowerBound())
                .count();
        if (invalidCount == 0) {
            return;
        }
        String bound = Numbers.exact(scale.getLowerBound());
        String description =
                invalidCount + " of " + values.length + " values of " + value + " that are " + bound + " or less";
        if (Arrays.stream(values).filter(each -> each < scale.getLowerBound()).count()
                > MAX_INVALID_SHARE * values.length) {
            throw guesses.refusal(
                    "has " + description + ", so they are not " + scale.getLabel() + ". Choose another scale.");
        }
        String column = Guesses.inFormula(value);
        guesses.filter(
                "missing(" + column + ") or " + column + " > " + bound,
                "drop " + description + ", which have no logarithm");
    }

    /** Returns whether a monthly or quarterly growth rate is from the period before, and not at an annual rate. */
    private boolean chooseIsPerPeriod(String value) {
        boolean isAnnual = columns.listDescriptions(value).stream().anyMatch(ANNUAL_RATE_NAME.asPredicate());
        return guesses.choose(
                        "growth", "Growth is over", List.of(PER_PERIOD, PER_YEAR), isAnnual ? PER_YEAR : PER_PERIOD)
                .equals(PER_PERIOD);
    }

    /** The column of countries, unless the file is one series or only one of its series is kept. */
    private Optional<String> chooseCountries(Progress progress) {
        List<String> found = columns.countries();
        if (found.isEmpty() || columns.values(found.getFirst()).size() < 2) {
            if (shape == Ingredient.Shape.PANEL) {
                throw guesses.refusal("has no column that names several countries.");
            }
            return Optional.empty();
        }
        String codes = found.getFirst();
        String names = found.getLast();
        List<String> places = columns.values(names).stream()
                .sorted(Comparator.comparing(place -> !Columns.isWorld(place)))
                .toList();
        List<String> options = Stream.concat(
                        Stream.of(EVERY_COUNTRY).filter(_ -> shape != Ingredient.Shape.SERIES), places.stream())
                .toList();
        String chosen = shape == Ingredient.Shape.PANEL
                ? EVERY_COUNTRY
                : guesses.choose("place", "Countries", options, options.getFirst());
        if (!chosen.equals(EVERY_COUNTRY)) {
            guesses.keep(names, chosen);
            columns = columns.where(names, chosen);
            return Optional.empty();
        }
        if (columns.values(codes).contains("WLD")) {
            DropAggregates drop = DataFactory.eINSTANCE.createDropAggregates();
            drop.setCode(codes);
            guesses.apply(drop, "drop the World Bank's aggregates");
        } else if (columns.values(names).size() != columns.values(codes).size()
                || columns.values(codes).stream()
                        .anyMatch(place -> Countries.code(place).isEmpty())) {
            findResolvableColumn(codes, progress)
                    .ifPresent(column -> guesses.filter(
                            "not(missing(country(" + Guesses.inFormula(column) + ")))", "drop what is no country"));
        }
        return Optional.of(codes);
    }

    /** Returns the column from which country() can identify the countries; empty for non-ISO codes without names. */
    private Optional<String> findResolvableColumn(String codeColumn, Progress progress) {
        return switch (CountryCoding.detect(columns.rows(), codeColumn, progress)) {
            case CountryCoding.Foreign _ -> Optional.empty();
            case CountryCoding.Translated translated -> Optional.of(translated.nameColumn());
            case CountryCoding.Standard _, CountryCoding.Unverified _ -> Optional.of(codeColumn);
        };
    }

    private String chooseValue(List<String> key) {
        List<String> numeric =
                columns.numeric().stream().filter(name -> !key.contains(name)).toList();
        if (numeric.isEmpty()) {
            throw guesses.refusal("has no column of numbers besides its years.");
        }
        String value = guesses.choose(
                role.name(),
                role.label(),
                numeric,
                role.fitting(numeric).stream().findFirst().orElse(numeric.getFirst()));
        if (role.fitting(numeric).isEmpty()) {
            guesses.assume("assume that " + value + " is the right column, though no name suggests " + role.label());
        }
        return value;
    }

    /** A file of several indicators or scenarios repeats its years, so one value of each such column is kept. */
    private void chooseSeries(List<String> key) {
        for (String column : columns.texts()) {
            List<String> values = columns.values(column);
            if (!key.contains(column)
                    && !columns.countries().contains(column)
                    && values.size() > 1
                    && values.size() * 2 <= columns.rows().rowCount()
                    && !columns.isKey(key)
                    && !follows(column, key.getFirst())) {
                String kept = guesses.choose(
                        column,
                        column,
                        values,
                        role.fitting(values).stream().findFirst().orElse(values.getFirst()));
                guesses.keep(column, kept);
                columns = columns.where(column, kept);
            }
        }
    }

    /** Whether one column only describes another, as a continent does a country. */
    private boolean follows(String column, String other) {
        Table rows = columns.rows();
        return IntStream.range(0, rows.rowCount())
                        .mapToObj(row -> List.of(
                                rows.get(column).text(row), rows.get(other).text(row)))
                        .distinct()
                        .count()
                <= columns.values(other).size();
    }

    private ToYears createToYears(
            String time, Optional<String> month, Optional<String> quarter, Optional<String> country, String value) {
        ToYears years = DataFactory.eINSTANCE.createToYears();
        if (columns.isDate(time)) {
            years.setDate(time);
        } else {
            years.setYear(time);
            month.ifPresent(years::setMonth);
            quarter.ifPresent(years::setQuarter);
        }
        country.ifPresent(years.getBy()::add);
        years.getColumns().add(value);
        return years;
    }

    private List<String> otherNumbers(List<String> key, String value) {
        return columns.numeric().stream()
                .filter(name -> !key.contains(name) && !name.equals(value))
                .toList();
    }

    /** The column of output per head. A total would pass the growth of population off as that of income. */
    private String perHead(String value, List<String> others) {
        boolean isPerHead = !PER_HEAD.fitting(columns.listDescriptions(value)).isEmpty();
        String population = others.isEmpty()
                ? PER_HEAD_ALREADY
                : guesses.choose(
                        "population",
                        "Divide by",
                        Stream.concat(Stream.of(PER_HEAD_ALREADY), others.stream())
                                .toList(),
                        POPULATION.fitting(others).stream()
                                .filter(_ -> !isPerHead)
                                .findFirst()
                                .orElse(PER_HEAD_ALREADY));
        if (population.equals(PER_HEAD_ALREADY)) {
            if (!isPerHead) {
                guesses.assume("assume that the values are per head, which the file does not say");
            }
            return value;
        }
        String perHead = value + "_per_head";
        guesses.derive(
                perHead,
                Guesses.inFormula(value) + " / " + Guesses.inFormula(population),
                "divide " + value + " by " + population);
        return perHead;
    }

    private void deriveValue(String value, OutputScale scale) {
        String description = switch (scale) {
            case LEVEL -> "take 100 times the logarithm" + (value.equals(role.name()) ? "" : " of " + value);
            case LOGARITHM -> "multiply " + value + " by 100";
            case PERCENT_LOGARITHM -> "use " + value;
            default -> "read " + value + " as " + scale.getLabel() + ", and use 100 times the log difference";
        };
        if (scale != OutputScale.PERCENT_LOGARITHM || !value.equals(role.name())) {
            guesses.derive(role.name(), scale.createFormula(value), description);
        }
    }
}
