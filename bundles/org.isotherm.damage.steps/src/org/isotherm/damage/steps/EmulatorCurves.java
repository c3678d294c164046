package org.isotherm.damage.steps;

import java.util.ArrayList;
import java.util.List;
import org.isotherm.damage.Curve;
import org.isotherm.damage.Description;
import org.isotherm.damage.Emulator;
import org.isotherm.damage.Interval;
import org.isotherm.damage.RegionCurves;
import org.isotherm.damage.projection.DrawnCurve;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.RandomStream;
import org.isotherm.values.ImpactEmulator;

/** An emulator as other modules take it. It leaves out regions that lack α or β, and empty errors count as 0. */
final class EmulatorCurves implements ImpactEmulator {
    private final Emulator emulator;
    private final List<RegionCurves> known;

    EmulatorCurves(Emulator emulator) {
        this.emulator = emulator;
        known = emulator.regions().stream().filter(RegionCurves::isKnown).toList();
    }

    @Override
    public List<String> regions() {
        return known.stream().map(RegionCurves::name).toList();
    }

    @Override
    public List<Shape> central() {
        return known.stream()
                .map(RegionCurves::central)
                .map(curve -> new Shape(curve.alpha(), curve.beta(), curve.gamma()))
                .toList();
    }

    @Override
    public List<Shape> draw(RandomStream random) {
        int quantile = random.index(emulator.quantileCount());
        double world = random.normal();
        Interval bounds = emulator.drawRules().clipDraws() ? emulator.betaBounds() : Interval.ALL;
        List<Shape> shapes = new ArrayList<>();
        for (RegionCurves region : known) {
            Curve curve = region.curves().get(quantile).withErrorsFilled();
            DrawnCurve drawn = DrawnCurve.of(
                    curve, new DrawnCurve.Normals(random.normal(), random.normal(), world, random.normal()), bounds);
            shapes.add(new Shape(drawn.slope(), drawn.beta(), curve.gamma()));
        }
        return shapes;
    }

    @Override
    public Scope scope() {
        Description about = emulator.description();
        return new Scope(
                about.units(),
                about.incomeUnits(),
                about.baseline(),
                emulator.fittedWarming().lowest(),
                emulator.fittedWarming().highest());
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        List<String> unknown = emulator.regions().stream()
                .filter(region -> !region.isKnown())
                .map(RegionCurves::name)
                .toList();
        if (!unknown.isEmpty()) {
            warnings.add("Left out for lack of alpha or beta: " + Names.list(unknown) + ".");
        }
        if (known.stream().flatMap(region -> region.curves().stream()).anyMatch(Curve::lacksErrors)) {
            warnings.add("The emulator has empty error fields, which count as 0 in any draws.");
        }
        if (emulator.drawRules().clipDraws() && !emulator.betaBounds().equals(Interval.ALL)) {
            warnings.add("Any draws of β are held within its bounds, which shifts their mean.");
        }
        return warnings;
    }
}
