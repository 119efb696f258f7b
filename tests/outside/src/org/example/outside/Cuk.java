package org.example.outside;

import static org.kneepoint.api.power.PowerStage.GROUND;

import java.util.List;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.Settings;
import org.kneepoint.api.power.Converter;
import org.kneepoint.api.power.ConverterModel;
import org.kneepoint.api.power.Netlist;

/** A topology that Kneepoint does not ship, with an inverted output and a capacitor that holds both voltages. */
public final class Cuk extends AbstractContribution implements ConverterModel {
    public Cuk() {
        super(
                "outside-cuk",
                "Ćuk converter",
                "Steps up or down, with smooth currents on both sides.",
                Board.PARAMETERS);
    }

    @Override
    public Converter create(Settings settings) {
        Board board = new Board(settings);
        return board.converter(
                List.of(board.capacitor("in", GROUND), board.capacitor("sw", "mid"), board.capacitor(GROUND, "out")),
                List.of(board.inductor("in", "sw"), board.inductor("out", "mid")),
                List.of(new Netlist.Leg(board.mainSwitch("sw", GROUND), board.rectifier("mid", GROUND), false, 0)),
                true);
    }
}
