package org.isotherm.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.action.IAction;
import org.eclipse.ui.IWorkbenchPage;
import org.isotherm.model.StudyFormat;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Dataset;
import org.isotherm.model.study.Estimation;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.StudyFactory;
import org.isotherm.numerics.InputException;
import org.isotherm.solver.module.Example;
import org.isotherm.solver.recipe.Proposal;
import org.isotherm.ui.session.Drafts;
import org.isotherm.ui.session.RecentStudies;
import org.isotherm.ui.session.SessionPart;
import org.isotherm.ui.session.Sessions;
import org.isotherm.ui.session.StepEdits;
import org.isotherm.ui.session.StudyInput;
import org.isotherm.ui.session.StudySession;
import org.isotherm.ui.widgets.Prompts;
import org.isotherm.ui.widgets.SimpleAction;
import org.isotherm.ui.widgets.Widgets;

/** Opens and creates studies in the workbench. */
public final class Studies {

    private Studies() {}

    /** Where copies of examples and new studies are put. */
    public static Path homeFolder() {
        return Path.of(System.getProperty(
                "isotherm.studies",
                Path.of(System.getProperty("user.home"), "Isotherm").toString()));
    }

    /**
     * Opens a file or {@code example:NAME}, or tells the user why it cannot. An example is copied first, and then run.
     */
    public static void open(String source) {
        Widgets.attempt("Cannot open the study", () -> {
            if (source.startsWith(Example.PREFIX)) {
                Example example = Sessions.catalog().example(source.substring(Example.PREFIX.length()));
                ExampleCopies.of(example).ifPresent(file -> edit(file).runSelected());
            } else {
                edit(Path.of(source));
            }
        });
    }

    /** Asks for a study and opens it. */
    public static void browse() {
        Prompts.fileToOpen("Open Study", homeFolder(), "*.study").ifPresent(file -> open(file.toString()));
    }

    public static void createEmpty() {
        Widgets.attempt("Cannot create the study", () -> create("study"));
    }

    /** Asks for a data file, and starts a study that reads it. */
    public static void createFromData() {
        Prompts.fileToOpen("Start from a Data File", Path.of("").toAbsolutePath(), "*")
                .ifPresent(Studies::openOrImport);
    }

    /** Opens a study, or starts a new one from a data file. */
    public static void openOrImport(Path file) {
        if (file.toString().endsWith(".study")) {
            open(file.toString());
        } else {
            Widgets.attempt(
                    "Cannot create the study",
                    () -> importData(
                            create(StepEdits.freeName(
                                    file.getFileName().toString().replaceFirst("\\..*", ""), List.of())),
                            file));
        }
    }

    /** Adds a dataset for a data file; a study is opened instead. */
    public static void importData(StudySession session, Path file) {
        if (file.toString().endsWith(".study")) {
            open(file.toString());
        } else if (session.isEditable()) {
            Widgets.attempt(
                    "Cannot import the file",
                    () -> session.select(List.of(new StepEdits(session.document()).addDataset(file))));
        }
    }

    /** Opens a step in a tab of its own, with the whole width of the window. */
    public static void openWide(StudySession session, Step step) {
        String kind = step instanceof Dataset ? "dataset" : step instanceof Estimation ? "estimation" : "scenario";
        Sessions.edit(new StudyInput(session.document().file(), StudyPaths.segment(step)), "org.isotherm.ui." + kind);
    }

    /** Reopens the studies whose edits a crash left unsaved. */
    public static void recover() {
        Drafts.abandonedStudies().stream().filter(Files::isRegularFile).forEach(file -> open(file.toString()));
    }

    /** Saves a proposed study in a new folder, opens it and runs it. */
    public static void start(Proposal proposal, String name) {
        edit(proposal.save(freeFolder(name).resolve(name + ".study"))).runAll();
    }

    private static StudySession create(String name) {
        Path file = freeFolder(name).resolve(name + ".study");
        try {
            Files.createDirectories(file.getParent());
        } catch (IOException e) {
            throw InputException.ofFile("create", file.getParent(), e);
        }
        StudyFormat.save(StudyFactory.eINSTANCE.createStudy(), file);
        return edit(file);
    }

    private static StudySession edit(Path file) {
        StudyInput input = new StudyInput(file);
        if (Sessions.find(file).isEmpty()) {
            // Finds any fault before an editor exists, so that the user gets a message and not a broken tab.
            Sessions.catalog().format().load(file);
            Optional.ofNullable(Widgets.page().findEditor(input))
                    .filter(editor -> ((SessionPart) editor).session().isEmpty())
                    .ifPresent(broken -> Widgets.page().closeEditor(broken, false));
        }
        Views.show(Views.RESULT, null, IWorkbenchPage.VIEW_VISIBLE);
        StudySession session = Sessions.edit(input, StudyInput.EDITOR)
                .session()
                .orElseThrow(() -> new InputException(file + " cannot be read."));
        RecentStudies.add(input.file());
        return session;
    }

    static Path freeFolder(String name) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> homeFolder().resolve(number == 1 ? name : name + "-" + number))
                .filter(folder -> !Files.exists(folder))
                .findFirst()
                .orElseThrow();
    }

    public static List<IAction> exampleActions() {
        return Sessions.catalog().examples().stream()
                .<IAction>map(example -> new SimpleAction(
                        example.name() + ": " + example.summary(), () -> open(Example.PREFIX + example.name())))
                .toList();
    }

    public static List<IAction> recentActions() {
        return RecentStudies.list().stream()
                .<IAction>map(
                        file -> new SimpleAction(file.toString().replace("&", "&&") + "@", () -> open(file.toString())))
                .toList();
    }
}
