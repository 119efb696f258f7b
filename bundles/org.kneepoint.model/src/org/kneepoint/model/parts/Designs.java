package org.kneepoint.model.parts;

import org.kneepoint.model.Design;
import org.kneepoint.model.DesignFactory;

/** Where a new design comes from. */
public final class Designs {
    /** Raise this when an older Kneepoint would misread a new file, and migrate the older files on loading. */
    public static final int FORMAT_VERSION = 1;

    private Designs() {}

    /** Returns a design with no circuits. */
    public static Design create(String name) {
        Design design = DesignFactory.eINSTANCE.createDesign();
        design.setFormatVersion(FORMAT_VERSION);
        design.setName(name);
        return Edits.complete(design);
    }
}
