package org.isotherm.data.grid;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.isotherm.data.Aggregates;
import org.isotherm.data.Caveat;

/** Recognises well-known downloads by their column names, and knows their pitfalls. */
final class Publishers {
    private Publishers() {}

    /**
     * A publisher's layout.
     *
     * @param unfinishedYear a row whose value is not an annual mean
     */
    record Recognised(String layout, Optional<Caveat> caveat, Optional<Row> unfinishedYear) {}

    static Optional<Recognised> recognise(Block block) {
        List<String> names = block.header().texts().stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .toList();
        if (names.contains("year") && (names.contains("monthly_anomaly") || names.contains("annual_anomaly"))) {
            return plain("Berkeley Earth");
        }
        if (names.containsAll(List.of("year", "jan", "j-d"))) {
            boolean hundredths = block.titles().stream()
                    .anyMatch(title -> String.join(" ", title.texts()).contains("0.01 degrees"));
            return Optional.of(new Recognised(
                    "NASA GISTEMP",
                    Optional.of(new Caveat(
                                    Caveat.Kind.HUNDREDTHS,
                                    "The values are in hundredths of a degree. Divide them by 100."))
                            .filter(_ -> hundredths),
                    Optional.empty()));
        }
        if (names.size() == 4 && names.subList(0, 2).equals(List.of("time", "anomaly (deg c)"))) {
            return Optional.of(new Recognised("HadCRUT", Optional.empty(), unfinishedYear(block.data())));
        }
        if (names.containsAll(List.of("country name", "country code"))) {
            int code = names.indexOf("country code");
            long aggregates = block.data().stream()
                    .map(row -> row.text(code))
                    .distinct()
                    .filter(Aggregates::contains)
                    .count();
            return Optional.of(new Recognised(
                    "World Bank WDI",
                    Optional.of(
                                    new Caveat(
                                            Caveat.Kind.AGGREGATES,
                                            "The file has " + aggregates
                                                    + (aggregates == 1 ? " aggregate" : " aggregates")
                                                    + ", such as World, among its countries. DropAggregates keeps them out of a panel."))
                            .filter(_ -> aggregates > 0),
                    Optional.empty()));
        }
        if (names.containsAll(List.of("model", "scenario", "region", "variable", "unit"))) {
            return plain("IAMC scenarios");
        }
        return names.getFirst().equals("observation_date")
                        || block.header().text(0).equals("DATE")
                ? plain("FRED")
                : Optional.empty();
    }

    private static Optional<Recognised> plain(String layout) {
        return Optional.of(new Recognised(layout, Optional.empty(), Optional.empty()));
    }

    /** HadCRUT gives a value for the running year, marked by nothing but a wide interval. */
    private static Optional<Row> unfinishedYear(List<Row> rows) {
        List<Row> years = rows.stream()
                .filter(row -> row.text(0).matches("\\d{4}"))
                .sorted(Comparator.comparing((Row row) -> row.text(0)).reversed())
                .toList();
        if (years.size() > 1 && intervalWidth(years.get(0)) > 1.5 * intervalWidth(years.get(1))) {
            return Optional.of(years.getFirst());
        }
        return Optional.empty();
    }

    private static double intervalWidth(Row row) {
        NumberSyntax syntax = row.text(3).contains(",") ? NumberSyntax.COMMA : NumberSyntax.POINT;
        return syntax.any(row, 3) - syntax.any(row, 2);
    }
}
