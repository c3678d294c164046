package org.isotherm.data.grid;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;

/** Warns of cells in numeric columns that are read as missing. */
final class ValueWarnings {
    private ValueWarnings() {}

    static void add(
            List<ColumnProfile> numeric, List<Row> data, NumberSyntax syntax, List<String> declared, Remarks remarks) {
        List<String> undefined = numeric.stream()
                .filter(column -> column.undefined > 0)
                .map(column -> column.name)
                .toList();
        if (!undefined.isEmpty()) {
            remarks.warnings.add(Diagnostic.of(
                    "data.unread-cells",
                    "Cells such as inf and #DIV/0!, which a failed computation leaves, are missing in "
                            + Names.list(undefined) + "."));
        }
        Set<Double> declaredCodes = codes(declared);
        if (!declared.isEmpty()
                && numeric.stream()
                        .anyMatch(column -> data.stream()
                                .anyMatch(row -> !row.isEmpty(column.position)
                                        && declaredCodes.contains(syntax.plain(row, column.position))))) {
            remarks.warnings.add(Diagnostic.of(
                    "data.declared-missing-code",
                    "The file declares " + Names.list(declared)
                            + " as its code for a missing value, so such cells are missing."));
        }
    }

    private static Set<Double> codes(List<String> marks) {
        return marks.stream().map(text -> Numbers.parse(text.replace(',', '.'))).collect(Collectors.toSet());
    }
}
