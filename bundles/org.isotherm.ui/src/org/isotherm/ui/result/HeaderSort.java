package org.isotherm.ui.result;

import java.util.Comparator;
import java.util.List;
import org.eclipse.nebula.widgets.nattable.sort.ISortModel;
import org.eclipse.nebula.widgets.nattable.sort.SortDirectionEnum;

/** Sorts by the column whose header was clicked last. */
final class HeaderSort implements ISortModel {
    private final RowView rows;
    private final Runnable changed;
    private int column = -1;
    private SortDirectionEnum direction = SortDirectionEnum.NONE;

    HeaderSort(RowView rows, Runnable changed) {
        this.rows = rows;
        this.changed = changed;
    }

    @Override
    public void sort(int index, SortDirectionEnum wanted, boolean accumulate) {
        direction = wanted;
        column = wanted == SortDirectionEnum.NONE ? -1 : index;
        if (column < 0) {
            rows.unsort();
        } else {
            rows.sort(column, wanted == SortDirectionEnum.ASC);
        }
        changed.run();
    }

    @Override
    public void clear() {
        sort(-1, SortDirectionEnum.NONE, false);
    }

    @Override
    public List<Integer> getSortedColumnIndexes() {
        return column < 0 ? List.of() : List.of(column);
    }

    @Override
    public boolean isColumnIndexSorted(int index) {
        return index == column;
    }

    @Override
    public SortDirectionEnum getSortDirection(int index) {
        return index == column ? direction : SortDirectionEnum.NONE;
    }

    @Override
    public int getSortOrder(int index) {
        return index == column ? 0 : -1;
    }

    @Override
    @SuppressWarnings("rawtypes") // NatTable declares it so.
    public List<Comparator> getComparatorsForColumnIndex(int index) {
        return List.of();
    }

    @Override
    public Comparator<?> getColumnComparator(int index) {
        return null;
    }
}
