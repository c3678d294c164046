package org.isotherm.app;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.equinox.p2.ui.ProvisioningUI;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.isotherm.extras.Installer;
import org.isotherm.ui.widgets.Widgets;

/** Opens p2's install wizard on the site that shipped with the product. */
public final class InstallHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        // p2 registers its dialogs when its user interface starts.
        ProvisioningUI p2 = ProvisioningUI.getDefaultUI();
        Widgets.attempt("Cannot offer Isotherm's own add-ons", () -> new Installer().offerBundledSite());
        p2.getPolicy().setGroupByCategory(false);
        Display display = Display.getCurrent();
        Listener opening = shown -> {
            if (shown.widget instanceof Shell shell && shell.getData() instanceof WizardDialog) {
                display.asyncExec(() -> chooseOwnSite(shell));
            }
        };
        display.addFilter(SWT.Show, opening);
        try {
            p2.openInstallWizard(null, null, null);
        } finally {
            display.removeFilter(SWT.Show, opening);
        }
        return null;
    }

    /** The wizard always starts with no site, and has no interface for choosing one. */
    private static void chooseOwnSite(Control control) {
        if (control.isDisposed()) {
            return;
        }
        if (control instanceof Combo sites) {
            IntStream.range(0, sites.getItemCount())
                    .filter(place -> sites.getItem(place).startsWith(Installer.BUNDLED_SITE))
                    .findFirst()
                    .ifPresent(place -> {
                        sites.select(place);
                        sites.notifyListeners(SWT.Selection, new Event());
                    });
        } else if (control instanceof Composite parent) {
            Arrays.stream(parent.getChildren()).forEach(InstallHandler::chooseOwnSite);
        }
    }
}
