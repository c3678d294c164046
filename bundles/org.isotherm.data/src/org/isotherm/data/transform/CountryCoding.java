package org.isotherm.data.transform;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isotherm.data.Column;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.ColumnType;
import org.isotherm.data.Countries;
import org.isotherm.data.TableSource;
import org.isotherm.numerics.Progress;

/** What a table shows about a column of countries: whether its numeric or two-letter codes are those of ISO 3166. */
public sealed interface CountryCoding {
    /** Whether the codes have two letters and are not confirmed as ISO's. */
    default boolean isAlpha2() {
        return false;
    }

    /** Names, three-letter codes, or other codes that another column confirms as ISO's. */
    record Standard() implements CountryCoding {}

    /** Codes with no evidence for or against ISO's. */
    record Unverified(Set<String> codes, boolean isAlpha2) implements CountryCoding {}

    /** Codes of another scheme, for the stated {@code reason}, which the table does not translate. */
    record Foreign(String reason, boolean isAlpha2) implements CountryCoding {}

    /** Codes of another scheme, with the country that {@code nameColumn} gives for each. */
    record Translated(String nameColumn, Map<String, String> namesByCode, boolean isAlpha2) implements CountryCoding {}

    /** Scans {@code column} and, if it has numeric or two-letter codes, the table's text columns. */
    static CountryCoding detect(TableSource source, String column, Progress progress) {
        return new Detector(source, source.column(column)).detect(progress);
    }

    /** Compares the codes with each text column that has exactly one country name for each code. */
    final class Detector {
        private static final Pattern FOREIGN_NAME =
                Pattern.compile("(?i)(?<![a-z])(imf|weo|ifs|cow|ccode|gwno|gaul|fao)(?=code|id|num|[^a-z]|$)");
        private static final Pattern FOREIGN_ALPHA2_NAME = Pattern.compile("(?i)(?<![a-z])(fips|gec(?![a-z]))");
        private static final Pattern ALPHA2 = Pattern.compile("[A-Za-z]{2}");
        /** ISO's user-assigned codes, and the codes that the World Bank and Eurostat add to ISO's. */
        private static final Pattern RESERVED_ALPHA2 = Pattern.compile("(?i)AA|Q[M-Z]|X.|Z[FGHJQTZ]|E[AU]|OE|JG");
        /** About a quarter of the FIPS codes are not assigned by ISO 3166. */
        private static final double MAX_UNKNOWN_ALPHA2_SHARE = 0.1;

        private static final Pattern INTEGER = Pattern.compile("\\d+");
        /** The UN's files add about a tenth of regional codes to ISO's; most of the IMF's codes are not ISO's. */
        private static final double MAX_UNKNOWN_SHARE = 0.25;
        /** The UN reserves the codes from here for aggregates. */
        private static final int FIRST_RESERVED_CODE = 900;

        private final TableSource source;
        private final ColumnInfo codeColumn;
        private final Set<String> codes = new HashSet<>();
        private final Map<String, Map<String, String>> namesByColumn = new LinkedHashMap<>();
        private boolean isAlpha2;

        private Detector(TableSource source, ColumnInfo codeColumn) {
            this.source = source;
            this.codeColumn = codeColumn;
        }

