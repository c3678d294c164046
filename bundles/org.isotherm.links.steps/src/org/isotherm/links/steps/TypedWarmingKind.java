package org.isotherm.links.steps;

import java.util.HashSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.links.steps.model.LinksPackage;
import org.isotherm.links.steps.model.TypedWarming;
import org.isotherm.model.Problems;
import org.isotherm.results.Result;
import org.isotherm.solver.module.StepContext;

/** A warming path from typed points. */
final class TypedWarmingKind extends StatedWarmingKind<TypedWarming> {
    @Override
    public EClass type() {
        return LinksPackage.Literals.TYPED_WARMING;
    }

    @Override
    public void check(TypedWarming step, Problems problems) {
        Set<Integer> years = new HashSet<>();
        step.getPoints().stream()
                .filter(point -> !years.add(point.getYear()))
                .forEach(point -> problems.add(
                        point,
                        LinksPackage.Literals.WARMING_POINT__YEAR,
                        "Another point has the year " + point.getYear() + "."));
    }

    @Override
    SortedMap<Double, Double> points(TypedWarming step, StepContext context, Result.Builder result) {
        SortedMap<Double, Double> points = new TreeMap<>();
        step.getPoints().forEach(point -> points.put((double) point.getYear(), point.getWarming()));
        return points;
    }
}
