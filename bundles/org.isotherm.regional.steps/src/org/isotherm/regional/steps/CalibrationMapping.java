package org.isotherm.regional.steps;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.isotherm.model.Parameter;
import org.isotherm.regional.calibration.Calibration;
import org.isotherm.regional.calibration.GameParameter;
import org.isotherm.regional.calibration.ProductivityLaw;
import org.isotherm.regional.calibration.Region;
import org.isotherm.regional.calibration.RegionParameter;
import org.isotherm.regional.calibration.Values;
import org.isotherm.regional.calibration.WorldParameter;
import org.isotherm.regional.steps.model.GrowthLaw;
import org.isotherm.regional.steps.model.RegionalCalibration;
import org.isotherm.regional.steps.model.RegionalFactory;
import org.isotherm.regional.steps.model.RegionalPackage;
import org.isotherm.results.ColumnSpec;

/** Between a calibration step and the kernel's calibration. An attribute has the name of the kernel's parameter. */
final class CalibrationMapping {
    private static final Map<RegionParameter, EStructuralFeature> REGION =
            features(RegionParameter.class, RegionalPackage.Literals.REGION);
    private static final Map<WorldParameter, EStructuralFeature> WORLD =
            features(WorldParameter.class, RegionalPackage.Literals.REGIONAL_CALIBRATION);

    private CalibrationMapping() {}

    private static <P extends Enum<P> & GameParameter> Map<P, EStructuralFeature> features(Class<P> kind, EClass type) {
        Map<P, EStructuralFeature> features = new EnumMap<>(kind);
        EnumSet.allOf(kind).forEach(parameter -> features.put(parameter, type.getEStructuralFeature(parameter.key())));
        return features;
    }

    /** Declares the table of regions with the labels and units of the region's parameters. */
    static List<ColumnSpec> declareRegionColumns() {
        return Stream.concat(
                        Stream.of(GameColumns.REGION),
                        Parameter.of(RegionalPackage.Literals.REGION).stream()
                                .filter(parameter -> REGION.containsValue(parameter.attribute()))
                                .map(parameter -> ColumnSpec.of(parameter.name(), parameter.label(), parameter.unit())))
                .toList();
    }

    static List<Region> listedRegions(RegionalCalibration step) {
        return step.getRegions().stream()
                .map(region -> new Region(
                        region.getName(),
                        Values.of(RegionParameter.class, parameter -> number(region, REGION.get(parameter)))))
                .toList();
    }

    static Calibration read(RegionalCalibration step, List<Region> regions) {
        return new Calibration(
                step.getPeriods(),
                step.getProductivityLaw() == GrowthLaw.DIVIDE ? ProductivityLaw.DIVIDE : ProductivityLaw.MULTIPLY,
                Values.of(WorldParameter.class, parameter -> number(step, WORLD.get(parameter))),
                regions);
    }

    private static double number(EObject owner, EStructuralFeature feature) {
        return owner.eGet(feature) instanceof Double value ? value : Values.BLANK;
    }

    static RegionalCalibration toStep(Calibration calibration) {
        RegionalCalibration step = RegionalFactory.eINSTANCE.createRegionalCalibration();
        step.setPeriods(calibration.periods());
        step.setProductivityLaw(GrowthLaw.valueOf(calibration.law().name()));
        WORLD.forEach(
                (parameter, feature) -> step.eSet(feature, calibration.world().get(parameter)));
        for (Region region : calibration.regions()) {
            var child = RegionalFactory.eINSTANCE.createRegion();
            child.setName(region.name());
            REGION.forEach((parameter, feature) ->
                    child.eSet(feature, Double.isNaN(region.get(parameter)) ? null : region.get(parameter)));
            step.getRegions().add(child);
        }
        return step;
    }
}
