package org.isotherm.ui.editors.form;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.fieldassist.ControlDecoration;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.isotherm.model.Condition;
import org.isotherm.model.FilePaths;
import org.isotherm.model.Parameter;
import org.isotherm.model.Setting;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Analysis;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.ListSyntax;
import org.isotherm.numerics.Numbers;
import org.isotherm.solver.Diagnosis;
import org.isotherm.solver.analysis.Starters;
import org.isotherm.ui.session.StudyDocument;
import org.isotherm.ui.widgets.Icons;
import org.isotherm.ui.widgets.Prompts;
import org.isotherm.ui.widgets.Widgets;

/** One row of a form: a parameter's label, value and buttons. A problem colours the label, and moves nothing. */
final class ParameterField {
    private final Setting setting;
    private final Parameter parameter;
    private final FormContext context;
    private final List<Control> controls;
    private final Control label;
    private final ValueControl value;
    private final Optional<FileChoices> inFiles;
    private final ControlDecoration mark;
    private ToolItem reset;
    private ToolItem input;
    private ParameterSlider slider;
    private FormulaHelp formula;
    private boolean updating;
    private boolean typing;

    /** Takes a row of a grid with three columns. */
    ParameterField(Composite parent, Setting setting, FormContext context) {
        this.setting = setting;
        this.parameter = setting.parameter();
        this.context = context;
        int earlier = parent.getChildren().length;
        boolean wide = parameter.isMultiline() || parameter.isFormula();
        label = FieldLabel.create(parent, parameter);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .span(wide ? 3 : 1, 1)
                .applyTo(label);
        inFiles = context.readerOfChoices(setting).map(_ -> new FileChoices(label, setting, context, this::refresh));
        value = ValueControl.create(parent, setting, context, this::choices, this::typed);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(60, value.heightHint())
                .span(wide ? 2 : 1, 1)
                .indent(wide ? 0 : 4, 0)
                .applyTo(value.control());
        mark = new ControlDecoration(value.control(), SWT.LEFT | SWT.TOP, parent);
        String help = (parameter.help() + " " + parameter.facts()).strip();
        label.setToolTipText(help);
        value.control().setData(parameter.name());
        value.control().addListener(SWT.FocusIn, _ -> context.help().accept(help));
        value.control().addListener(SWT.FocusOut, _ -> {
            typing = false;
            context.document().endGesture();
        });
        ToolBar tools = Widgets.toolBar(parent);
        GridDataFactory.swtDefaults().applyTo(tools);
        addButtons(tools);
        if (context.sliders() && ParameterSlider.suits(parameter)) {
            slider =
                    new ParameterSlider(parent, parameter, text -> store(text, slider), context.document()::endGesture);
        }
        if (parameter.isFormula()) {
            formula = new FormulaHelp(parent, (Text) value.control(), setting, context);
        }
        if (parameter.mentionSource().isPresent()) {
            new Completion('`', '`')
                    .attach((Text) value.control(), () -> context.mentionable(setting), parameter.keywords());
        }
        controls = Arrays.stream(parent.getChildren()).skip(earlier).toList();
    }

    private void addButtons(ToolBar tools) {
        FieldActions actions = new FieldActions(context.session(), setting);
        if (parameter.isFile()) {
            Widgets.tool(
                    tools,
                    SWT.PUSH,
                    "file",
                    "Choose a file",
                    () -> choosePath(start -> Prompts.fileToOpen(parameter.label(), start, "*")));
            if (parameter.takesFolder()) {
                Widgets.tool(
                        tools,
                        SWT.PUSH,
                        "folder",
                        "Choose a folder or a Zarr store",
                        () -> choosePath(start -> Prompts.folder(parameter.label(), start)));
            }
        } else if (parameter.attribute().isMany() && context.hasChoices(setting)) {
            Widgets.tool(tools, SWT.PUSH, "list", "Choose " + parameter.label(), this::chooseMany);
        } else if (parameter.inputType().isPresent()) {
            input = Widgets.tool(
                    tools,
                    SWT.PUSH,
                    "go",
                    "",
                    () -> tools.getDisplay()
                            .asyncExec(
                                    setting.texts().isEmpty()
                                            ? actions::addInput
                                            : () -> context.session().reveal(setting.text())));
        } else {
            if (parameter.isNumeric()
                    && !parameter.attribute().isMany()
                    && StudyPaths.stepOf(setting.owner())
                            .filter(step -> !(step instanceof Analysis))
                            .isPresent()) {
                Widgets.menuTool(
                        tools,
                        "more",
                        "Sweep " + parameter.label() + ", or make it uncertain",
                        actions::fillAnalysisMenu);
            }
            reset = Widgets.tool(
                    tools,
                    SWT.PUSH,
                    "reset",
                    "Reset " + parameter.label(),
                    () -> store(parameter.defaultText(), new Object()));
        }
    }

