package org.isotherm.ui.wizard;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.isotherm.model.StudyValidator;
import org.isotherm.numerics.ListSyntax;
import org.isotherm.results.Note;
import org.isotherm.solver.recipe.Choice;
import org.isotherm.solver.recipe.Corrections;
import org.isotherm.solver.recipe.Proposal;
import org.isotherm.solver.recipe.Recipe;
import org.isotherm.ui.Studies;
import org.isotherm.ui.result.DataExplorer;
import org.isotherm.ui.session.Preferences;
import org.isotherm.ui.session.Sessions;
import org.isotherm.ui.widgets.Background;
import org.isotherm.ui.widgets.Prompts;
import org.isotherm.ui.widgets.ScrolledPage;
import org.isotherm.ui.widgets.Widgets;

/** What the recipe has guessed, for correction, beside the sample that results. */
final class ProposalPage extends WizardPage {
    private final QuestionPage question;
    private Text name;
    private ScrolledPage choices;
    private Text account;
    private DataExplorer rows;
    private Background working;
    private Corrections corrections = Corrections.NONE;
    private List<Object> correctedFor = List.of();
    private Proposal proposal;

    ProposalPage(QuestionPage question) {
        super("proposal", "Is this how your files should be read?", null);
        this.question = question;
        setDescription("Correct any guess. All of it becomes ordinary steps, which you can change later.");
        setPageComplete(false);
    }

    @Override
    public void createControl(Composite parent) {
        SashForm columns = Widgets.sashes(parent, SWT.HORIZONTAL);
        Composite left = Widgets.panel(columns, 2);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(0, 0, 0, 8)
                .applyTo(left);
        choices = new ScrolledPage(left, 2);
        Widgets.fill(choices.control());
        GridDataFactory.swtDefaults().indent(12, 0).applyTo(Widgets.label(left, "Name of the study"));
        name = new Text(left, SWT.BORDER);
        name.setData("name");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(name);
        name.addModifyListener(_ -> check());
        Composite right = Widgets.panel(columns, 1);
        GridLayoutFactory.fillDefaults().margins(10, 8).applyTo(right);
        account = Widgets.paint(new Text(right, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL), Widgets.ink());
        account.setData("account");
        Widgets.fill(account);
        rows = new DataExplorer(right, Studies::homeFolder);
        Widgets.fill(rows.control());
        columns.setWeights(38, 62);
        working = new Background(columns);
        setControl(columns);
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        proposal = null;
        if (!visible) {
            working.cancel();
            setPageComplete(false);
            return;
        }
        List<Object> asked = List.of(question.recipe(), question.files());
        if (!asked.equals(correctedFor)) {
            correctedFor = asked;
            corrections = Corrections.NONE;
            name.setText(question.recipe().name());
            Widgets.clear(choices.body());
        }
        propose();
    }

    private void propose() {
        Recipe recipe = question.recipe();
        Map<String, Path> files = question.files();
        Corrections wanted = corrections;
        proposal = null;
        check();
        account.setText("Reading the files…");
        rows.showMessage("");
        working.start(
                "Reading the files",
                progress -> recipe.propose(files, wanted, progress),
                proposed -> {
                    showChoices(recipe, proposed.choices());
                    String preparation = String.join("\n", proposed.preparation()) + "\n\n";
                    account.setText(preparation + "Preparing the sample…");
                    working.start(
                            "Preparing the sample",
                            progress -> proposed.sample(Sessions.catalog(), Preferences.workers(), progress),
                            sample -> {
                                account.setText(preparation
                                        + sample.notes().stream()
                                                .map(note -> (note.level() == Note.Level.WARNING ? "Warning: " : "")
                                                        + note.text())
                                                .collect(Collectors.joining("\n")));
                                sample.rows().ifPresent(rows::show);
                                proposal = proposed;
                                check();
                            },
                            this::refuse);
                },
                this::refuse);
    }

    private void refuse(String message) {
        setErrorMessage("The study cannot be made like this. Correct a guess, or go back and choose another file.");
        account.setText(message);
    }

    private void showChoices(Recipe recipe, List<Choice> guesses) {
        Composite body = choices.body();
        Widgets.clear(body);
        for (Recipe.Slot slot : recipe.slots()) {
            List<Choice> own = guesses.stream()
                    .filter(choice -> choice.key().startsWith(slot.name() + "."))
                    .toList();
            if (!own.isEmpty()) {
                Widgets.heading(body, slot.label(), 0);
            }
            for (Choice choice : own) {
                Widgets.label(body, choice.label());
                Control field = choice.many() ? chooserOfMany(body, choice) : chooserOfOne(body, choice);
                field.setData(choice.key());
                GridDataFactory.fillDefaults()
                        .grab(true, false)
                        .hint(50, SWT.DEFAULT)
                        .applyTo(field);
            }
        }
        choices.reflow();
    }

    private Control chooserOfOne(Composite parent, Choice choice) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        combo.setItems(choice.options().toArray(String[]::new));
        combo.select(choice.options().indexOf(choice.value()));
        combo.addListener(SWT.Selection, _ -> correct(choice, combo.getText()));
        Widgets.passWheel(combo);
        return combo;
    }

    private Control chooserOfMany(Composite parent, Choice choice) {
        return Widgets.link(
                parent,
                choice.value().isEmpty() ? "None" : choice.value(),
                () -> Prompts.some(
                                choice.label(),
                                "Choose the columns.",
                                choice.options(),
                                ListSyntax.split(choice.value()))
                        .ifPresent(values -> correct(choice, ListSyntax.join(values))));
    }

    private void correct(Choice choice, String value) {
        corrections = corrections.with(choice.key(), value);
        propose();
    }

    private void check() {
        boolean named = StudyValidator.nameFault(name.getText(), List.of()).isEmpty();
        setErrorMessage(named ? null : "Give the study a name of letters, digits, '-' and '_'.");
        setPageComplete(named && proposal != null);
    }

    Proposal proposal() {
        return proposal;
    }

    String studyName() {
        return name.getText();
    }
}
