package org.isotherm.ui.commands;

import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.isotherm.ui.Studies;
import org.isotherm.ui.session.Sessions;
import org.isotherm.ui.widgets.SimpleAction;

/** The menu items that change: examples, recent studies and the parts that can be added. */
public final class ListedItems extends CompoundContributionItem implements IExecutableExtension {
    private String list;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        list = (String) data;
    }

    @Override
    protected IContributionItem[] getContributionItems() {
        MenuManager menu = new MenuManager();
        switch (list) {
            case "examples" -> Studies.exampleActions().forEach(menu::add);
            case "recent" -> Studies.recentActions().forEach(menu::add);
            default -> Sessions.active().ifPresent(session -> new StepActions(session).fillPartsMenu(menu));
        }
        if (menu.isEmpty() && list.equals("recent")) {
            menu.add(new SimpleAction("None yet", () -> {}).enabledIf(false));
        }
        return menu.getItems();
    }
}
