package org.kneepoint.schematic;

import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;

/**
 * What an editor shows on top of a design.
 *
 * @param flawed the parts that have problems, and for each whether one is an error
 * @param readings a line of measured values for a component, by its id
 */
public record Marks(Set<EObject> selected, Map<EObject, Boolean> flawed, Map<String, String> readings) {
    public static final Marks NONE = new Marks(Set.of(), Map.of(), Map.of());
}
