package org.kneepoint.model.parts;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.kneepoint.model.Circuit;
import org.kneepoint.model.Component;
import org.kneepoint.model.Design;
import org.kneepoint.model.Wire;

/** Parts lifted out of a design, as a small design of their own whose XML goes on the clipboard. */
public record Clipping(Design content) {
    /** The name of a clipping whose circuits are only containers. Any other design is pasted as whole circuits. */
    private static final String LOOSE_PARTS = "Copied components";

    /** Copies the selected circuits or, if there are none, the selected components and the wires between them. */
    public static Clipping of(Design design, Collection<? extends EObject> selection) {
        boolean whole = design.getCircuits().stream().anyMatch(selection::contains);
        Design content = Designs.create(whole ? "Copied circuits" : LOOSE_PARTS);
        for (Circuit circuit : design.getCircuits()) {
            Circuit copy = EcoreUtil.copy(circuit);
            List<Component> originals = Parts.components(circuit);
            List<Component> copies = Parts.components(copy);
            for (int i = 0; i < originals.size() && !selection.contains(circuit); i++) {
                if (!selection.contains(originals.get(i))) {
                    Edits.delete(List.of(copies.get(i)));
                }
            }
            if (selection.contains(circuit) || !Parts.components(copy).isEmpty()) {
                content.getCircuits().add(copy);
            }
        }
        return new Clipping(content);
    }

    public boolean isEmpty() {
        return content.getCircuits().isEmpty();
    }

    public boolean holdsWholeCircuits() {
        return !content.getName().equals(LOOSE_PARTS);
    }

    /** Adds copies of the circuits at a position among a design's, with new ids and free names. */
    public List<Circuit> pasteCircuits(Design design, int position) {
        List<Circuit> pasted = new ArrayList<>();
        for (Circuit circuit : content.getCircuits()) {
            Circuit copy = freshCopy(circuit);
            copy.setName(Edits.freeName(copy.getName(), design.getCircuits()));
            design.getCircuits().add(position + pasted.size(), copy);
            pasted.add(copy);
        }
        return pasted;
    }

    /** Adds copies of the components to a circuit, each group in a row below what is there. */
    public List<Component> pasteInto(Circuit target) {
        List<Component> pasted = new ArrayList<>();
        for (Circuit circuit : content.getCircuits()) {
            Circuit copy = freshCopy(circuit);
            List<Component> components = Parts.components(copy);
            int down = Placement.nextRow(target)
                    - components.stream().mapToInt(Component::getY).min().orElse(0);
            for (Component component : components) {
                component.setName(Edits.freeName(component.getName(), Parts.components(target)));
                component.setY(component.getY() + down);
                Kind.of(component).in(target).add(component);
                pasted.add(component);
            }
            target.getWires().addAll(List.copyOf(copy.getWires()));
        }
        return pasted;
    }

    private static Circuit freshCopy(Circuit circuit) {
        Circuit copy = EcoreUtil.copy(circuit);
        copy.setId(Edits.newId("circuit"));
        Parts.components(copy)
                .forEach(component ->
                        component.setId(Edits.newId(Kind.of(component).noun())));
        for (Wire wire : copy.getWires()) {
            wire.setId(Edits.newId("wire"));
        }
        // A damaged file may have wires that leave their circuit. They cannot come along.
        copy.getWires().removeIf(wire -> isOutside(wire.getFrom(), copy) || isOutside(wire.getTo(), copy));
        return copy;
    }

    private static boolean isOutside(@Nullable Component end, Circuit circuit) {
        return end != null && end.eContainer() != circuit;
    }
}
