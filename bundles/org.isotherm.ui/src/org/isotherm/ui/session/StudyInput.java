package org.isotherm.ui.session;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;
import org.isotherm.ui.widgets.Icons;

/**
 * A study file, anywhere on disk.
 *
 * @param step the one step that an editor shows, or empty text for the whole study
 */
public record StudyInput(Path file, String step) implements IEditorInput, IPersistableElement {
    public static final String EDITOR = "org.isotherm.ui.study";

    /** Brings an editor's input back after a restart. */
    public static final class Factory implements IElementFactory {
        @Override
        public IAdaptable createElement(IMemento memento) {
            return new StudyInput(Path.of(memento.getString("file")), memento.getString("step"));
        }
    }

    public StudyInput(Path file) {
        this(file, "");
    }

    public StudyInput {
        file = file.toAbsolutePath().normalize();
    }

    @Override
    public boolean exists() {
        return Files.exists(file);
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Icons.descriptor("study");
    }

    @Override
    public String getName() {
        return step.isEmpty() ? file.getFileName().toString() : step;
    }

    @Override
    public String getToolTipText() {
        return file.toString();
    }

    @Override
    public IPersistableElement getPersistable() {
        return this;
    }

    @Override
    public String getFactoryId() {
        return "org.isotherm.ui.input";
    }

    @Override
    public void saveState(IMemento memento) {
        memento.putString("file", file.toString());
        memento.putString("step", step);
    }

    @Override
    public <T> T getAdapter(Class<T> adapter) {
        return null;
    }
}
