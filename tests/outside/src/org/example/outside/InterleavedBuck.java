package org.example.outside;

import static org.kneepoint.api.power.PowerStage.GROUND;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Settings;
import org.kneepoint.api.power.Converter;
import org.kneepoint.api.power.ConverterModel;
import org.kneepoint.api.power.Netlist;
import org.kneepoint.api.power.PowerStage.Inductor;

/** Several driven switches, and current in both directions: a buck of up to three phases, synchronous or not. */
public final class InterleavedBuck extends AbstractContribution implements ConverterModel {
    private static final Parameter PHASES = Parameter.integer(
                    "phases", "Phases", 1, 3, "Evenly spread over the period.")
            .byDefault("2");
    private static final Parameter RECTIFIER = Parameter.choice(
            "rectifier", "Rectifier", List.of("synchronous", "diode"), "The lower valve of each phase.");

    public InterleavedBuck() {
        super(
                "outside-interleaved",
                "Interleaved buck",
                "Steps down in several phases.",
                Stream.concat(Stream.of(PHASES, RECTIFIER), Board.PARAMETERS.stream())
                        .toList());
    }

    @Override
    public Converter create(Settings settings) {
        Board board = new Board(settings);
        int phases = settings.integer(PHASES);
        boolean synchronous = settings.text(RECTIFIER).equals("synchronous");
        List<Inductor> inductors = new ArrayList<>();
        List<Netlist.Leg> legs = new ArrayList<>();
        for (int phase = 0; phase < phases; phase++) {
            String node = "sw" + phase;
            inductors.add(board.inductor(node, "out"));
            legs.add(new Netlist.Leg(
                    board.mainSwitch("in", node), board.rectifier(GROUND, node), synchronous, (double) phase / phases));
        }
        return board.converter(
                List.of(board.capacitor("in", GROUND), board.capacitor("out", GROUND)), inductors, legs, false);
    }
}
