package org.isotherm.ui.editors;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;
import org.isotherm.solver.module.Example;
import org.isotherm.ui.Studies;
import org.isotherm.ui.session.RecentStudies;
import org.isotherm.ui.session.Sessions;
import org.isotherm.ui.widgets.FileDrops;
import org.isotherm.ui.widgets.ScrolledPage;
import org.isotherm.ui.widgets.Widgets;
import org.isotherm.ui.wizard.NewStudyWizard;

/** What a user sees first: the examples, a start from data, and recent studies. */
public final class WelcomePage extends EditorPart {
    private ScrolledPage page;

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    public String getTitleToolTip() {
        return "Examples and recent studies";
    }

    @Override
    public void createPartControl(Composite parent) {
        page = new ScrolledPage(parent, 2);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .margins(56, 28)
                .spacing(56, 6)
                .applyTo(page.body());
        FileDrops.accept(page.body(), Studies::openOrImport);
        RecentStudies.onChange(parent, () -> parent.getDisplay().asyncExec(this::fill));
        fill();
    }

    private void fill() {
        Composite body = page.body();
        if (body.isDisposed()) {
            return;
        }
        Widgets.clear(body);
        Widgets.heading(body, "Isotherm", 16);
        Widgets.paragraph(body, "What does warming cost, whom, and how sure are we?", Widgets.Tone.MUTED);
        Composite examples = column(body);
        section(examples, "Examples");
        Sessions.catalog()
                .examples()
                .forEach(example -> entry(
                        examples,
                        example.name(),
                        example.summary(),
                        () -> Studies.open(Example.PREFIX + example.name())));
        Composite own = column(body);
        section(own, "Your own work");
        entry(
                own,
                "Answer a question from your own files",
                "Such as the social cost of carbon, from downloads of GDP and temperature.",
                NewStudyWizard::open);
        entry(
                own,
                "Start from a data file",
                "CSV, Excel, Stata or Parquet, as it is. You can also drop the file on this page.",
                Studies::createFromData);
        entry(own, "Open a study", "Any .study file on disk.", Studies::browse);
        entry(
                own,
                "Start an empty study",
                "New studies and copies of examples go to " + Studies.homeFolder() + ".",
                Studies::createEmpty);
        if (!RecentStudies.list().isEmpty()) {
            section(own, "Recent");
            RecentStudies.list().stream()
                    .limit(6)
                    .forEach(file -> entry(
                            own,
                            file.getFileName().toString(),
                            file.getParent().toString(),
                            () -> Studies.open(file.toString())));
        }
        page.reflow();
    }

    private static Composite column(Composite parent) {
        Composite column = Widgets.panel(parent, 1);
        GridLayoutFactory.fillDefaults().spacing(0, 1).applyTo(column);
        GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(column);
        return column;
    }

    private static void section(Composite column, String title) {
        ((GridData) Widgets.heading(column, title, 3).getLayoutData()).verticalIndent = 18;
    }

    private static void entry(Composite column, String name, String description, Runnable action) {
        GridDataFactory.swtDefaults().indent(0, 9).applyTo(Widgets.link(column, name, action));
        Widgets.paragraph(column, description, Widgets.Tone.MUTED);
    }

    @Override
    public void setFocus() {
        page.control().forceFocus();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        throw new UnsupportedOperationException("The page is never dirty.");
    }

    @Override
    public void doSaveAs() {
        throw new UnsupportedOperationException("The page cannot be saved.");
    }
}
