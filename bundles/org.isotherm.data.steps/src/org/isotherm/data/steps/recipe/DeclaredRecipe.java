package org.isotherm.data.steps.recipe;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.data.DataFiles;
import org.isotherm.data.steps.DataModule;
import org.isotherm.data.steps.model.DataFactory;
import org.isotherm.data.steps.model.DataTable;
import org.isotherm.data.steps.model.Derive;
import org.isotherm.data.steps.model.GridTable;
import org.isotherm.data.steps.model.Join;
import org.isotherm.data.steps.model.ToYears;
import org.isotherm.model.Setting;
import org.isotherm.model.StepGraph;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.Study;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.ListSyntax;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Progress;
import org.isotherm.solver.Catalog;
import org.isotherm.solver.module.StudyModule;
import org.isotherm.solver.recipe.Choice;
import org.isotherm.solver.recipe.Corrections;
import org.isotherm.solver.recipe.Proposal;
import org.isotherm.solver.recipe.Recipe;

/**
 * A recipe that is a study with gaps: the resource {@code recipes/NAME.study} beside the module's class. It has a
 * dataset for each ingredient, which gets the file and its preparation, or goes if an optional file is not given. A
 * setting that reads {@code {survey.age}} gets the columns of that ingredient's role, and one that reads {@code D.gdp}
 * loses its difference operator if that file has growth rates. A join of two panels that names no keys matches their
 * countries and years, and one with an optional file goes with it.
 *
 * @param firstUser the step whose sample is shown before the study is made
 * @param finishing sets what else follows from the files, given what became of each by its slot's name
 */
