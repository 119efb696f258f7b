package org.kneepoint.model.parts;

import java.util.stream.Stream;
import org.kneepoint.api.Parameter;
import org.kneepoint.model.Circuit;
import org.kneepoint.model.Component;
import org.kneepoint.model.Configurable;
import org.kneepoint.model.Design;
import org.kneepoint.model.Event;
import org.kneepoint.model.Named;
import org.kneepoint.model.Study;

/** Keeps events and studies pointing at a part whose name has changed. */
final class References {
    private References() {}

    static void follow(Design design, Named part, String old) {
        if (part instanceof Circuit
                && design.getCircuits().stream()
                        .noneMatch(each -> each.getName().equals(old))) {
            Stream.concat(design.getEvents().stream(), design.getStudies().stream())
                    .forEach(user -> replace(user, EventParameters.CIRCUIT, old, part.getName()));
            followPaths(design, old + ".", part.getName() + ".");
        } else if (part instanceof Component component) {
            for (Event event : design.getEvents()) {
                if (!isStillMeant(design, event, old)
                        && EventParameters.kindOf(Parts.values(event)) == Kind.of(component)) {
                    replace(event, EventParameters.COMPONENT, old, part.getName());
                }
            }
            String circuit = Parts.circuitOf(component).orElseThrow().getName();
            followPaths(design, circuit + "." + old + ".", SettingPaths.prefixOf(component));
        } else if (part instanceof Event event) {
            followPaths(design, "events." + old + ".", SettingPaths.prefixOf(event));
        }
    }

    private static boolean isStillMeant(Design design, Event event, String name) {
        String scope = EventParameters.CIRCUIT.textIn(Parts.values(event));
        return design.getCircuits().stream()
                .filter(circuit -> scope.isEmpty() || scope.equals(circuit.getName()))
                .flatMap(circuit -> Parts.components(circuit).stream())
                .anyMatch(component -> component.getName().equals(name));
    }

    private static void replace(Configurable user, Parameter parameter, String old, String name) {
        if (parameter.textIn(Parts.values(user)).equals(old)) {
            Edits.set(user, parameter.id(), name);
        }
    }

    private static void followPaths(Design design, String oldPrefix, String newPrefix) {
        design.getStudies().stream()
                .flatMap(study -> study.getVariations().stream())
                .filter(variation -> variation.getName().startsWith(oldPrefix))
                .forEach(variation ->
                        variation.setName(newPrefix + variation.getName().substring(oldPrefix.length())));
        for (Study study : design.getStudies()) {
            String measure = StudyParameters.MEASURE.textIn(Parts.values(study));
            if (measure.startsWith(oldPrefix)) {
                Edits.set(study, StudyParameters.MEASURE.id(), newPrefix + measure.substring(oldPrefix.length()));
            }
        }
    }
}
