package org.isotherm.ui.views.help;

import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.part.ViewPart;
import org.isotherm.model.Declarations;
import org.isotherm.model.Parameter;
import org.isotherm.model.study.Study;
import org.isotherm.ui.session.Sessions;
import org.isotherm.ui.widgets.Icons;
import org.isotherm.ui.widgets.SimpleAction;
import org.isotherm.ui.widgets.Widgets;

/** Help for the selected step or part, from its declaration and the manual, and the manual itself. */
public final class HelpView extends ViewPart {
    private StyledText text;
    private Optional<EClass> followed = Optional.empty();

    @Override
    public void createPartControl(Composite parent) {
        text = Widgets.paint(new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL), Widgets.ink());
        text.setData("help");
        text.setMargins(14, 10, 14, 10);
        text.setCaret(null);
        text.addListener(SWT.MouseUp, event -> linkAt(event).ifPresent(this::showPage));
        text.addListener(
                SWT.MouseMove,
                event -> text.setCursor(text.getDisplay()
                        .getSystemCursor(linkAt(event).isPresent() ? SWT.CURSOR_HAND : SWT.CURSOR_IBEAM)));
        IAction contents = new SimpleAction("Contents of the manual", this::showContents);
        contents.setImageDescriptor(Icons.descriptor("list"));
        getViewSite().getActionBars().getToolBarManager().add(contents);
        Sessions.listen(text, _ -> {
            if (selectedType().isPresent() && !selectedType().equals(followed)) {
                showSelection();
            }
        });
        showSelection();
    }

    private Optional<String> linkAt(Event mouse) {
        int offset = text.getOffsetAtPoint(new Point(mouse.x, mouse.y));
        return offset < 0 || offset >= text.getCharCount()
                ? Optional.empty()
                : Optional.ofNullable(text.getStyleRangeAtOffset(offset)).map(style -> (String) style.data);
    }

    private static Optional<EClass> selectedType() {
        return Sessions.active()
                .flatMap(session -> session.selection().parts().stream()
                        .filter(part -> !(part instanceof Study))
                        .findFirst())
                .map(EObject::eClass);
    }

    public void showSelection() {
        followed = selectedType();
        followed.ifPresentOrElse(this::showType, this::showContents);
    }

    private void showType(EClass type) {
        HelpText help = new HelpText()
                .heading(Declarations.label(type))
                .plain(Declarations.help(type))
                .endBlock();
        Manual.about(type)
                .ifPresent(section -> help.markdown(section.file(), section.text())
                        .link("The whole page of the manual", section.file())
                        .endBlock());
        help.heading("Parameters");
        for (Parameter parameter : Parameter.of(type)) {
            help.bold(parameter.label())
                    .plain("  ")
                    .code(parameter.name())
                    .plain("\n" + parameter.help() + " ")
                    .muted(parameter.facts())
                    .endBlock();
        }
        type.getEAllContainments()
                .forEach(parts -> help.bold(Declarations.label(parts))
                        .plain("\n" + Declarations.help(parts))
                        .endBlock());
        help.showIn(text, "");
    }

    public void showContents() {
        HelpText help = new HelpText()
                .heading("The manual")
                .plain("Select a step and press F1 for its method and parameters.")
                .endBlock();
        Manual.pages()
                .forEach((file, page) -> help.link(Manual.title(page), file).plain("\n"));
        help.showIn(text, "");
    }

    private void showPage(String target) {
        String[] parts = (target + "#").split("#", -1);
        Optional.ofNullable(Manual.pages().get(parts[0]))
                .ifPresent(page -> new HelpText().markdown(parts[0], page).showIn(text, parts[1]));
    }

    @Override
    public void setFocus() {
        text.setFocus();
    }
}
