package org.isotherm.app;

import java.util.Locale;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.PlatformUI;
import org.isotherm.ui.session.Keeper;
import org.isotherm.ui.session.Preferences;
import org.isotherm.ui.widgets.Prompts;
import org.isotherm.ui.widgets.Widgets;

/** The preferences for the theme, the threads and the kept results. */
@SuppressWarnings("restriction") // The workbench has no other way to choose a theme.
public final class GeneralPage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    private Combo theme;
    private Label keptSize;

    public GeneralPage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(Preferences.store());
    }

    @Override
    protected void createFieldEditors() {
        Composite parent = getFieldEditorParent();
        new Label(parent, SWT.NONE).setText("T&heme");
        theme = new Combo(parent, SWT.READ_ONLY);
        theme.setItems("Light", "Dark");
        theme.select(Widgets.isDark() ? 1 : 0);
        addNumber(Preferences.THREADS, "&Threads for a run", 1, 1024);
        addNumber(Preferences.KEPT_MEGABYTES, "&Room for kept results, in MB (0 keeps none)", 0, 1_000_000);
        keptSize = new Label(parent, SWT.NONE);
        Button clear = new Button(parent, SWT.PUSH);
        clear.setText("&Forget Kept Results");
        clear.addListener(SWT.Selection, _ -> {
            Keeper.flush();
            Keeper.store().clear();
            showKeptSize();
        });
        showKeptSize();
    }

    private void addNumber(String key, String label, int least, int most) {
        IntegerFieldEditor field = new IntegerFieldEditor(key, label, getFieldEditorParent());
        field.setValidRange(least, most);
        addField(field);
    }

    private void showKeptSize() {
        keptSize.setText(String.format(
                Locale.ROOT, "They take %.1f MB now.", Keeper.store().bytes() / 1e6));
    }

    @Override
    public boolean performOk() {
        super.performOk();
        Keeper.flush();
        boolean dark = theme.getSelectionIndex() == 1;
        if (dark != Widgets.isDark()
                && Prompts.ask(
                        "Theme",
                        "Isotherm restarts to change its theme. Your studies and results come back.",
                        "Restart",
                        "Cancel")) {
            getShell().getDisplay().asyncExec(() -> restartWith(dark));
        }
        return true;
    }

    private static void restartWith(boolean dark) {
        IThemeEngine themes = PlatformUI.getWorkbench().getService(IThemeEngine.class);
        String before = themes.getActiveTheme().getId();
        themes.setTheme("org.eclipse.e4.ui.css.theme." + (dark ? "e4_dark" : "e4_default"), true);
        if (!PlatformUI.getWorkbench().restart()) {
            themes.setTheme(before, true);
        }
    }
}
