package org.kneepoint.assembly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.kneepoint.testing.Checks.assertSays;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kneepoint.api.BadInputException;
import org.kneepoint.model.Design;
import org.kneepoint.model.parts.Edits;
import org.kneepoint.model.parts.EventParameters;

class EventListTest {
    private static String refusal(Design design) {
        return assertThrows(BadInputException.class, () -> Runs.simulator(design))
                .getMessage();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        events.second-load.component=extar | Event "second-load": There is no load "extar". The nearest are: extra
        events.cloud.circuit=small         | There is no circuit "small"
        events.cloud.time=-1               | must be from 0
        *.tracker.step=200                 | over half of the array's open-circuit voltage
        """)
    void aFaultyEventOrTrackerIsRefused(String change, String message) {
        assertSays(
                assertThrows(BadInputException.class, () -> Runs.simulator(Runs.design("variable-step", change)))
                        .getMessage(),
                message);
    }

    @Test
    void eventsThatOverlapAreRefusedAndARenamedTargetIsFollowed() {
        Design design = Runs.design("variable-step", "events.cloud.ramp=0.1", "events.cloud.circuit=small-step");
        Edits.rename(design.getCircuits().get(0), "slow");
        assertEquals(List.of(), new Assembly(design, Runs.CATALOG).problems());

        Edits.set(Edits.addEvent(design, EventParameters.IRRADIANCE, "0.55"), "irradiance", "100");
        assertSays(refusal(design), "\"cloud\" changes the irradiance at the same time");
    }
}
