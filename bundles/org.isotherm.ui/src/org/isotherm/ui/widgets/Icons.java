package org.isotherm.ui.widgets;

import java.util.function.Supplier;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.viewers.DecorationOverlayIcon;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.swt.graphics.Image;

/** The bundle's icons, by the names of their files. */
public final class Icons {
    private Icons() {}

    public static ImageDescriptor descriptor(String name) {
        return ResourceLocator.imageDescriptorFromBundle("org.isotherm.ui", "icons/" + name + ".svg")
                .orElseThrow();
    }

    /** A shared image, which the caller must not dispose of. */
    public static Image image(String name) {
        return shared(name, () -> descriptor(name));
    }

    /** A shared image with a small mark in its corner. */
    public static Image marked(String name, String mark) {
        return shared(
                name + "+" + mark,
                () -> new DecorationOverlayIcon(descriptor(name), descriptor(mark), IDecoration.BOTTOM_RIGHT));
    }

    private static Image shared(String name, Supplier<ImageDescriptor> descriptor) {
        ImageRegistry registry = JFaceResources.getImageRegistry();
        String key = "org.isotherm." + name;
        if (registry.getDescriptor(key) == null) {
            registry.put(key, descriptor.get());
        }
        return registry.get(key);
    }
}
