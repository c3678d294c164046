package org.isotherm.solver.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isotherm.data.Table;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.ResultTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableComparisonTest {
    @TempDir
    Path directory;

    /** Rows are separated by spaces. */
    private TableComparison.Verdict compare(String stored, String repeated, ColumnSpec... specs) throws IOException {
        return new TableComparison(
                        Files.writeString(directory.resolve("stored.csv"), stored.replace(' ', '\n')),
                        Files.writeString(directory.resolve("repeated.csv"), repeated.replace(' ', '\n')),
                        new ResultTable("t", "", Table.of(), List.of(specs))::getColumnSpec)
                .compare();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-7, -3e-4, 0.5, 963.2, 2e14})
    void rejectsChangeOfOneInTenThousandBesideMuchLargerRow(double value) throws IOException {
        String rows = "name,value gdp,1e15 x,";
        assertInstanceOf(TableComparison.Different.class, compare(rows + value, rows + value * 1.0001));
        assertInstanceOf(TableComparison.WithinRounding.class, compare(rows + value, rows + value * (1 + 2e-7)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "t,v 1,10 2,1e-5 3,-10|t,v 1,10 2,1.005e-5 3,-10|WithinRounding",
                "t,v 1,10 2,0.01 3,-10|t,v 1,10 2,0.010001 3,-10|Different",
                "t,v 1,1e-9 2,2e-9|t,v 1,1.0001e-9 2,2e-9|Different",
                "k,v error,7.6 slack,-1.4e-14|k,v error,7.6 slack,6e-15|WithinRounding",
                "k,v slack,0|k,v slack,2e-16|WithinRounding",
                "k,v a,1|k,v a,1.0|Identical",
                "k,v a,1|k,added,v a,5,1|Identical",
                "k,v a,1|k,v b,1|Different",
                "k,v a,1|k,v a,|Different",
                "k,v a,1|k,w a,1|Different",
                "k,v a,1|k,v a,1 b,2|Different",
                "k,seconds_worked a,1|k,seconds_worked a,2|Different"
            })
    void classifiesDifference(String stored, String repeated, String expectedVerdict) throws IOException {
        assertEquals(expectedVerdict, compare(stored, repeated).getClass().getSimpleName());
    }

    @Test
    void reportsLargestDifference() throws IOException {
        TableComparison.CellDifference largest = assertInstanceOf(
                        TableComparison.WithinRounding.class, compare("a,b 1,4 2,8", "a,b 1.00000001,4 2,8.000004"))
                .largest();
        assertEquals(List.of(3L, "b"), List.of(largest.line(), largest.column()));
        assertEquals(5e-7, largest.relativeDifference(), 1e-12);
    }

    @Test
    void followsColumnDeclarations() throws IOException {
        ColumnSpec name = ColumnSpec.of("k", "Name", ColumnSpec.Role.ENTRY_NAME);
        assertEquals(new TableComparison.Identical(), compare("k,v a,1 b,2", "k,v b,2 new,7 a,1", name));
        assertInstanceOf(TableComparison.Different.class, compare("k,v a,1 b,2", "k,v a,1 c,2", name));
        assertEquals(
                new TableComparison.Identical(),
                compare("k,t a,1", "k,t a,2", ColumnSpec.of("t", "Time", ColumnSpec.Role.MEASURED_TIME)));
        ColumnSpec part = ColumnSpec.of("v", "Part", ColumnSpec.Role.SUMMAND);
        assertEquals(new TableComparison.Identical(), compare("k,v a,0", "k,v a,", part));
        assertInstanceOf(TableComparison.Different.class, compare("k,v a,1", "k,v a,", part));
        ColumnSpec gap = ColumnSpec.of("gap", "Gap", "").withRoundingScale("v", "It is v less a constant.");
        assertInstanceOf(TableComparison.WithinRounding.class, compare("v,gap 100,0.001", "v,gap 100,0.00101", gap));
        assertInstanceOf(TableComparison.Different.class, compare("v,gap 100,0.001", "v,gap 100,0.00101"));
    }

    @Test
    void matchesNearestRowIfStoredNameColumnIsMissing() throws IOException {
        ColumnSpec[] specs = {
            ColumnSpec.of("label", "", ColumnSpec.Role.DESCRIPTION),
            ColumnSpec.of("name", "", ColumnSpec.Role.ENTRY_NAME),
            ColumnSpec.of("unit", "", ColumnSpec.Role.ENTRY_NAME)
        };
        String repeated = "label,unit,v,name X,%,7,added Y,%,1,first Z,%,2,second";
        assertEquals(new TableComparison.Identical(), compare("label,unit,v A,%,1 B,%,2", repeated, specs));
        assertInstanceOf(TableComparison.Different.class, compare("label,unit,v A,%,1 B,%,2.001", repeated, specs));
    }

    @Test
    void matchesPositionalColumnByIndex() throws IOException {
        ColumnSpec spec = ColumnSpec.of("new", "", ColumnSpec.Role.POSITIONAL_VALUE);
        assertEquals(new TableComparison.Identical(), compare("old 1", "new 1", spec));
        assertInstanceOf(TableComparison.Different.class, compare("old 1", "new 2", spec));
    }
}
