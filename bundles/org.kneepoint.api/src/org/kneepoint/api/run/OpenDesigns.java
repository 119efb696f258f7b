package org.kneepoint.api.run;

import java.util.Optional;

/** What the workbench offers a plug-in's view, as an OSGi service. Only Kneepoint implements it. */
public interface OpenDesigns {
    /** Returns the design in the front editor as it stands, saved or not. It must be called on the UI thread. */
    Optional<Experiment> active();
}
