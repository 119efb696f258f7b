package org.kneepoint.schematic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.kneepoint.model.Circuit;
import org.kneepoint.model.Component;
import org.kneepoint.model.Wire;
import org.kneepoint.model.check.Nets;
import org.kneepoint.model.parts.Kind;
import org.kneepoint.model.parts.Parts;
import org.kneepoint.model.parts.Placement;
import org.kneepoint.model.parts.Port;
import org.kneepoint.model.parts.Terminal;

/** Lays a circuit out with ELK, in the direction in which power flows. */
public final class AutoLayout {
    static {
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private static final int SPACING = 2 * Placement.GRID;

    private final ElkNode graph = ElkGraphUtil.createGraph();
    private final Map<Component, ElkNode> nodes = new HashMap<>();
    private final Map<Component, Component> trackerOf = new HashMap<>();
    private final Map<Terminal, ElkPort> ports = new HashMap<>();

    private AutoLayout() {}

    /** Moves a circuit's components. */
    public static void arrange(Circuit circuit) {
        AutoLayout layout = new AutoLayout();
        layout.build(circuit);
        new LayeredLayoutProvider().layout(layout.graph, new BasicProgressMonitor());
        layout.nodes.forEach(layout::place);
    }

    private void build(Circuit circuit) {
        graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
        graph.setProperty(LayeredOptions.PADDING, new ElkPadding(0));
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, (double) Placement.GRID);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, (double) SPACING);
        graph.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false);
        graph.setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.NODES_AND_EDGES);
        circuit.getWires().forEach(this::noteTracker);
        List<Component> components = Parts.components(circuit);
        components.stream()
                .filter(component -> !trackerOf.containsValue(component))
                .forEach(this::addNode);
        // Edges follow the nets, not the wires: a load wired to the battery still belongs beside it.
        Nets nets = new Nets(circuit);
        List<Terminal> terminals = components.stream()
                .flatMap(each -> Terminal.allOf(each).stream())
                .filter(ports::containsKey)
                .toList();
        for (Terminal source : terminals) {
            for (Terminal target : terminals) {
                boolean flows = Ports.direction(source.port()).x() > 0
                        && Ports.direction(target.port()).x() < 0;
                if (flows && source.component() != target.component() && nets.of(source) == nets.of(target)) {
                    ElkGraphUtil.createSimpleEdge(ports.get(source), ports.get(target));
                }
            }
        }
    }

    /** A tracker rides above its converter, as part of the same node. */
    private void noteTracker(Wire wire) {
        Map<Port, Component> ends = new HashMap<>();
        Terminal.from(wire).ifPresent(end -> ends.put(end.port(), end.component()));
        Terminal.to(wire).ifPresent(end -> ends.put(end.port(), end.component()));
        Component converter = ends.get(Port.CONVERTER_CONTROL);
        Component tracker = ends.get(Port.TRACKER_CONTROL);
        if (converter != null
                && tracker != null
                && converter.eContainer() == tracker.eContainer()
                && !trackerOf.containsValue(tracker)) {
            trackerOf.putIfAbsent(converter, tracker);
        }
    }

    private void addNode(Component component) {
        ElkNode node = ElkGraphUtil.createNode(graph);
        node.setDimensions(Placement.COLUMN - SPACING, Placement.ROW - Placement.GRID + headroom(component));
        node.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
        nodes.put(component, node);
        for (Port port : Kind.of(component).ports()) {
            int side = Ports.direction(port).x();
            if (side != 0) {
                ElkPort pin = ElkGraphUtil.createPort(node);
                pin.setProperty(LayeredOptions.PORT_SIDE, side > 0 ? PortSide.EAST : PortSide.WEST);
                pin.setLocation(side > 0 ? node.getWidth() : 0, headroom(component) + SPACING);
                ports.put(new Terminal(component, port), pin);
            }
        }
    }

    private int headroom(Component component) {
        return trackerOf.containsKey(component) ? Placement.ROW - Placement.GRID : 0;
    }

    private void place(Component component, ElkNode node) {
        // ELK widens a gap for the wires in it. Even columns read better, and the router copes.
        long column = nodes.values().stream()
                .mapToLong(other -> Math.round(other.getX()))
                .filter(x -> x < node.getX() - SPACING)
                .distinct()
                .count();
        Placement.put(
                component,
                Placement.LEFT + column * Placement.COLUMN,
                Placement.TOP + node.getY() + headroom(component));
        Optional.ofNullable(trackerOf.get(component))
                .ifPresent(tracker -> Placement.put(tracker, component.getX(), component.getY() - headroom(component)));
    }
}
