package org.kneepoint.model.check;

import java.util.List;
import org.kneepoint.model.Component;

/** Panels between two points of a circuit: one, or groups in series, or groups in parallel. */
public sealed interface PanelGroup {
    List<Component> panels();

    /** One panel component. */
    record Single(Component panel) implements PanelGroup {
        @Override
        public List<Component> panels() {
            return List.of(panel);
        }
    }

    /** Two or more groups that carry one current, or, if not in series, share one voltage. */
    record Joined(boolean inSeries, List<PanelGroup> members) implements PanelGroup {
        @Override
        public List<Component> panels() {
            return members.stream().flatMap(member -> member.panels().stream()).toList();
        }
    }
}
