package org.isotherm.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.ListSyntax;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Note;
import org.isotherm.solver.Catalog;
import org.isotherm.solver.module.Example;
import org.isotherm.solver.recipe.Choice;
import org.isotherm.solver.recipe.Corrections;
import org.isotherm.solver.recipe.Proposal;
import org.isotherm.solver.recipe.Recipe;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Unmatched;

/** {@code isotherm new}. */
@Command(
        name = "new",
        description =
                "Copy an example, with its data, or make a study of your own files by a recipe. With no arguments, list the recipes.")
final class NewCommand implements Runnable {
    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "NAME",
            description = "A recipe, or a name from 'isotherm examples'.")
    String name;

    @Parameters(index = "1", arity = "0..1", paramLabel = "DIR", description = "The folder for the study.")
    Path folder;

    @Option(names = "--choose", paramLabel = "KEY=VALUE", description = "Correct what a recipe has guessed.")
    Map<String, String> chosen = new LinkedHashMap<>();

    /** Each recipe has options of its own for its files. */
    @Unmatched
    List<String> others = new ArrayList<>();

    @Override
    public void run() {
        Catalog catalog = Catalog.installed();
        if (name == null && others.isEmpty()) {
            catalog.recipes().forEach(NewCommand::describe);
            return;
        }
        if (folder == null) {
            throw new InputException(
                    "Name the recipe or example, and then the folder: isotherm new NAME DIR. 'isotherm new' lists the recipes.");
        }
        Optional<Recipe> recipe = catalog.recipes().stream()
                .filter(each -> each.name().equals(name))
                .findFirst();
        if (recipe.isEmpty() && !(others.isEmpty() && chosen.isEmpty())) {
            throw new InputException("Only a recipe takes files and choices, and there is no recipe '" + name + "'. "
                    + Names.suggest(
                            name, catalog.recipes().stream().map(Recipe::name).toList()));
        }
        IsothermCommand.OUT.println("Created "
                + recipe.map(found -> cook(found, catalog))
                        .orElseGet(() -> catalog.example(name.replaceFirst("^" + Example.PREFIX, ""))
                                .copyTo(folder))
                + ".");
    }

    private static void describe(Recipe recipe) {
        IsothermCommand.OUT.println(recipe.question() + "\n  isotherm new " + recipe.name() + " DIR"
                + recipe.slots().stream()
                        .map(slot -> (slot.optional() ? " [--%s FILE]" : " --%s FILE").formatted(slot.name()))
                        .collect(Collectors.joining()));
        recipe.slots().forEach(slot -> IsothermCommand.OUT.println("    --" + slot.name() + ": " + slot.help()));
    }

    private Map<String, Path> files(Recipe recipe) {
        Map<String, Path> files = new HashMap<>();
        List<String> options =
                recipe.slots().stream().map(slot -> "--" + slot.name()).toList();
        for (Iterator<String> words = others.iterator(); words.hasNext(); ) {
            String[] option = words.next().split("=", 2);
            if (!options.contains(option[0]) || option.length == 1 && !words.hasNext()) {
                throw new InputException("After the folder, this recipe takes " + Names.list(options)
                        + ", each with a file, but not '" + option[0] + "' as it stands.");
            }
            files.put(option[0].substring(2), Path.of(option.length == 2 ? option[1] : words.next()));
        }
        return files;
    }

    private Path cook(Recipe recipe, Catalog catalog) {
        Proposal proposal = recipe.propose(files(recipe), new Corrections(chosen), Progress.NONE);
        chosen.forEach((key, value) -> {
            Choice choice = proposal.choices().stream()
                    .filter(each -> each.key().equals(key))
                    .findFirst()
                    .orElseThrow(() -> new InputException("There is no choice '" + key + "'. "
                            + Names.suggest(
                                    key,
                                    proposal.choices().stream().map(Choice::key).toList())));
            if (!choice.options().containsAll(choice.many() ? ListSyntax.split(value) : List.of(value))) {
                throw new InputException(key + " cannot be '" + value + "'. " + Names.suggest(value, choice.options()));
            }
        });
        TextTable table = new TextTable();
        proposal.choices()
                .forEach(choice -> table.row(
                        "  " + choice.key(), choice.value().isEmpty() ? "(none)" : choice.value(), choice.label()));
        if (!proposal.choices().isEmpty()) {
            IsothermCommand.OUT.println("These are guesses. Correct any with --choose KEY=VALUE.");
            table.print();
        }
        proposal.preparation().forEach(IsothermCommand.OUT::println);
        proposal.sample(catalog, Workers.allCores(), Progress.NONE)
                .notes()
                .forEach(note -> IsothermCommand.OUT.println(
                        (note.level() == Note.Level.WARNING ? "Warning: " : "") + note.text()));
        Path own = folder.toAbsolutePath().normalize().getFileName();
        return proposal.save(folder.resolve((own == null ? recipe.name() : own) + ".study"));
    }
}
