package org.isotherm.macro.projection;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.isotherm.macro.panel.Panel;
import org.isotherm.macro.panel.Window;

/**
 * Which values a projection may use. Values dated outside the window are missing before any lead or lag is taken.
 *
 * @param carried columns whose difference in the window's first year may use the year before
 * @param weight a column whose value in the year before the shock weights each row
 * @param lagsBeforeWindow whether lags may come from earlier years after all, so that the window limits only the years
 *     of the shock and the last lead
 */
public record Sample(Window window, Set<String> carried, Optional<String> weight, boolean lagsBeforeWindow) {
    public Sample(Window window, Set<String> carried, Optional<String> weight) {
        this(window, carried, weight, false);
    }

    public Sample {
        carried = Set.copyOf(carried);
    }

    public static Sample of(Window window) {
        return new Sample(window, Set.of(), Optional.empty());
    }

    /** The variable's values within the window, and before it if lags may come from there. */
    public double[] series(Panel panel, Variable variable) {
        if (lagsBeforeWindow) {
            return of(new Window(Window.ALL.first(), window.last())).series(panel, variable);
        }
        boolean reachesBack = variable.differenced()
                && window.first() > panel.firstYear()
                && carried.stream().anyMatch(variable.column()::equalsIgnoreCase);
        double[] level =
                panel.series(variable.column(), reachesBack ? new Window(window.first() - 1, window.last()) : window);
        if (!variable.differenced()) {
            return level;
        }
        double[] changes = panel.difference(level);
        for (int cell = 1; cell < changes.length; cell++) {
            if (!panel.isConnected(variable.column(), cell - 1, cell)) {
                changes[cell] = Double.NaN;
            }
        }
        return changes;
    }

    /** A sample in which these variables' differences are carried: in the first year they use the year before. */
    public static Sample carrying(Window window, List<Variable> variables) {
        return new Sample(
                window, variables.stream().map(Variable::column).collect(Collectors.toSet()), Optional.empty());
    }

    public Sample withCarried(Set<String> columns) {
        return new Sample(window, columns, weight, lagsBeforeWindow);
    }
}
