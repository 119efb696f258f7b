package org.kneepoint.model.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kneepoint.model.Circuit;
import org.kneepoint.model.Component;
import org.kneepoint.model.check.Nets.Net;
import org.kneepoint.model.parts.Port;

/** Folds a circuit's panels, pair by pair, into the series and parallel groups that its converters see. */
final class ArrayWiring {
    private record Branch(Net plus, Net minus, PanelGroup group) {}

    private final Net commonReturn = new Net();
    private final List<Branch> branches = new ArrayList<>();

    ArrayWiring(Circuit circuit, Nets nets) {
        for (Component panel : circuit.getPanels()) {
            Net minus = nets.isOnCommonReturn(panel) ? commonReturn : nets.of(panel, Port.PANEL_MINUS);
            branches.add(new Branch(nets.of(panel, Port.PANEL_PLUS), minus, new PanelGroup.Single(panel)));
        }
        boolean folded = true;
        while (folded) {
            folded = foldOnePair();
        }
    }

    private boolean foldOnePair() {
        for (Branch upper : branches) {
            for (Branch lower : branches) {
                boolean parallel = upper.plus() == lower.plus() && upper.minus() == lower.minus();
                if (upper != lower && (parallel || (upper.minus() == lower.plus() && joinsOnlyTwo(upper.minus())))) {
                    branches.set(
                            branches.indexOf(upper),
                            new Branch(upper.plus(), lower.minus(), join(!parallel, upper.group(), lower.group())));
                    branches.remove(lower);
                    return true;
                }
            }
        }
        return false;
    }

    private boolean joinsOnlyTwo(Net net) {
        return !net.has(Port.CONVERTER_IN)
                && branches.stream()
                                .filter(each -> each.plus() == net || each.minus() == net)
                                .count()
                        == 2;
    }

    private static PanelGroup join(boolean inSeries, PanelGroup first, PanelGroup second) {
        List<PanelGroup> members = new ArrayList<>();
        for (PanelGroup group : List.of(first, second)) {
            if (group instanceof PanelGroup.Joined joined && joined.inSeries() == inSeries) {
                members.addAll(joined.members());
            } else {
                members.add(group);
            }
        }
        return new PanelGroup.Joined(inSeries, List.copyOf(members));
    }

    /** Returns the panels between a converter's input and the return. */
    Optional<PanelGroup> feeding(Net input) {
        return branches.stream()
                .filter(branch -> branch.plus() == input && branch.minus() == commonReturn)
                .map(Branch::group)
                .findFirst();
    }

    /** Returns a problem for each group that does not stand between a converter's input and the return. */
    List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        for (Branch branch : branches) {
            if (branch.plus().has(Port.CONVERTER_IN) && branch.minus() == commonReturn) {
                continue;
            }
            Component panel = branch.group().panels().get(0);
            if (branch.plus() == branch.minus()) {
                problems.add(Problem.error(panel, "It is shorted: the wires lead from its plus back to its minus."));
            } else if (!branch.plus().has(Port.CONVERTER_IN) && !branch.plus().has(Port.PANEL_MINUS)) {
                problems.add(Problem.error(
                        panel,
                        "Its plus is loose. Wire it to a converter's input, or to the minus of the next panel."));
            } else if (branch.minus() != commonReturn) {
                problems.add(
                        Problem.error(
                                panel,
                                "It is not in a plain series or parallel group, so it cannot be simulated. Remove wires that tap into the middle of a string."));
            }
        }
        return problems;
    }
}
