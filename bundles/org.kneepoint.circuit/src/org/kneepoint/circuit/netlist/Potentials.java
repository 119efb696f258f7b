package org.kneepoint.circuit.netlist;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kneepoint.api.power.Netlist;
import org.kneepoint.api.power.PowerStage;
import org.kneepoint.api.power.PowerStage.Capacitor;

/** Each node's voltage, as weights of the capacitors' voltages and then of the main switches'. */
final class Potentials {
    private final Map<String, double[]> byNode = new HashMap<>();

    Potentials(Netlist netlist) {
        List<Capacitor> branches = new ArrayList<>(netlist.capacitors());
        netlist.legs()
                .forEach(leg -> branches.add(
                        new Capacitor(leg.mainSwitch().from(), leg.mainSwitch().to(), 0)));
        byNode.put(PowerStage.GROUND, new double[branches.size()]);
        for (int round = 0; round < branches.size() && byNode.size() <= branches.size(); round++) {
            for (int index = 0; index < branches.size(); index++) {
                extend(branches.get(index), index);
            }
        }
        StateSpace.require(
                byNode.size() == branches.size() + 1, "its capacitors and switches must join all nodes with no loop");
    }

    private void extend(Capacitor branch, int index) {
        double[] plus = byNode.get(branch.plus());
        double[] minus = byNode.get(branch.minus());
        double[] known = plus == null ? minus : plus;
        if (known != null && (plus == null || minus == null)) {
            double[] found = known.clone();
            found[index] = plus == null ? 1 : -1;
            byNode.put(plus == null ? branch.plus() : branch.minus(), found);
        }
    }

    double[] across(String from, String to) {
        double[] high = byNode.get(from);
        double[] low = byNode.get(to);
        if (high == null || low == null) {
            throw StateSpace.refusal("no capacitor or switch reaches " + (high == null ? from : to));
        }
        double[] weights = new double[high.length];
        Arrays.setAll(weights, i -> high[i] - low[i]);
        return weights;
    }
}
