package org.isotherm.ui.wizard;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.isotherm.solver.recipe.Recipe;
import org.isotherm.ui.session.Sessions;
import org.isotherm.ui.widgets.FileDrops;
import org.isotherm.ui.widgets.Prompts;
import org.isotherm.ui.widgets.Widgets;

/** The question, and the files that it needs. */
final class QuestionPage extends WizardPage {
    private final Map<String, Text> paths = new LinkedHashMap<>();
    private Recipe recipe;
    private Composite files;
    private Path lastFolder = Path.of(System.getProperty("user.home"));

    QuestionPage() {
        super("question", "What do you want to know?", null);
        setDescription("Choose a question and your files, as you downloaded them.");
        if (Files.isDirectory(lastFolder.resolve("Downloads"))) {
            lastFolder = lastFolder.resolve("Downloads");
        }
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = Widgets.panel(parent, 1);
        GridLayoutFactory.fillDefaults().margins(16, 12).applyTo(page);
        List<Recipe> recipes = Sessions.catalog().recipes();
        for (Recipe each : recipes) {
            Button button = Widgets.paint(new Button(page, SWT.RADIO), Widgets.ink());
            button.setText(each.question().replace("&", "&&"));
            button.setSelection(each == recipes.getFirst());
            button.addListener(SWT.Selection, _ -> {
                if (button.getSelection()) {
                    choose(each);
                }
            });
        }
        files = Widgets.panel(page, 4);
        Widgets.fill(files);
        ((GridData) files.getLayoutData()).verticalIndent = 16;
        setControl(page);
        setPageComplete(false);
        recipes.stream().findFirst().ifPresent(this::choose);
    }

    /** Without a focused control, neither the arrow keys nor Escape would work. */
    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        Arrays.stream(((Composite) getControl()).getChildren())
                .filter(child -> visible && child instanceof Button question && question.getSelection())
                .forEach(Control::setFocus);
    }

    private void choose(Recipe chosen) {
        recipe = chosen;
        paths.clear();
        Widgets.clear(files);
        for (Recipe.Slot slot : recipe.slots()) {
            Widgets.label(files, slot.label() + (slot.optional() ? " (optional)" : ""));
            Text path = new Text(files, SWT.BORDER);
            path.setData(slot.name());
            path.setMessage("Choose a file, or drop it here");
            GridDataFactory.fillDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .grab(true, false)
                    .applyTo(path);
            paths.put(slot.name(), path);
            path.addModifyListener(_ -> check());
            FileDrops.accept(path, file -> path.setText(file.toString()));
            addChooser("Choose…", path, () -> Prompts.fileToOpen("The File for " + slot.label(), lastFolder, "*"));
            addChooser("Folder…", path, () -> Prompts.folder("The Folder for " + slot.label(), lastFolder))
                    .setToolTipText("Choose a Zarr store, or a folder of like files");
            Widgets.label(files, "");
            ((GridData) Widgets.paragraph(files, slot.help() + "\n", Widgets.Tone.MUTED)
                            .getLayoutData())
                    .horizontalSpan = 3;
        }
        files.layout(true, true);
        check();
    }

    private Button addChooser(String text, Text path, Supplier<Optional<Path>> dialog) {
        Button button = new Button(files, SWT.PUSH);
        button.setText(text);
        button.addListener(
                SWT.Selection,
                _ -> dialog.get().ifPresent(file -> {
                    lastFolder =
                            Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
                    path.setText(file.toString());
                }));
        return button;
    }

    private void check() {
        Optional<String> absent = paths.values().stream()
                .map(path -> path.getText().strip())
                .filter(path -> !path.isEmpty() && !new File(path).exists())
                .findFirst();
        setErrorMessage(absent.map(path -> "There is no file " + path.replace("&", "&&") + ".")
                .orElse(null));
        setPageComplete(absent.isEmpty()
                && recipe.slots().stream()
                        .allMatch(slot -> slot.optional()
                                || !paths.get(slot.name()).getText().isBlank()));
    }

    Recipe recipe() {
        return recipe;
    }

    Map<String, Path> files() {
        return paths.entrySet().stream()
                .filter(path -> !path.getValue().getText().isBlank())
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        path -> Path.of(path.getValue().getText().strip())));
    }
}
