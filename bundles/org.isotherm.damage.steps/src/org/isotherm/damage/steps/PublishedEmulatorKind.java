package org.isotherm.damage.steps;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.damage.Curve;
import org.isotherm.damage.Emulator;
import org.isotherm.damage.files.LabFiles;
import org.isotherm.damage.files.ParameterCsv;
import org.isotherm.damage.steps.model.DamagePackage;
import org.isotherm.damage.steps.model.PublishedEmulator;
import org.isotherm.model.Plausibility;
import org.isotherm.model.Problems;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.Subject;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;
import org.isotherm.values.ImpactEmulator;

/** Reads an emulator from the Lab's files. */
final class PublishedEmulatorKind implements StepKind<PublishedEmulator> {
    @Override
    public EClass type() {
        return DamagePackage.Literals.PUBLISHED_EMULATOR;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of(Emulator.class, ImpactEmulator.class);
    }

    @Override
    public void check(PublishedEmulator step, Problems problems) {
        EmulatorSettings.checkBounds(step, problems);
    }

    @Override
    public Result run(PublishedEmulator step, StepContext context) {
        Emulator read = LabFiles.read(
                context.file(step.getFile()),
                Optional.ofNullable(step.getMetadata()).map(context::file),
                context.progress());
        Emulator emulator = new Emulator(
                read.regions(),
                EmulatorSettings.description(step, read.description()),
                read.betaBounds().with(step.getBetaMin(), step.getBetaMax()),
                read.drawRules(),
                read.fittedWarming());
        Optional<LabFiles.GlobalResults> global =
                Optional.ofNullable(step.getGlobalResults()).map(context::file).map(LabFiles::readGlobalResults);
        List<Curve> curves = emulator.regions().getFirst().curves();
        double middle = (curves.get((curves.size() - 1) / 2).gamma()
                        + curves.get(curves.size() / 2).gamma())
                / 2;
        double gamma = global.map(LabFiles.GlobalResults::gamma).orElse(middle);
        Result.Builder result = Result.builder();
        // The Lab's files do not state whether γ was estimated as an elasticity or as a slope in levels.
        EmulatorResults.addGamma(
                result,
                Quantity.of("gamma", "Income exponent γ", gamma, "").listedAs(EmulatorResults.ELASTICITY_LABEL),
                global.map(LabFiles.GlobalResults::standardError));
        global.flatMap(LabFiles.GlobalResults::rSquared)
                .ifPresent(value -> result.quantity(EmulatorResults.createRSquared(value)));
        EmulatorResults.add(result, emulator, context.wantsDetail());
        if (Math.abs(gamma - middle) > 1e-6 * Math.max(1, Math.abs(gamma))) {
            Plausibility.rejectUnlessConfirmed(
                    step,
                    "globalResults",
                    "The curves centre on γ = " + Numbers.rounded(middle, 6) + ", but globalResults states "
                            + Numbers.rounded(gamma, 6) + ", so it comes from another fit.",
                    QuickFix.set("globalResults", ""));
        }
        if (emulator.description().baseline().isEmpty()
                || emulator.description().incomeUnits().isEmpty()) {
            result.warning(Diagnostic.of(
                            "damage.unstated-scope",
                            "The curves hold only for the temperature baseline and income units of their fit, and at least one of these is not stated. State them in this step.")
                    .withSubject(Subject.ofParameter(
                            emulator.description().baseline().isEmpty() ? "baseline" : "incomeUnits")));
        }
        return result.table(EmulatorResults.declareParameters(EmulatorResults.parameters(emulator)))
                .attachment(
                        emulator.description().filePrefix() + LabFiles.PARAMETERS,
                        out -> ParameterCsv.write(emulator, out))
                .build();
    }
}
