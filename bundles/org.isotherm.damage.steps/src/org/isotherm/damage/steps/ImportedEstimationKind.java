package org.isotherm.damage.steps;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.damage.Emulator;
import org.isotherm.damage.files.LabYaml;
import org.isotherm.damage.standard.Impacts;
import org.isotherm.damage.steps.model.DamagePackage;
import org.isotherm.damage.steps.model.ImportedEstimation;
import org.isotherm.damage.steps.model.MethodPreset;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.QuickFix;
import org.isotherm.results.Result;
import org.isotherm.solver.module.Restorer;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;
import org.isotherm.values.ImpactEmulator;

/** Fits an emulator with the settings in one of the Lab's YAML files. */
final class ImportedEstimationKind implements StepKind<ImportedEstimation> {
    @Override
    public EClass type() {
        return DamagePackage.Literals.IMPORTED_ESTIMATION;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of(Emulator.class, ImpactEmulator.class, Impacts.class);
    }

    @Override
    public Optional<Result> preview(ImportedEstimation step, StepContext context) {
        LabYaml.Imported imported = read(step, context);
        return Optional.of(withNotices(
                Result.builder().note(FitResults.method(imported.configuration().fit())), imported, step));
    }

    @Override
    public Result run(ImportedEstimation step, StepContext context) {
        LabYaml.Imported imported = read(step, context);
        return withNotices(FitResults.run(step, step.getData(), imported.configuration(), context), imported, step);
    }

    @Override
    public Optional<Restorer<ImportedEstimation>> restorer() {
        return Optional.of(new EmulatorRestorer<>(
                ImportedEstimation::getData,
                (step, context) -> read(step, context).configuration()));
    }

    private static LabYaml.Imported read(ImportedEstimation step, StepContext context) {
        Path file = context.file(step.getConfiguration());
        LabYaml.Imported imported = LabYaml.read(file, EmulatorSettings.preset(step.getPreset()));
        if (step.getPreset() != MethodPreset.RECOMMENDED
                && imported.configuration()
                        .equals(LabYaml.read(file, EmulatorSettings.preset(MethodPreset.RECOMMENDED))
                                .configuration())) {
            throw new InputException(
                    "The setting preset has no effect, since " + step.getConfiguration() + " states the whole method.",
                    QuickFix.set("preset", MethodPreset.RECOMMENDED.getLiteral()));
        }
        return imported;
    }

    private static Result withNotices(Result.Builder result, LabYaml.Imported imported, ImportedEstimation step) {
        imported.notices().forEach(result::note);
        if (!imported.source().isEmpty()) {
            result.note("The dataset '" + step.getData() + "' stands for the configuration's source, "
                    + imported.source() + ".");
        }
        return result.build();
    }
}
