package org.isotherm.valuation.steps;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.isotherm.data.DataFiles;
import org.isotherm.data.Table;
import org.isotherm.data.steps.recipe.DeclaredRecipe;
import org.isotherm.data.steps.recipe.Ingredient;
import org.isotherm.data.steps.recipe.Role;
import org.isotherm.model.StepGraph;
import org.isotherm.numerics.Progress;
import org.isotherm.solver.module.StudyModule;
import org.isotherm.solver.recipe.Choice;
import org.isotherm.solver.recipe.Corrections;
import org.isotherm.solver.recipe.Proposal;
import org.isotherm.solver.recipe.Recipe;
import org.isotherm.valuation.emissions.IamcEmissions;
import org.isotherm.valuation.emissions.YearlyEmissions;
import org.isotherm.valuation.steps.model.Emissions;
import org.isotherm.valuation.steps.model.Pathway;
import org.isotherm.valuation.steps.model.ShareDamage;
import org.isotherm.valuation.steps.model.SharePreset;
import org.isotherm.valuation.steps.model.ValuationPackage;

/**
 * Values a user's emissions, a user's damage function, or both. Besides columns, it offers choices among rows and
 * presets.
 */
final class TonneRecipe implements Recipe {
    private static final String EMISSIONS = "emissions";
    private static final String DAMAGES = "damages";

    /** The string form is the value of the correction {@code damages.unit}. */
    private enum LossUnit {
        PERCENT(100),
        FRACTION(1);

        private final double scale;

        LossUnit(double scale) {
            this.scale = scale;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final DeclaredRecipe declared;

    TonneRecipe(StudyModule module) {
        declared = new DeclaredRecipe(
                "tonne",
                "What does a tonne cost under my emissions or my damage function?",
                module,
                List.of(
                        new Ingredient(
                                new Slot(
                                        EMISSIONS,
                                        "Emissions",
                                        "It should hold the world's CO2, CH4 or N2O, as an IAMC table or in columns such as year and 'CO2 (Gt)'. Without it, an SSP is used.",
                                        true),
                                Ingredient.Shape.ROWS),
                        new Ingredient(
                                new Slot(
                                        DAMAGES,
                                        "Damage function",
                                        "It should hold degrees above 1850-1900 and the share of output lost. Without it, choose a published function, or type a formula in the study.",
                                        true),
                                Ingredient.Shape.ROWS,
                                new Role("warming", "Warming", Role.Kind.NUMBER, "warming|temp|gmst|degree", "^t$"),
                                new Role("loss", "Output lost", Role.Kind.NUMBER, "loss|lost|damage", "share|^d$"))),
                "scenario",
                (_, _) -> {});
    }

    @Override
    public String name() {
        return declared.name();
    }

    @Override
    public String question() {
        return declared.question();
    }

    @Override
    public List<Slot> slots() {
        return declared.slots();
    }

    @Override
    public Proposal propose(Map<String, Path> files, Corrections corrections, Progress progress) {
        Proposal plain = declared.propose(files, corrections, progress);
        StepGraph steps = new StepGraph(plain.study());
        Emissions emissions = (Emissions) steps.step("scenario");
        ShareDamage damage = (ShareDamage) steps.step("damage");
        Chooser chooser = new Chooser(corrections, new ArrayList<>(plain.choices()));
        Optional.ofNullable(files.get(EMISSIONS))
                .map(file -> DataFiles.open(file, progress))
                .filter(table -> !YearlyEmissions.fits(table))
                .ifPresent(table -> chooseScenario(IamcEmissions.scenarios(table, progress), emissions, chooser));
        emissions.setBackground(
                chooser.choose(EMISSIONS + ".background", "Background", Pathway.VALUES, emissions.getBackground()));
        if (files.containsKey(DAMAGES)) {
            boolean percent = StepInputs.given(damage.getLoss()).isPresent()
                    && looksLikePercent(
                            DataFiles.open(files.get(DAMAGES), progress).loadAll(progress), damage.getLoss());
            damage.setLossScale(chooser.choose(
                            DAMAGES + ".unit",
                            "Unit of the losses",
                            List.of(LossUnit.values()),
                            percent ? LossUnit.PERCENT : LossUnit.FRACTION)
                    .scale);
        } else {
            Stream.of(ValuationPackage.Literals.SHARE_DAMAGE__WARMING, ValuationPackage.Literals.SHARE_DAMAGE__LOSS)
                    .forEach(damage::eUnset);
            damage.setPreset(chooser.choose(
                    DAMAGES + ".function", "Published function", SharePreset.VALUES, damage.getPreset()));
        }
        return new Proposal(
                plain.study(),
                chooser.made,
                plain.preparation(),
                files.containsKey(DAMAGES) && !files.containsKey(EMISSIONS) ? damage.getName() : emissions.getName());
    }

    private static void chooseScenario(Map<String, List<String>> scenarios, Emissions emissions, Chooser chooser) {
        String model = chooser.choose(EMISSIONS + ".model", "Model", List.copyOf(scenarios.keySet()));
        emissions.setModel(StepInputs.given(model).orElse(null));
        if (!scenarios.get(model).isEmpty()) {
            emissions.setScenario(chooser.choose(EMISSIONS + ".scenario", "Scenario", scenarios.get(model)));
        }
    }

    private static boolean looksLikePercent(Table table, String column) {
        return column.matches("(?i).*(%|percent|pct).*")
                || Arrays.stream(table.numbers(column)).anyMatch(loss -> Math.abs(loss) > 1);
    }

    /** Takes the user's correction where it is among the options, and records each choice. */
    private record Chooser(Corrections corrections, List<Choice> made) {
        String choose(String key, String label, List<String> options) {
            return choose(key, label, options, options.getFirst());
        }

        <T> T choose(String key, String label, List<T> options, T guess) {
            List<String> texts = options.stream().map(Object::toString).toList();
            T chosen = corrections
                    .of(key)
                    .filter(texts::contains)
                    .map(text -> options.get(texts.indexOf(text)))
                    .orElse(guess);
            made.add(new Choice(key, label, chosen.toString(), texts, false));
            return chosen;
        }
    }
}
