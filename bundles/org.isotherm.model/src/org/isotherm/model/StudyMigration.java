package org.isotherm.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.Study;
import org.isotherm.model.study.StudyPackage;
import org.isotherm.model.xml.XmlElement;

/** Converts a study of format 1 to the current format. No other class depends on format 1. */
public final class StudyMigration {
    /**
     * A default of format 1 on which published numbers may rest, so the migration writes it into the study.
     *
     * @param advice why the current default is better
     */
    private record RetainedDefault(QName type, String parameter, String value, String advice) {}

    /** A corrected default or method, which applies to old studies too. {@code type} may be an abstract class. */
    private record Correction(QName type, Predicate<Step> affects, String description) {}

    private static final String BAND_CORRECTION =
            "A band no longer passes a loss of 100 %, or excludes 0 where the band of the damages includes it.";

    private static final String RESPONSE_CORRECTION =
            "The response now follows the kind of outcome, its feedback, the unit of temperature and each country's own modifiers.";

    private static final List<RetainedDefault> RETAINED_DEFAULTS = List.of(
            new RetainedDefault(
                    createType("valuation", "SocialCost"),
                    "draws",
                    "0",
                    "The default now draws each damage's error, so that the interval includes it."),
            new RetainedDefault(
                    createType("valuation", "ClimateEnsemble"),
                    "calibration",
                    "v1",
                    "It runs about 0.3 °C below the IPCC's warming, which the default ar6 matches."));

    private static final List<Correction> CORRECTED_DEFAULTS = List.of(
            new Correction(
                    createType("panel", "CountryProjection"),
                    step -> !isSet(step, "warmingRatio") && !isSet(step, "patterns"),
                    "Each country now warms by its warming_ratio or by a built-in pattern, and no longer by the world's mean."),
            new Correction(
                    createType("valuation", "GrowthDamage"),
                    step -> isSet(step, "curve") && !isSet(step, "timing"),
                    "Lagged effects now arrive year by year, and no longer at once."),
            new Correction(
                    createType("macro", "FeedbackCorrection"),
                    step -> !isSet(step, "consistentCarbon"),
                    "consistentCarbon is now on by default, which corrects a unit error in the paper's code."),
            new Correction(
                    createType("macro", "TemperatureShock"),
                    step -> isSet(step, "frequency"),
                    "The default lead, lags and smoothing now follow the frequency of the data."),
            new Correction(
                    createType("valuation", "LaggedDamage"),
                    step -> isSet(step, "estimation") && !isSet(step, "estimatedError"),
                    "A cost with draws now includes the estimation's error by default."),
            new Correction(
                    createType("health", "CohortScenario"),
                    step -> !isSet(step, "temperatureScale"),
                    "Warming is now converted to the scale on which the thesis's coefficients were fitted. This applies unless the coefficients are your own."),
            new Correction(
                    createType("health", "RegressionStep"),
                    step -> isSet(step, "weight"),
                    "Weights are now sampling weights, with sandwich errors, unless weightType is frequency."),
            new Correction(
                    createType("damage", "ImportedEstimation"),
                    step -> !isSet(step, "preset"),
                    "The default preset is now recommended, and not lab."),
            new Correction(
                    createType("damage", "DamageProjection"),
                    step -> isSet(step, "incomes") && !isSet(step, "region"),
                    "Each region now has its own income, where the table of incomes has the emulator's region column."));

