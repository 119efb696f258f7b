package org.kneepoint.model.parts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.kneepoint.model.Circuit;
import org.kneepoint.model.Component;
import org.kneepoint.model.Configurable;
import org.kneepoint.model.Design;
import org.kneepoint.model.Event;
import org.kneepoint.model.Setting;
import org.kneepoint.model.Simulation;
import org.kneepoint.model.Site;
import org.kneepoint.model.Study;
import org.kneepoint.model.WeatherSource;

/** Finds things in a design. Nothing here changes it. */
public final class Parts {
    private Parts() {}

    /** Returns a circuit's components, from the panels to the loads. */
    public static List<Component> components(Circuit circuit) {
        List<Component> all = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            all.addAll(kind.in(circuit));
        }
        return all;
    }

    /** Returns everything in a design that has settings. */
    public static List<Configurable> configurables(Design design) {
        List<Configurable> all =
                new ArrayList<>(List.of(design.getSite(), design.getWeather(), design.getSimulation()));
        design.getCircuits().forEach(circuit -> all.addAll(components(circuit)));
        all.addAll(design.getEvents());
        return all;
    }

    /** Returns the circuit that is, or holds, a part. */
    public static Optional<Circuit> circuitOf(EObject part) {
        for (EObject each = part; each != null; each = each.eContainer()) {
            if (each instanceof Circuit circuit) {
                return Optional.of(circuit);
            }
        }
        return Optional.empty();
    }

    /** Returns the typed text of each setting by name. */
    public static Map<String, String> values(Configurable part) {
        Map<String, String> values = new LinkedHashMap<>();
        for (Setting setting : part.getSettings()) {
            values.put(setting.getName(), setting.getValue());
        }
        return values;
    }

    /** Returns the words by which a message names a part, such as {@code Circuit "buck", battery}. */
    public static String place(EObject part) {
        String circuit = circuitOf(part)
                .map(each -> "Circuit \"" + each.getName() + "\"")
                .orElse("Design");
        if (part instanceof Component component) {
            String noun = Kind.of(component).noun();
            return circuit + ", " + noun + (noun.equals(component.getName()) ? "" : " \"" + component.getName() + "\"");
        }
        if (part instanceof Event event) {
            return "Event \"" + event.getName() + "\"";
        }
        if (part instanceof Study study) {
            return "Study \"" + study.getName() + "\"";
        }
        if (part instanceof WeatherSource) {
            return "Weather";
        }
        return part instanceof Site ? "Site" : part instanceof Simulation ? "Simulation" : circuit;
    }
}
