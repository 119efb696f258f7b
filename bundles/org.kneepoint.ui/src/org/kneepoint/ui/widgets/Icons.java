package org.kneepoint.ui.widgets;

import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.kneepoint.model.Circuit;
import org.kneepoint.model.Component;
import org.kneepoint.model.Design;
import org.kneepoint.model.Event;
import org.kneepoint.model.Study;
import org.kneepoint.model.Wire;
import org.kneepoint.model.parts.Kind;
import org.kneepoint.model.parts.Parts;
import org.osgi.framework.FrameworkUtil;

/** The drawings in this bundle's {@code icons} folder, by name. The images are shared, so never dispose of one. */
public final class Icons {
    private Icons() {}

    public static ImageDescriptor descriptor(String name) {
        return ImageDescriptor.createFromURL(
                FrameworkUtil.getBundle(Icons.class).getEntry("icons/" + name + ".svg"));
    }

    public static Image image(String name) {
        ImageRegistry registry = JFaceResources.getImageRegistry();
        String key = "kneepoint." + name;
        if (registry.get(key) == null) {
            registry.put(key, descriptor(name));
        }
        return registry.get(key);
    }

    public static Image of(EObject part) {
        if (part instanceof Component component) {
            return image(Kind.of(component).noun());
        }
        if (part instanceof Event || part instanceof Study) {
            return image(part instanceof Event ? "events" : "sweep");
        }
        return image(
                part instanceof Circuit || part instanceof Wire
                        ? "circuit"
                        : part instanceof Design ? "design" : Parts.place(part).toLowerCase(Locale.ROOT));
    }
}
