package org.kneepoint.circuit;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.kneepoint.testing.Checks.assertSays;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.power.Netlist;

/** A netlist that the derivation does not cover must be refused, and not simulated as another. */
class RefusalTest {
    private final Circuits parts = Circuits.lossless(1e-4);

    private static void assertRefused(Netlist netlist, String need) {
        assertSays(
                assertThrows(BadInputException.class, () -> Circuits.equations(netlist))
                        .getMessage(),
                "cannot be simulated",
                need);
    }

    @Test
    void legsThatShareAnInductor() {
        assertRefused(
                parts.netlist(
                        "in-0 out-0",
                        List.of(parts.inductor("a", "b")),
                        List.of(parts.leg("in", "a", "0", "a", true, 0), parts.leg("b", "0", "b", "out", true, 0))),
                "share an inductor");
    }

    @Test
    void unlikeLegs() {
        assertRefused(
                parts.netlist(
                        "in-0 out-0",
                        List.of(
                                parts.inductor("sw0", "out"),
                                Circuits.lossless(2e-4).inductor("sw1", "out")),
                        parts.buck(2, false).legs()),
                "alike");
    }

    @Test
    void aRectifierThatIsTheWrongWayRound() {
        assertRefused(
                parts.netlist(
                        "in-0 out-0",
                        List.of(parts.inductor("sw", "out")),
                        List.of(parts.leg("in", "sw", "sw", "0", false, 0))),
                "rectifier");
    }

    @Test
    void valuesThatNoPartHas() {
        assertRefused(Circuits.lossless(0).buck(1, false), "above 0");
        assertRefused(Circuits.lossless(Double.NaN).buck(1, false), "above 0");
        assertRefused(
                parts.netlist(
                        "in-0",
                        List.of(parts.inductor("sw", "in")),
                        List.of(parts.leg("in", "sw", "0", "sw", false, 0))),
                "two capacitors");
    }
}
