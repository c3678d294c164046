package org.isotherm.health.lifecycle;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;

/**
 * Searches grids for the best choice: in one backward pass, or by Howard's policy iteration, which ends on the same
 * values.
 */
public record GridSearch(Searched searched, SearchGrids grids, boolean howard) implements SolutionMethod {
    /** What is searched besides savings. The rest follows from first-order conditions. */
    public enum Searched {
        /** The thesis's pure grid. */
        CONSUMPTION_AND_LABOUR,
        /** Its first approximation. */
        CONSUMPTION,
        /** Its second approximation. Where there is no wage, the choice is exact. */
        LABOUR,
        /** The budget is met exactly. */
        NOTHING
    }

    @Override
    public GridPolicy solve(LifeCycle model, Workers workers, Progress progress) {
        Map<List<Double>, Menu> byTerms = new HashMap<>();
        Menu[][] menus = new Menu[model.ages()][model.states()];
        for (int t = 0; t < model.ages(); t++) {
            for (int h = 0; h < model.states(); h++) {
                progress.checkCancelled();
                Situation situation = model.situation(t, h);
                menus[t][h] = byTerms.computeIfAbsent(
                        List.of(situation.wage(), situation.disutility()), _ -> menu(model, situation));
            }
        }
        GridPolicy policy = new GridPolicy(model, grids, menus);
        if (howard) {
            policy.iteratePolicies(workers, progress);
        } else {
            policy.induceBackward(workers, progress);
        }
        return policy;
    }

    private Menu menu(LifeCycle model, Situation situation) {
        double[] consumption = grids.consumption().uniform(0);
        double[] labour = grids.labour().uniform(0);
        Menu exact = new ExactMenu(situation, model.marginalUtility());
        return switch (searched) {
            case CONSUMPTION_AND_LABOUR ->
                new ListedMenu(Arrays.stream(consumption)
                        .boxed()
                        .flatMap(c -> Arrays.stream(labour).mapToObj(l -> ListedMenu.Item.of(situation, c, l))));
            case CONSUMPTION ->
                new ListedMenu(Arrays.stream(consumption)
                        .mapToObj(c -> ListedMenu.Item.of(situation, c, situation.labour(c))));
            case LABOUR ->
                situation.wage() == 0
                        ? exact
                        : new ListedMenu(Arrays.stream(labour)
                                .mapToObj(l -> ListedMenu.Item.of(situation, situation.consumptionAt(l), l)));
            case NOTHING -> exact;
        };
    }
}