    /** These change a result only for some data, so they are named when {@code verify} finds a difference. */
    private static final List<Correction> CORRECTED_METHODS = List.of(
            new Correction(createType("panel", "CountryProjection"), _ -> true, RESPONSE_CORRECTION),
            new Correction(createType("valuation", "GrowthDamage"), step -> isSet(step, "curve"), RESPONSE_CORRECTION),
            new Correction(
                    createType("panel", "PanelRegression"),
                    _ -> true,
                    "A regressor that varies in only one cluster or period now has no standard error."),
            new Correction(
                    createType("panel", "ResponseCurve"),
                    _ -> true,
                    "An optimum now has an interval only where the curvature is significant."),
            new Correction(createType("macro", "GrowthScenario"), _ -> true, BAND_CORRECTION),
            new Correction(createType("macro", "Retrospective"), _ -> true, BAND_CORRECTION),
            new Correction(
                    createType("macro", "DamageEstimation"),
                    _ -> true,
                    "Where the response changes sign, the relative error now uses its absolute value."),
            new Correction(
                    createType("data", "DataTable"),
                    step -> isSet(step, "file") && !isSet(step, "lastLine"),
                    "An unfinished last year or a final row of totals is now dropped."),
            new Correction(
                    createType("data", "DataTable"),
                    step -> isSet(step, "operations"),
                    "Chained and negated comparisons, non-ISO country codes and sums of incomplete years are now treated correctly."),
            new Correction(
                    createType("data", "GridTable"),
                    step -> isSet(step, "weights") && !isSet(step, "weightKind"),
                    "Weights that are densities are now multiplied by the cell's area."),
            new Correction(
                    createType("damage", "DamageProjection"),
                    step -> !isSet(step, "scaleNoise"),
                    "The noise of a published emulator is now scaled by income."));

    private StudyMigration() {}

    /** Returns the root element with the retained defaults written into its steps. */
    static XmlElement migrate(XmlElement root) {
        return new XmlElement(
                root.name(),
                root.attributes(),
                root.text(),
                root.children().stream().map(StudyMigration::retainDefaults).toList(),
                root.comments(),
                root.line());
    }

    private static XmlElement retainDefaults(XmlElement step) {
        Map<QName, String> attributes = new LinkedHashMap<>(step.attributes());
        for (RetainedDefault retained : RETAINED_DEFAULTS) {
            QName parameter = new QName(retained.parameter());
            // A single value may also be written as a child element.
            if (step.name().equals(retained.type())
                    && step.children().stream().noneMatch(child -> child.name().equals(parameter))) {
                attributes.putIfAbsent(parameter, retained.value());
            }
        }
        return new XmlElement(step.name(), attributes, step.text(), step.children(), step.comments(), step.line());
    }

    /** Warns where a step of a migrated study retains an old default, or is affected by a correction. */
    static void reportChanges(Step step, Problems problems) {
        for (RetainedDefault retained : RETAINED_DEFAULTS) {
            if (hasType(step, retained.type())) {
                Setting setting =
                        Setting.of(step, (EAttribute) step.eClass().getEStructuralFeature(retained.parameter()));
                if (setting.text().equals(retained.value())) {
                    problems.warn(
                            step,
                            setting.parameter().attribute(),
                            setting.parameter().label() + " stays " + retained.value()
                                    + ", as in the version that saved this study. " + retained.advice(),
                            Optional.of(Fix.of(setting, setting.parameter().defaultText())));
                }
            }
        }
        describe(CORRECTED_DEFAULTS.stream(), step)
                .forEach(description -> problems.warn(
                        step,
                        StudyPackage.Literals.NAMED__NAME,
                        "Its result may differ from that of the version that saved this study. " + description,
                        Optional.empty()));
    }

    /**
     * Returns a sentence for each correction since format 1 that may affect {@code step}, if its study was migrated.
     */
    public static List<String> findCorrections(Step step) {
        return describe(Stream.concat(CORRECTED_DEFAULTS.stream(), CORRECTED_METHODS.stream()), step);
    }

    private static List<String> describe(Stream<Correction> corrections, Step step) {
        return corrections
                .filter(correction -> ((Study) step.eContainer()).isMigrated()
                        && hasType(step, correction.type())
                        && correction.affects().test(step))
                .map(Correction::description)
                .toList();
    }

    private static QName createType(String module, String className) {
        return new QName("urn:isotherm:" + module, className);
    }

    private static boolean hasType(EObject part, QName type) {
        return Stream.concat(Stream.of(part.eClass()), part.eClass().getEAllSuperTypes().stream())
                .anyMatch(candidate ->
                        type.equals(new QName(candidate.getEPackage().getNsURI(), candidate.getName())));
    }

    private static boolean isSet(EObject part, String feature) {
        return part.eIsSet(part.eClass().getEStructuralFeature(feature));
    }
}
