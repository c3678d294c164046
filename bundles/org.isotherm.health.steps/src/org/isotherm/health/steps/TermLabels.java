package org.isotherm.health.steps;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.isotherm.data.TableSource;
import org.isotherm.health.regression.RegressionSample;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.Subject;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.export.TableFormatter;

/** Relates the terms of a regression to the input columns from which they are built. */
final class TermLabels {
    private record Term(String columnName, String label) {}

    private final Map<String, Term> termsByName = new HashMap<>();

    TermLabels(TableSource source, List<String> regressors, RegressionSample sample) {
        for (String name : regressors) {
            String label = formatLabel(source, name);
            if (sample.baseLevels().containsKey(name)) {
                RegressionSample.listLevels(sample.rows().get(name))
                        .forEach(level -> termsByName.put(
                                RegressionSample.formatIndicator(name, level),
                                new Term(name, RegressionSample.formatIndicator(label, level))));
            } else {
                termsByName.put(name, new Term(name, TableFormatter.formatExponents(label)));
            }
        }
    }

    /** Returns the column's label, or else its name, with any unit. */
    static String formatLabel(TableSource source, String columnName) {
        return ColumnSpec.of(columnName, source.column(columnName)).formatHeading();
    }

    /** A constant or a cut point is labelled with its name. */
    List<String> getLabels(List<String> terms) {
        return terms.stream()
                .map(term -> termsByName.containsKey(term) ? termsByName.get(term).label : term)
                .toList();
    }

    ColumnSpec declareColumn(String name, String heading) {
        return ColumnSpec.ofTerm(name)
                .withHeading(heading)
                .withCellLabels(termsByName.entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().label)));
    }

    /** Returns a warning whose subjects are the input columns of {@code terms}. */
    Diagnostic createWarning(String code, String message, List<String> terms) {
        return new Diagnostic(
                code,
                message,
                terms.stream()
                        .filter(termsByName::containsKey)
                        .map(term -> Subject.ofColumn(termsByName.get(term).columnName))
                        .distinct()
                        .toList(),
                Optional.empty());
    }
}
