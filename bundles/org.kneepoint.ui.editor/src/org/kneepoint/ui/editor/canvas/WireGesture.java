package org.kneepoint.ui.editor.canvas;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.kneepoint.model.Component;
import org.kneepoint.model.check.Nets;
import org.kneepoint.model.check.WireRules;
import org.kneepoint.model.parts.Parts;
import org.kneepoint.model.parts.Terminal;
import org.kneepoint.schematic.Ink;
import org.kneepoint.schematic.Pen;
import org.kneepoint.schematic.Spot;

/** Draws a wire from a port. The ports that can take it are lit, and one that cannot says why. */
final class WireGesture implements Gesture {
    private static final int SNAP = 16;

    private final SchematicCanvas canvas;
    private final Terminal from;
    private final Nets nets;
    private final List<Terminal> legal;
    private Spot pointer;
    private Optional<Terminal> target = Optional.empty();

    WireGesture(SchematicCanvas canvas, Terminal from) {
        this.canvas = canvas;
        this.from = from;
        nets = new Nets(Parts.circuitOf(from.component()).orElseThrow());
        legal = WireRules.targets(from, nets);
        pointer = canvas.sheet().at(from);
    }

    @Override
    public void dragTo(Spot spot) {
        pointer = spot;
        target = canvas.sheet()
                .terminalAt(spot, SNAP)
                .filter(each -> !each.equals(from))
                .or(() -> portOfBodyAt(spot));
        canvas.say(target.flatMap(each -> WireRules.objectionToAdding(from, each, nets))
                .orElse(
                        legal.isEmpty()
                                ? "Nothing in this circuit can take a wire from " + from.describe() + "."
                                : ""));
    }

    /** Dropping on a symbol means its nearest port that fits, or else its nearest port. */
    private Optional<Terminal> portOfBodyAt(Spot spot) {
        return canvas.sheet()
                .partAt(spot)
                .filter(part -> part instanceof Component && part != from.component())
                .flatMap(part -> Terminal.allOf((Component) part).stream()
                        .min(Comparator.comparing((Terminal each) -> !legal.contains(each))
                                .thenComparingDouble(
                                        each -> canvas.sheet().at(each).distanceTo(spot.x(), spot.y()))));
    }

    @Override
    public void finish() {
        target.filter(legal::contains).ifPresent(to -> canvas.actions().connect(from, to));
    }

    @Override
    public void paint(Pen pen, Ink ink) {
        for (Terminal each : legal) {
            pen.dot(canvas.sheet().at(each), 9, ink.glow());
            pen.dot(canvas.sheet().at(each), 5, ink.accent());
        }
        Spot start = canvas.sheet().at(from);
        Spot end = target.map(canvas.sheet()::at).orElse(pointer);
        int middle = (start.x() + end.x()) / 2;
        int colour = target.isEmpty() || legal.contains(target.get()) ? ink.accent() : ink.error();
        pen.lines(
                List.of(start, new Spot(middle, start.y()), new Spot(middle, end.y()), end),
                colour,
                2,
                target.filter(legal::contains).isEmpty());
        pen.dot(end, 4, colour);
    }
}
