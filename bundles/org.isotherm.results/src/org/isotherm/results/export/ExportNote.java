package org.isotherm.results.export;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isotherm.results.Money;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.WorldMap;

/** Composes the note of an exported table, which must be understandable without its study. */
public final class ExportNote {
    private static final int MAX_CITATIONS = 2;

    private ExportNote() {}

    /**
     * States the table's note, the price year and the source. A table without a note gets the definition of the first
     * monetary quantity of {@code result}, which states the scenario. A table has no map, so the map's credit is
     * omitted.
     */
    public static String compose(ResultTable table, Result result, String studyTitle, List<String> steps) {
        Stream<String> scenario = table.note().isEmpty()
                ? result.quantities().stream()
                        .filter(Quantity::requiresDefinition)
                        .limit(1)
                        .map(quantity -> quantity.label() + ": " + quantity.definition())
                : Stream.of(table.note());
        List<Money> columnUnits =
                table.columns().stream().flatMap(spec -> spec.money().stream()).toList();
        String prices = (columnUnits.isEmpty()
                        ? result.quantities().stream().flatMap(quantity -> quantity.money().stream())
                        : columnUnits.stream())
                .filter(money -> money.year().isPresent())
                .map(money -> money.year().getAsInt() + " " + money.currency())
                .distinct()
                .collect(Collectors.joining(" and "));
        String source = "Source: Isotherm" + (studyTitle.isEmpty() ? "" : ", study “" + studyTitle + "”")
                + (steps.isEmpty() ? "" : (steps.size() == 1 ? ", step " : ", steps ") + String.join(", ", steps))
                + ".";
        return Stream.of(
                        scenario,
                        Stream.of(prices.isEmpty() ? "" : "Money is in " + prices + ".", source),
                        result.citations().stream()
                                .filter(citation -> !citation.equals(WorldMap.CREDIT))
                                .limit(MAX_CITATIONS)
                                .map(citation -> "See " + citation))
                .flatMap(sentences -> sentences)
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }
}