public record DeclaredRecipe(
        String name,
        String question,
        StudyModule module,
        List<Ingredient> ingredients,
        String firstUser,
        BiConsumer<Study, Map<String, Prepared>> finishing)
        implements Recipe {
    private static final Pattern GAP = Pattern.compile("\\{([\\w-]+)\\.(\\w+)}");

    @Override
    public List<Slot> slots() {
        return ingredients.stream().map(Ingredient::slot).toList();
    }

    @Override
    public Proposal propose(Map<String, Path> files, Corrections corrections, Progress progress) {
        Study study = template();
        ingredients.stream()
                .filter(each -> each.shape() != Ingredient.Shape.WEIGHTS)
                .map(Ingredient::slot)
                .filter(slot -> !files.containsKey(slot.name()))
                .forEach(slot -> leaveOut(study, slot));
        List<Choice> choices = new ArrayList<>();
        List<String> preparation = new ArrayList<>();
        Map<String, Prepared> prepared = new HashMap<>();
        for (Ingredient ingredient : ingredients) {
            Slot slot = ingredient.slot();

            Path file = files.get(slot.name());
            if (file == null) {
                if (ingredient.shape() == Ingredient.Shape.WEIGHTS) {
                    preparation.add(slot.label() + ": none, so cells are weighted by area.");
                }
                continue;
            }
            Guesses guesses = new Guesses(slot, corrections);
            String joined = "";
            if (ingredient.shape() == Ingredient.Shape.WEIGHTS) {
                GridPreparation.weights(
                        study.getSteps().stream()
                                .filter(GridTable.class::isInstance)
                                .map(GridTable.class::cast)
                                .toList(),
                        file,
                        ingredient.roles().getFirst(),
                        guesses);
            } else if (new StepGraph(study).step(slot.name()) instanceof GridTable grid) {
                prepared.put(
                        slot.name(),
                        GridPreparation.values(grid, file, ingredient.roles().getFirst(), guesses));
            } else {
                DataTable dataset = (DataTable) new StepGraph(study).step(slot.name());
                Columns columns = Columns.of(DataFiles.open(file, progress), progress);
                prepared.put(
                        slot.name(),
                        ingredient.shape() == Ingredient.Shape.ROWS
                                ? pick(ingredient, columns, guesses)
                                : new YearlyPreparation(ingredient, columns, guesses).prepare(progress));
                dataset.setFile(file.toAbsolutePath().toString());
                dataset.getOperations().addAll(0, guesses.operations());
                dataset.getUnits().addAll(guesses.getUnits());
                preferJoined(study, dataset, columns);
                joined = joins(dataset).stream()
                        .map(join -> " It is joined with " + join.getWith() + " by "
                                + (join.getKeys().isEmpty() ? "country and year" : Names.list(join.getKeys())) + ".")
                        .collect(Collectors.joining());
            }
            choices.addAll(guesses.choices());
            preparation.add(guesses.sentence() + joined);
        }
        fillGaps(study, prepared);
        joinPanels(study, prepared);
        copyUnitsDownstream(study);
        finishing.accept(study, prepared);
        return new Proposal(study, choices, preparation, firstUser);
    }

    private void fillGaps(Study study, Map<String, Prepared> prepared) {
        List<String> growthColumns = ingredients.stream()
                .filter(each -> prepared.containsKey(each.slot().name())
                        && prepared.get(each.slot().name()).isGrowth())
                .map(each -> each.roles().getFirst().name())
                .toList();
        for (Setting setting : Setting.within(study)) {
            String text = String.join("", setting.texts());
            Matcher gap = GAP.matcher(text);
            if (gap.matches()) {
                List<String> columns = Optional.ofNullable(prepared.get(gap.group(1)))
                        .map(file -> file.columns().get(gap.group(2)))
                        .orElse(List.of());
                setting.set(
                        setting.parameter().attribute().isMany() ? ListSyntax.join(columns) : String.join("", columns));
            }
            growthColumns.stream().filter(column -> text.equals("D." + column)).forEach(setting::set);
        }
    }

    /** Declares a unit again in each dataset that joins its column, since {@link #preferJoined} may derive a copy. */
    private static void copyUnitsDownstream(Study study) {
        List<DataTable> datasets = study.getSteps().stream()
                .filter(DataTable.class::isInstance)
                .map(DataTable.class::cast)
                .toList();
        StepGraph graph = new StepGraph(study);
        for (DataTable dataset : datasets) {
            List<String> upstream = graph.withUpstream(graph.inputs(dataset.getName()));
            datasets.stream()
                    .filter(source -> upstream.contains(source.getName()))
                    .flatMap(source -> source.getUnits().stream())
                    .forEach(dataset.getUnits()::add);
        }
    }

    private static void leaveOut(Study study, Slot slot) {
        if (!slot.optional()) {
            throw new InputException("Choose a file for " + slot.label() + ". " + slot.help());
        }
        EcoreUtil.remove(new StepGraph(study).step(slot.name()));
        for (Setting setting : Setting.within(study)) {
            if (setting.inputSteps().contains(slot.name())) {
                setting.set("");
                if (setting.owner() instanceof Join join) {
                    EcoreUtil.remove(join);
                }
            }
        }
    }

    /** A file may have a column of the same name as one that is joined to it, which must not take that one's place. */
    private void preferJoined(Study study, DataTable dataset, Columns own) {
        if (dataset.getOperations().stream().anyMatch(ToYears.class::isInstance)) {
            return;
        }
        for (Join join : joins(dataset)) {
            List<String> sources = new StepGraph(study).withUpstream(List.of(join.getWith()));
            ingredients.stream()
                    .filter(other -> other.shape() != Ingredient.Shape.ROWS
                            && sources.contains(other.slot().name()))
                    .map(other -> other.roles().getFirst().name())
                    .filter(name -> own.rows().find(name).isPresent())
                    .forEach(name -> {
                        Derive derive = DataFactory.eINSTANCE.createDerive();
                        derive.setName(name);
                        derive.setFormula(join.getWith() + "_" + name);
                        dataset.getOperations().add(derive);
                    });
        }
    }

    private static List<Join> joins(Step dataset) {
        return dataset.eContents().stream()
                .filter(Join.class::isInstance)
                .map(Join.class::cast)
                .toList();
    }

    private static void joinPanels(Study study, Map<String, Prepared> prepared) {
        prepared.forEach((name, left) -> joins(new StepGraph(study).step(name)).stream()
                .filter(join -> join.getKeys().isEmpty())
                .forEach(join -> {
                    String country = left.columns().get("country").getFirst();
                    join.getKeys().addAll(List.of(country, "year"));
                    join.getWithKeys()
                            .addAll(List.of(
                                    prepared.get(join.getWith())
                                            .columns()
                                            .get("country")
                                            .getFirst(),
                                    "year"));
                    join.setCountryKey(country);
                }));
    }

    /** Chooses the columns of a file that needs no preparation. */
    private static Prepared pick(Ingredient ingredient, Columns columns, Guesses guesses) {
        Map<String, List<String>> picked = new HashMap<>();
        for (Role role : ingredient.roles()) {
            List<String> options = role.kind() == Role.Kind.ANY || role.kind() == Role.Kind.MANY
                    ? columns.rows().names()
                    : columns.numeric();
            List<String> free = options.stream()
                    .filter(column -> picked.values().stream().noneMatch(taken -> taken.contains(column)))
                    .toList();
            List<String> fitting = role.fitting(free);
            if (role.kind() == Role.Kind.MANY) {
                picked.put(role.name(), guesses.chooseMany(role.name(), role.label(), options, fitting));
            } else {
                // A column that no name suggests is left for the user, since a wrong guess could pass unseen.
                String chosen = guesses.choose(
                        role.name(),
                        role.label(),
                        Stream.concat(Stream.of(""), options.stream()).toList(),
                        fitting.stream().findFirst().orElse(""));
                picked.put(role.name(), chosen.isEmpty() ? List.of() : List.of(chosen));
                if (role.name().equals(TemperatureUnitDetector.ROLE)
                        && columns.numeric().contains(chosen)) {
                    TemperatureUnitDetector.chooseUnit(columns, chosen, chosen, guesses);
                }
            }
        }
        return new Prepared(
                picked,
                picked.getOrDefault("year", List.of()).stream()
                        .flatMap(year -> columns.years(year, year).stream())
                        .toList());
    }

    private Study template() {
        String resource = "recipes/" + name + ".study";
        try (InputStream in = module.getClass().getResourceAsStream(resource)) {
            return new Catalog(new DataModule(), module)
                    .format()
                    .read(
                            new String(Objects.requireNonNull(in, resource).readAllBytes(), StandardCharsets.UTF_8),
                            resource);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
