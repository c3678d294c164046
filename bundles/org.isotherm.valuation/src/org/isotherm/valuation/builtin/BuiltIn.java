package org.isotherm.valuation.builtin;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.isotherm.data.Table;
import org.isotherm.data.csv.CsvTable;
import org.isotherm.numerics.Progress;

/** The shipped tables, each read once. */
public enum BuiltIn {
    SCENARIOS("scenarios.csv"),
    MEMBERS("members.csv"),
    RFF_ECONOMY("economy-rff.csv"),
    SSP_ECONOMIES("economy-ssp.csv"),
    AR6_MEMBERS("members-ar6.csv");

    private final String resource;
    private Table table;

    BuiltIn(String resource) {
        this.resource = resource;
    }

    public synchronized Table table() {
        if (table == null) {
            try (InputStream in = BuiltIn.class.getResourceAsStream(resource)) {
                table = CsvTable.ofText(new String(in.readAllBytes(), StandardCharsets.UTF_8), resource)
                        .loadAll(Progress.NONE);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return table;
    }
}
