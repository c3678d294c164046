package org.isotherm.macro;

import org.isotherm.data.Table;
import org.isotherm.data.csv.CsvTable;
import org.isotherm.macro.projection.Response;
import org.isotherm.macro.projection.ShockResponse;
import org.isotherm.numerics.Progress;
import org.isotherm.testing.SharedData;

/** Reads the reference files. */
public final class Reference {
    private Reference() {}

    public static Table table(String file) {
        return CsvTable.open(SharedData.path("macro/" + file), Progress.NONE).loadAll(Progress.NONE);
    }

    /** A column by its position, since the published files name theirs after the authors' variables. */
    public static double[] column(Table table, int index) {
        return table.numbers(table.names().get(index));
    }

    /** From a published table whose temperature comes first, and whose output is in this column. */
    public static ShockResponse responses(Table table, int output) {
        return new ShockResponse(
                new Response(column(table, output), column(table, output + 1)),
                new Response(column(table, 1), column(table, 2)),
                1);
    }
}
