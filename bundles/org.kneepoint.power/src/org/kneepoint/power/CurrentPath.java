package org.kneepoint.power;

/**
 * Where a converter's inductor current flows. With g and h as below, the inductor sees {@code Vin - g Vout} while
 * the switch conducts, and {@code h Vin - Vout} while the diode does.
 */
enum CurrentPath {
    BUCK(1, 0),
    BOOST(0, 1),
    BUCK_BOOST(0, 0),
    SEPIC(0, 0);

    /** g: 1 if the current reaches the output while the switch conducts. */
    final double outputWhileOn;

    /** h: 1 if it comes from the input while the diode conducts. */
    final double inputWhileOff;

    CurrentPath(double outputWhileOn, double inputWhileOff) {
        this.outputWhileOn = outputWhileOn;
        this.inputWhileOff = inputWhileOff;
    }
}
