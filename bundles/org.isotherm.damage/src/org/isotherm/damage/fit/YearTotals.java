package org.isotherm.damage.fit;

/** Sparse totals by year. Listing and clearing them visits only the years that were added to. */
final class YearTotals {
    private final double[] totals;
    private final boolean[] seen;
    private final int[] years;
    private int count;

    YearTotals(int yearCount) {
        totals = new double[yearCount];
        seen = new boolean[yearCount];
        years = new int[yearCount];
    }

    void add(int year, double value) {
        if (!seen[year]) {
            seen[year] = true;
            years[count++] = year;
        }
        totals[year] += value;
    }

    int count() {
        return count;
    }

    int year(int index) {
        return years[index];
    }

    double total(int index) {
        return totals[years[index]];
    }

    /** Clears the totals, and returns the sum of their squares. */
    double clear() {
        double squares = 0;
        for (int i = 0; i < count; i++) {
            squares += total(i) * total(i);
            totals[years[i]] = 0;
            seen[years[i]] = false;
        }
        count = 0;
        return squares;
    }
}
