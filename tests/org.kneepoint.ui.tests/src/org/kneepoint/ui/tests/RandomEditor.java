package org.kneepoint.ui.tests;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.ecore.EObject;
import org.kneepoint.model.Circuit;
import org.kneepoint.model.Component;
import org.kneepoint.model.Design;
import org.kneepoint.model.Identified;
import org.kneepoint.model.check.Nets;
import org.kneepoint.model.check.WireRules;
import org.kneepoint.model.parts.Clipping;
import org.kneepoint.model.parts.Declarations;
import org.kneepoint.model.parts.Edits;
import org.kneepoint.model.parts.Placement;
import org.kneepoint.model.parts.Terminal;
import org.kneepoint.ui.document.DesignDocument;
import org.kneepoint.ui.editor.canvas.DesignActions;

/** Makes one edit of any kind, sensible or not. */
record RandomEditor(Random random, DesignActions actions) {
    private static final int MOST_PARTS = 40;

    void edit() {
        DesignDocument document = actions.document();
        Design design = document.design();
        List<EObject> parts = new ArrayList<>();
        design.eAllContents()
                .forEachRemaining(part -> parts.addAll(part instanceof Identified ? List.of(part) : List.of()));
        Collections.shuffle(parts, random);
        document.select(parts.stream().limit(1 + random.nextInt(3)).toList());
        List<Component> components = parts.stream()
                .filter(Component.class::isInstance)
                .map(Component.class::cast)
                .toList();
        int choice = components.isEmpty() ? 0 : parts.size() > MOST_PARTS ? 1 : random.nextInt(12);
        switch (choice) {
            case 0 -> actions.add(any(actions.offers()));
            case 1 -> actions.delete();
            case 2 -> actions.duplicateCircuit();
            case 3 -> actions.paste(Clipping.of(design, document.selection()));
            case 4 -> actions.arrange();
            case 5 -> actions.addCircuit();
            default -> document.history().edit("Random", () -> change(choice, any(components)));
        }
    }

    private void change(int choice, Component component) {
        Declarations declarations = actions.document().declarations();
        switch (choice) {
            case 6 -> Placement.move(List.of(component), random.nextInt(-200, 200), random.nextInt(-200, 200));
            case 7 ->
                Edits.setType(component, any(declarations.typesFor(component)).id(), declarations);
            case 8 ->
                Edits.set(
                        component,
                        any(declarations.parametersOf(component)).id(),
                        any(List.of("", "2", "-1", "4.7m", "12,6", "<&>", "parallel")));
            case 9 -> component.setName(any(List.of("", "panel", "a.b", "☀")));
            default -> {
                Terminal from = any(Terminal.allOf(component));
                List<Terminal> targets = WireRules.targets(from, new Nets((Circuit) component.eContainer()));
                if (!targets.isEmpty()) {
                    Edits.connect(from, any(targets));
                }
            }
        }
    }

    private <T> T any(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
