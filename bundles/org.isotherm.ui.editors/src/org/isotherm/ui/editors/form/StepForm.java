package org.isotherm.ui.editors.form;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.isotherm.model.Declarations;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Study;
import org.isotherm.ui.session.StudyDocument;
import org.isotherm.ui.session.StudySession;
import org.isotherm.ui.widgets.ScrolledPage;
import org.isotherm.ui.widgets.Widgets;

/**
 * The form of any step or part, or of the study itself, made from its Ecore declaration, with help and a preview below.
 */
public final class StepForm {
    private static final int LEAST_PREVIEW_HEIGHT = 170;

    private final StudyDocument document;
    private final StudySession session;
    private int travels;
    private final SashForm rows;
    private final ScrolledPage page;
    private final Label help;
    private final Messages messages;
    private final Optional<PreviewPanel> preview;
    private EObject shown;
    private boolean shownLive;
    private PartForm form;
    private Label title;

    public StepForm(Composite parent, StudySession session, boolean withPreview) {
        this.session = session;
        document = session.document();
        rows = Widgets.sashes(parent, SWT.VERTICAL);
        Composite upper = Widgets.panel(rows, 1);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(upper);
        page = new ScrolledPage(upper, Fields.COLUMNS);
        Widgets.fill(page.control());
        messages = new Messages(upper, session);
        help = Widgets.paragraph(upper, "", Widgets.Tone.MUTED);
        ((GridData) help.getLayoutData()).horizontalIndent = 12;
        preview = Optional.of(rows)
                .filter(_ -> withPreview)
                .map(place ->
                        new PreviewPanel(place, session, visible -> rows.setMaximizedControl(visible ? null : upper)));
        preview.ifPresent(_ -> rows.addListener(SWT.Resize, _ -> {
            int height = rows.getSize().y;
            int lower = Math.min(height / 2, Math.max(LEAST_PREVIEW_HEIGHT, height * 28 / 100));
            rows.setWeights(height - lower + 1, lower + 1);
        }));
    }

    public Control control() {
        return rows;
    }

    /** Shows this part, or brings its form up to date. In live mode numbers get sliders. */
    public void show(EObject part) {

        boolean live = session.isLive();
        boolean anew = part != shown || live != shownLive;
        if (anew) {
            shown = part;
            shownLive = live;
            build(part, live);
        }
        if (travels != document.travels()) {
            // After an undo the study's value overwrites whatever is being typed.
            travels = document.travels();
            form.fields().forEach(ParameterField::dropTyping);
        }
        String path = StudyPaths.of(part);
        Widgets.setText(title, part instanceof Study ? "About this study" : path);
        messages.show(path);
        form.refresh();
        if (live && !anew) {
            page.reflowSoon();
        } else {
            page.reflow();
        }
        preview.ifPresent(panel ->
                panel.show(StudyPaths.stepOf(part).map(EObject.class::cast).orElse(part)));
    }

    private void build(EObject part, boolean live) {
        Composite body = page.body();
        Widgets.clear(body);
        showHelp("");
        title = Widgets.heading(body, "", 3);
        Widgets.paragraph(
                body,
                !(part instanceof Study)
                        ? Declarations.label(part.eClass()) + ". " + Declarations.help(part.eClass())
                        : document.file().toString(),
                Widgets.Tone.MUTED);
        form = new PartForm(body, part, new FormContext(session, live, page::reflow, this::showHelp));
        page.scrollToTop();
    }

    private void showHelp(String text) {
        Widgets.setOptionalText(help, text);
        help.getParent().layout();
    }

    public void focus(String path) {
        form.open(path);
        page.reflow();
        form.fields().filter(field -> field.path().equals(path)).findFirst().ifPresent(ParameterField::focus);
    }
}
