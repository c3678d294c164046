package org.isotherm.ui.commands;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;

/** A handler for several commands. The name after the colon in {@code plugin.xml} says which one it serves. */
public abstract class NamedHandler extends AbstractHandler implements IExecutableExtension {
    private String name;

    /** When a command can be used, and what it does. */
    public record Behaviour(BooleanSupplier enabled, Runnable action) {
        public static Behaviour always(Runnable action) {
            return new Behaviour(() -> true, action);
        }
    }

    /** Empty if the command has nothing to act on. */
    protected abstract Optional<Behaviour> behaviour(String command);

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        name = (String) data;
    }

    @Override
    public void setEnabled(Object context) {
        setBaseEnabled(behaviour(name)
                .filter(behaviour -> behaviour.enabled.getAsBoolean())
                .isPresent());
    }

    @Override
    public Object execute(ExecutionEvent event) {
        behaviour(name)
                .filter(behaviour -> behaviour.enabled.getAsBoolean())
                .ifPresent(behaviour -> behaviour.action.run());
        return null;
    }
}
