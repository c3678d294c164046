package org.isotherm.data.grid;

import java.util.List;
import java.util.function.Predicate;
import org.isotherm.data.Decision;
import org.isotherm.data.Finding;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.Progress;

/** Lines of cells, before anything is known of headers or types. */
interface Grid {
    /** What messages call it. */
    String origin();

    /** Hands over each line, empty ones too, until the visitor answers false. */
    void read(Progress progress, Predicate<Row> visitor);

    List<Finding> findings();

    default List<Diagnostic> warnings() {
        return List.of();
    }

    default List<Decision> decisions() {
        return List.of();
    }

    /** Whether all text stands in quotation marks, as R writes it. */
    default boolean quotesText() {
        return false;
    }

    /** Whether a cell's place in its line is its column even when others are left empty. */
    default boolean keepsPlaces() {
        return true;
    }

    /** Whether every line spells out all of its cells, so that a short one is a fault. */
    default boolean isDelimited() {
        return true;
    }

    /** Whether the separator is one that goes with decimal commas. */
    default boolean suggestsDecimalComma() {
        return false;
    }

    /** Whether the publisher's first table is the main one. */
    default boolean prefersFirstTable() {
        return false;
    }

    /** The lines that are not empty, up to the last one. */
    default void readFilled(long lastLine, Progress progress, Predicate<Row> visitor) {
        long[] lastEmpty = {-1};
        read(progress, row -> {
            if (row.line > lastLine) {
                return false;
            }
            if (row.extent() == 0) {
                lastEmpty[0] = row.line;
                return true;
            }
            row.afterGap = lastEmpty[0] == row.line - 1;
            return visitor.test(row);
        });
    }
}
