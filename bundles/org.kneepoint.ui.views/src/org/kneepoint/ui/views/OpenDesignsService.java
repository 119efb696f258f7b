package org.kneepoint.ui.views;

import java.util.Optional;
import org.eclipse.ui.PlatformUI;
import org.kneepoint.api.run.Experiment;
import org.kneepoint.api.run.OpenDesigns;
import org.kneepoint.sweep.run.DesignEngine;
import org.kneepoint.ui.document.Documents;
import org.osgi.service.component.annotations.Component;

/** Hands the design in the front editor to a plug-in's view. */
@Component(service = OpenDesigns.class)
public final class OpenDesignsService implements OpenDesigns {
    @Override
    public Optional<Experiment> active() {
        return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
                .flatMap(Documents::active)
                .map(document -> DesignEngine.of(
                        document.design(),
                        document.storage().anchor(),
                        document.declarations().catalog()));
    }
}