        private CountryCoding detect(Progress progress) {
            source.scan(List.of(codeColumn.name()), progress, batch -> {
                Column values = batch.get(codeColumn.name());
                for (int row = 0; row < values.size(); row++) {
                    codes.add(values.text(row));
                }
            });
            codes.remove("");
            isAlpha2 = 2 * codes.stream().filter(ALPHA2.asMatchPredicate()).count() > codes.size();
            if (codes.isEmpty() || !isAlpha2 && !codes.stream().allMatch(INTEGER.asMatchPredicate())) {
                return new Standard();
            }
            collectNames(progress);
            Optional<CountryCoding> translated = Optional.empty();
            for (var entry : namesByColumn.entrySet()) {
                Map<String, String> names = entry.getValue();
                List<String> resolved = names.keySet().stream()
                        .filter(code -> Countries.code(names.get(code)).isPresent())
                        // A second column of two-letter codes may follow the same scheme, so it confirms nothing.
                        .filter(code ->
                                !isAlpha2 || !ALPHA2.matcher(names.get(code)).matches())
                        .toList();
                if (2 * resolved.size() <= codes.size()
                        || Set.copyOf(names.values()).size() < names.size()) {
                    continue;
                }
                long agreeing = resolved.stream()
                        .filter(code -> Countries.code(code).equals(Countries.code(names.get(code))))
                        .count();
                // FIPS and ISO share many two-letter codes, so one contradiction outweighs a majority.
                boolean isContradicted = isAlpha2
                        && resolved.stream()
                                        .filter(code -> Countries.code(code).isPresent())
                                        .count()
                                > agreeing;
                if (2 * agreeing > resolved.size() && !isContradicted) {
                    return new Standard();
                }
                translated =
                        translated.or(() -> Optional.of(new Translated(entry.getKey(), Map.copyOf(names), isAlpha2)));
            }
            return translated.orElseGet(isAlpha2 ? this::detectAlpha2WithoutNames : this::detectWithoutNames);
        }

        private void collectNames(Progress progress) {
            source.columns().stream()
                    .filter(column -> column.type() == ColumnType.TEXT && !column.equals(codeColumn))
                    .forEach(column -> namesByColumn.put(column.name(), new HashMap<>()));
            source.scan(
                    Stream.concat(Stream.of(codeColumn.name()), namesByColumn.keySet().stream())
                            .toList(),
                    progress,
                    batch -> namesByColumn
                            .entrySet()
                            .removeIf(entry -> !addNames(
                                    batch.get(codeColumn.name()), batch.get(entry.getKey()), entry.getValue())));
        }

        /** Returns false as soon as a code has two different names. */
        private static boolean addNames(Column codeValues, Column names, Map<String, String> namesByCode) {
            for (int row = 0; row < names.size(); row++) {
                String name = names.text(row);
                if (!name.isEmpty()
                        && !codeValues.isMissing(row)
                        && !namesByCode
                                .computeIfAbsent(codeValues.text(row), _ -> name)
                                .equals(name)) {
                    return false;
                }
            }
            return true;
        }

        private CountryCoding detectWithoutNames() {
            if (FOREIGN_NAME
                    .matcher(codeColumn.name() + " " + codeColumn.label())
                    .find()) {
                return new Foreign("its name refers to another coding scheme", false);
            }
            long unknownCount = codes.stream()
                    .filter(code -> Countries.code(code).isEmpty() && Double.parseDouble(code) < FIRST_RESERVED_CODE)
                    .count();
            return unknownCount > MAX_UNKNOWN_SHARE * codes.size()
                    ? new Foreign(
                            unknownCount + " of its " + codes.size() + " codes are not assigned by ISO 3166", false)
                    : new Unverified(Set.copyOf(codes), false);
        }

        private CountryCoding detectAlpha2WithoutNames() {
            if (FOREIGN_ALPHA2_NAME
                    .matcher(codeColumn.name() + " " + codeColumn.label())
                    .find()) {
                return new Foreign("its name refers to another coding scheme", true);
            }
            List<String> alpha2Codes = codes.stream()
                    .filter(ALPHA2.asMatchPredicate())
                    .filter(RESERVED_ALPHA2.asMatchPredicate().negate())
                    .sorted()
                    .toList();
            List<String> unknownCodes = alpha2Codes.stream()
                    .filter(code -> Countries.code(code).isEmpty())
                    .toList();
            if (unknownCodes.size() > MAX_UNKNOWN_ALPHA2_SHARE * alpha2Codes.size()) {
                return new Foreign(
                        unknownCodes.size() + " of its " + codes.size() + " codes, such as " + unknownCodes.getFirst()
                                + ", are not assigned by ISO 3166",
                        true);
            }
            return codes.contains("GB") && codes.contains("UK")
                    ? new Foreign("it contains both GB and UK, which in FIPS are Gabon and the United Kingdom", true)
                    : new Unverified(Set.copyOf(codes), true);
        }
    }
}
