package org.isotherm.data.steps;

import java.util.List;
import java.util.stream.Collectors;
import org.isotherm.data.TableBuilder;
import org.isotherm.data.steps.model.DataPackage;
import org.isotherm.data.steps.model.Join;
import org.isotherm.data.transform.JoinedSource;
import org.isotherm.data.transform.LoneValues;
import org.isotherm.model.Plausibility;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.QuickFix;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;

/**
 * Reports the rows that a dataset's joins leave unmatched, and rejects those that are lost only to a spelling. Keys may
 * be personal data, so notes contain only counts, and the keys go into confidential tables.
 */
final class JoinReport {
    private final Step step;
    private final Result.Builder result;
    private final DatasetReport report;
    private final TableBuilder rows = new TableBuilder("join", "only_in", "key");
    private final TableBuilder values = new TableBuilder("join", "key", "only_in", "value", "likely_match");
    private boolean anyRows;
    private boolean anyValues;

    JoinReport(Step step, Result.Builder result, DatasetReport report) {
        this.report = report;
        this.step = step;
        this.result = result;
    }

    void checkJoin(Join join, JoinedSource joined, Progress progress) {
        String with = join.getWith();
        JoinedSource.Unmatched unmatched = joined.findUnmatched(progress);
        if (unmatched.leftRows() == 0 && unmatched.rightKeys().isEmpty()) {
            return;
        }
        if (unmatched.leftRows() > 0) {
            String finding = unmatched.leftRows() + " of " + unmatched.rowCount() + " rows have no match in '" + with
                    + "', and " + (join.isDropUnmatched() ? "are dropped." : "its columns are missing there.");
            unmatched.keyValues().forEach(key -> rejectSpellings(join, key, finding));
            report.addRowCount(join, "Without a match", unmatched.leftRows(), unmatched.rowCount());
            report.addWarning(
                    join,
                    "data.unmatched-rows",
                    finding
                            + unmatched.keyValues().stream()
                                    .filter(key -> !key.left().isEmpty())
                                    .map(key -> " Values of " + key.key() + " that occur only here: "
                                            + formatCount(key.left()) + ".")
                                    .collect(Collectors.joining())
                            + " The table unmatched lists the keys.");
        } else {
            report.addRowCount(join, "Without a match, in '" + with + "'", unmatched.rightRows(), Double.NaN);
            result.note(unmatched.rightRows() + " rows of '" + with
                    + "' match no row here. The table unmatched lists the keys.");
        }
        unmatched.leftKeys().forEach(key -> rows.row(with, "this dataset", key));
        unmatched.rightKeys().forEach(key -> rows.row(with, with, key));
        if (Math.max(unmatched.leftKeys().size(), unmatched.rightKeys().size()) == JoinedSource.MOST_LISTED) {
            result.note(
                    "The table of unmatched keys stops at " + JoinedSource.MOST_LISTED + " for each side of a join.");
        }
        for (LoneValues key : unmatched.keyValues()) {
            key.left()
                    .forEach(each -> values.row(
                            with, key.key(), "this dataset", each.value(), String.join(" or ", each.likely())));
            key.right()
                    .forEach(each ->
                            values.row(with, key.key(), with, each.value(), String.join(" or ", each.likely())));
        }
        anyRows = true;
        anyValues |= !unmatched.keyValues().isEmpty();
    }

    void addTables() {
        ColumnSpec join = ColumnSpec.ofKey("join", "Joined dataset");
        ColumnSpec side = ColumnSpec.of("only_in", "Only in");
        ColumnSpec key = ColumnSpec.of("key", "Key");
        if (anyValues) {
            result.table(new ResultTable(
                    "never-matched",
                    "Values of a key that never match",
                    values.build(),
                    List.of(
                            join,
                            side,
                            key,
                            ColumnSpec.of("value", "Value"),
                            ColumnSpec.of("likely_match", "Likely match")),
                    true));
        }
        if (anyRows) {
            result.table(new ResultTable("unmatched", "Unmatched keys", rows.build(), List.of(join, side, key), true));
        }
    }

    private void rejectSpellings(Join join, LoneValues key, String finding) {
        long countryCount =
                key.left().stream().filter(LoneValues.Lone::isSameCountry).count();
        if (countryCount > 0 && join.getCountryKey() == null) {
            Plausibility.rejectUnlessConfirmed(
                    step,
                    key.key(),
                    finding + " For " + countryCount + " of the values of " + key.key() + ", '" + join.getWith()
                            + "' has the same country in another spelling. To match countries in any spelling, set countryKey to "
                            + key.key() + ".",
                    QuickFix.set(DataPackage.Literals.JOIN__COUNTRY_KEY.getName(), key.key()));
        }
        long variantCount = key.countFormattingVariants();
        if (variantCount > 0) {
            Plausibility.rejectUnlessConfirmed(
                    step,
                    key.key(),
                    finding + " For " + variantCount + " of the values of " + key.key() + ", '" + join.getWith()
                            + "' has an unmatched value that differs only in case, spaces or leading zeros. Write the keys alike in both tables.");
        }
    }

    private static String formatCount(List<LoneValues.Lone> values) {
        return (values.size() == JoinedSource.MAX_UNMATCHED_VALUES ? "at least " : "") + values.size();
    }
}