    private void choosePath(Function<Path, Optional<Path>> dialog) {
        Path studyFolder = context.document().file().getParent();
        dialog.apply(studyFolder).ifPresent(path -> store(FilePaths.from(studyFolder, path), path));
    }

    private List<String> choices() {
        return inFiles.map(FileChoices::values).orElseGet(() -> context.choices(setting));
    }

    private void chooseMany() {
        Prompts.some(
                        parameter.label(),
                        parameter.help(),
                        Stream.concat(setting.texts().stream(), choices().stream())
                                .distinct()
                                .toList(),
                        setting.texts())
                .ifPresent(values -> store(ListSyntax.join(values), values));
    }

    private void typed() {
        if (!updating) {
            store(value.reader().get(), this);
        }
    }

    private void store(String text, Object gesture) {
        typing = gesture == this;
        try {
            context.document().set(setting.owner(), parameter.attribute(), parameter.parse(text), gesture);
        } catch (InputException e) {
            String reason = text.isBlank() ? parameter.label() + " needs a value." : e.getMessage();
            context.document().refuse(setting, new StudyDocument.Refusal(text, reason), gesture);
        }
        if (parameter.isPath()) {
            Starters.firstNumbers(setting.owner())
                    .ifPresent(change -> context.document().edit("Start from the Parameter's Value", change));
        }
    }

    /** Lets the next refresh show the study's own value. */
    void dropTyping() {
        typing = false;
    }

    String path() {
        return setting.path();
    }

    void focus() {
        value.control().setFocus();
    }

    /** A field that does not apply is hidden, unless it has a value that the user may want to take out. */
    void refresh() {
        Optional<StudyDocument.Refusal> refusal = context.document().refusal(setting);
        boolean changed = refusal.isPresent() || !setting.text().equals(parameter.defaultText());
        boolean shown = changed
                || typing
                || Condition.unmet(setting.owner(), parameter.attribute()).isEmpty();
        controls.forEach(control -> Widgets.show(control, shown));
        inFiles.ifPresent(FileChoices::refresh);
        if (!typing) {
            updating = true;
            value.show(refusal.map(StudyDocument.Refusal::text).orElse(setting.text()));
            updating = false;
        }
        if (slider != null) {
            slider.show(Numbers.parse(setting.text()));
        }
        if (formula != null) {
            formula.refresh();
        }
        if (reset != null) {
            reset.setEnabled(changed
                    && !(parameter.attribute().isRequired()
                            && parameter.defaultText().isEmpty()));
            reset.setImage(Icons.image(reset.getEnabled() ? "reset" : "blank"));
        }
        if (input != null) {
            input.setImage(Icons.image(setting.texts().isEmpty() ? "add" : "go"));
            input.setToolTipText(
                    setting.texts().isEmpty() ? "New step for " + parameter.label() + "…" : "Go to this step");
        }
        String path = setting.path();
        Optional<Diagnosis.Kind> worst = context.worst(found -> found.path().equals(path));
        Widgets.setInk(
                label,
                worst.map(kind -> kind.isError() ? Widgets.Tone.ERROR : Widgets.Tone.WARNING)
                        .map(Widgets.Tone::colour)
                        .orElse(Widgets.ink()));
        mark.setImage(worst.map(kind -> Icons.image(kind.isError() ? "mark-invalid" : "mark-stale"))
                .orElse(null));
    }
}
