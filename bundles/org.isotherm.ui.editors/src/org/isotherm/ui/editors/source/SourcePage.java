package org.isotherm.ui.editors.source;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.LineNumberRulerColumn;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.isotherm.model.StudyFormat;
import org.isotherm.model.study.Part;
import org.isotherm.model.study.Study;
import org.isotherm.numerics.InputException;
import org.isotherm.ui.session.Parts;
import org.isotherm.ui.session.StudyDocument;
import org.isotherm.ui.session.StudySession;
import org.isotherm.ui.widgets.Widgets;

/** The text of a study, with its problems marked. What is typed here is an edit of the same document as the forms'. */
public final class SourcePage {

    private final StudySession session;
    private final Composite panel;
    private final SourceViewer viewer;
    private final IDocument text = new Document();
    private final Label message;
    /** What is wrong in each line that has a problem, counted from 0. */
    private final NavigableMap<Integer, String> faults = new TreeMap<>();

    private String shownStudy = "";
    private List<Object> shownSelection = List.of();
    private List<Object> markedFor = List.of();
    private int travels;
    private boolean updating;
    private boolean typing;

    public SourcePage(Composite parent, StudySession session) {
        this.session = session;
        panel = Widgets.panel(parent, 1);
        panel.setData(this);
        LineNumberRulerColumn numbers = new LineNumberRulerColumn();
        numbers.setBackground(Widgets.shade());
        numbers.setForeground(Widgets.Tone.MUTED.colour());
        CompositeRuler ruler = new CompositeRuler();
        ruler.addDecorator(0, numbers);
        viewer = new SourceViewer(panel, ruler, SWT.V_SCROLL | SWT.WRAP);
        viewer.setDocument(text);
        Widgets.fill(viewer.getControl());
        StyledText widget = Widgets.paint(viewer.getTextWidget(), Widgets.ink());
        widget.setFont(JFaceResources.getTextFont());
        numbers.setFont(JFaceResources.getTextFont());
        widget.setLeftMargin(6);
        widget.setWrapIndent(48);
        widget.setData("source");
        message = Widgets.paragraph(panel, "", Widgets.Tone.ERROR);
        ((GridData) message.getLayoutData()).horizontalIndent = 8;
        widget.addListener(SWT.Modify, _ -> typed());
        widget.addCaretListener(_ -> explain());
        Stream.of(SWT.FocusOut, SWT.MouseDown)
                .forEach(
                        type -> widget.addListener(type, _ -> session.document().endGesture()));
    }

    public Control control() {
        return panel;
    }

    public StyledText text() {
        return viewer.getTextWidget();
    }

    private void typed() {
        if (!updating) {
            typing = true;
            session.document().setSource(text.get(), this);
            typing = false;
        }
    }

    public void refresh() {
        StudyDocument document = session.document();
        String study = StudyFormat.write(document.study());
        // Typed text stays as it was typed for as long as it says what the study is.
        if (!typing
                && session.isEditable()
                && (!study.equals(shownStudy) || travels != document.travels() || parse().isEmpty())) {
            replace(study);
        }
        document.refusedSource()
                .map(StudyDocument.InvalidSource::text)
                .filter(typed -> !typed.equals(text.get()))
                .ifPresent(this::replace);
        shownStudy = study;
        travels = document.travels();
        List<Object> state =
                List.of(text.get(), session.diagnoses(), session.selection().elements());
        if (!state.equals(markedFor)) {
            markedFor = state;
            Optional<Study> parsed = parse();
            mark(parsed);
            if (!typing && !session.selection().elements().equals(shownSelection)) {
                parsed.flatMap(own ->
                                session.selection().paths().stream().findFirst().flatMap(path -> line(own, path)))
                        .ifPresent(line -> {
                            text().setCaretOffset(text().getOffsetAtLine(line));
                            viewer.setTopIndex(Math.max(0, line - 3));
                        });
            }
            shownSelection = session.selection().elements();
        }
    }

    private void replace(String study) {
        int caret = text().getCaretOffset();
        int top = text().getTopPixel();
        updating = true;
        text.set(study);
        updating = false;
        text().setCaretOffset(Math.min(caret, study.length()));
        text().setTopPixel(top);
        markedFor = List.of();
    }

    /** A copy of the study that knows the lines of the text as it stands. */
    private Optional<Study> parse() {
        try {
            return Optional.of(session.document().plan().catalog().format().read(text.get(), "The text"));
        } catch (InputException _) {
            return Optional.empty();
        }
    }

    private static Optional<Integer> line(Study parsed, String path) {
        return Parts.nearest(parsed, path).filter(Part.class::isInstance).map(part -> ((Part) part).getLine() - 1);
    }

    private void mark(Optional<Study> parsed) {
        faults.clear();
        session.document()
                .refusedSource()
                .ifPresent(source -> source.errors()
                        .forEach(error -> faults.merge(
                                (int) error.findLine().orElse(1) - 1,
                                error.message(),
                                (one, other) -> one + " " + other)));
        parsed.ifPresent(own -> session.diagnoses().stream()
                .filter(found -> found.kind().isError())
                .forEach(found -> faults.merge(
                        line(own, found.path()).orElse(0),
                        found.path() + ": " + found.formatWithLabels(),
                        (one, other) -> one + " " + other)));
        TextPresentation colours = XmlColours.of(text.get());
        for (int fault : faults.keySet()) {
            int line = Math.clamp(fault, 0, text().getLineCount() - 1);
            String content = text().getLine(line);
            StyleRange squiggle = new StyleRange();
            squiggle.start = text().getOffsetAtLine(line)
                    + content.length()
                    - content.stripLeading().length();
            squiggle.length = content.strip().length();
            squiggle.underline = true;
            squiggle.underlineStyle = SWT.UNDERLINE_ERROR;
            squiggle.underlineColor = Widgets.Tone.ERROR.colour();
            colours.mergeStyleRange(squiggle);
        }
        viewer.changeTextPresentation(colours, false);
        explain();
    }

    /** Tells the problem in the caret's line, or else the first. */
    private void explain() {
        int line = text().getLineAtOffset(Math.min(text().getCaretOffset(), text().getCharCount()));
        Widgets.setOptionalText(
                message,
                faults.isEmpty()
                        ? ""
                        : faults.getOrDefault(line, faults.firstEntry().getValue()));
        message.requestLayout();
    }
}
