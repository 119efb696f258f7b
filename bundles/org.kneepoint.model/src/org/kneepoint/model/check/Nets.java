package org.kneepoint.model.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kneepoint.model.Circuit;
import org.kneepoint.model.Component;
import org.kneepoint.model.Wire;
import org.kneepoint.model.parts.Port;
import org.kneepoint.model.parts.Terminal;

/** The groups of terminals that a circuit's wires join. A loose wire joins nothing. */
public final class Nets {
    /** Terminals at one voltage. Two nets are the same only if they are one object. */
    public static final class Net {
        private final List<Terminal> terminals = new ArrayList<>();

        List<Component> at(Port port) {
            return terminals.stream()
                    .filter(each -> each.port() == port)
                    .map(Terminal::component)
                    .toList();
        }

        boolean has(Port port) {
            return terminals.stream().anyMatch(each -> each.port() == port);
        }
    }

    private final Map<Terminal, Net> nets = new HashMap<>();

    public Nets(Circuit circuit) {
        for (Wire wire : circuit.getWires()) {
            Terminal.from(wire).ifPresent(from -> Terminal.to(wire).ifPresent(to -> join(of(from), of(to))));
        }
    }

    private void join(Net kept, Net joined) {
        if (kept != joined) {
            kept.terminals.addAll(joined.terminals);
            joined.terminals.forEach(terminal -> nets.put(terminal, kept));
        }
    }

    /** Returns whether a panel's minus is the free end of a string. */
    public boolean isOnCommonReturn(Component panel) {
        Net minus = of(panel, Port.PANEL_MINUS);
        return !minus.has(Port.PANEL_PLUS) && !minus.has(Port.CONVERTER_IN);
    }

    Net of(Component component, Port port) {
        return of(new Terminal(component, port));
    }

    public Net of(Terminal terminal) {
        return nets.computeIfAbsent(terminal, alone -> {
            Net net = new Net();
            net.terminals.add(alone);
            return net;
        });
    }
}
