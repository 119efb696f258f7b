package org.kneepoint.assembly;

import java.util.Optional;
import org.kneepoint.api.BadInputException;
import org.kneepoint.model.Design;
import org.kneepoint.model.PanelComponent;
import org.kneepoint.strings.array.PanelArray;

/** Finds the panel that trackers are scored on. */
public final class ScoredPanel {
    private ScoredPanel() {}

    /**
     * Returns the first panel of a design, whatever is wrong with its other parts.
     *
     * @throws BadInputException if there is none, or it cannot be built
     */
    public static PanelArray first(Design design, Assembly assembly) {
        PanelComponent first = design.getCircuits().stream()
                .flatMap(circuit -> circuit.getPanels().stream())
                .findFirst()
                .orElseThrow(() -> new BadInputException("The design has no panel to score trackers on. Add one."));
        return of(first, design, assembly);
    }

    /** Does the same for any of its panels. */
    public static PanelArray of(PanelComponent component, Design design, Assembly assembly) {
        Assembly.refuse(assembly.problems().stream()
                .filter(problem -> problem.part() == design.getSimulation()
                        || problem.part() == component && problem.parameterId().isPresent())
                .toList());
        Optional<PanelArray> built = assembly.arrays().stream()
                .flatMap(named -> named.array().components().stream())
                .filter(panel -> panel.id().equals(component.getId()))
                .findFirst();
        if (built.isEmpty()) {
            Assembly.refuse(assembly.problems());
        }
        return built.orElseThrow();
    }
}
