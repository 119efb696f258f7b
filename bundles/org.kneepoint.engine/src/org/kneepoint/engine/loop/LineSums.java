package org.kneepoint.engine.loop;

/** What has passed on a bus's present line, and its battery has not had yet. */
final class LineSums {
    double seconds;
    double coulombs;

    /** The integral of the current's square. */
    private double squares;

    private double rippleEnergy;

    /** Takes a step of the battery's amperes, and the watts that their ripple costs. */
    void add(double current, double rippleHeat, double length) {
        double moved = current * length;
        seconds += length;
        coulombs += moved;
        squares += current * moved;
        rippleEnergy += rippleHeat * length;
    }

    /**
     * Hands them to a bus and its battery, and starts again. On one line every voltage is straight in the battery's
     * current, so its sum and that of its square give the other energies.
     *
     * @param ohms the battery's, on that line
     * @param ownCurrent the controllers' amperes
     */
    void handTo(Bus bus, BatteryBranch battery, double ohms, double ownCurrent) {
        Loads loads = bus.loads;
        double open = battery.voltage;
        double voltSeconds = open * seconds + ohms * coulombs;
        double intoBattery = open * coulombs + ohms * squares;
        double squareVoltSeconds = open * voltSeconds + ohms * intoBattery;
        bus.batteryCharge += coulombs;
        bus.outletEnergy += loads.current * voltSeconds + loads.conductance * squareVoltSeconds;
        bus.inverterLoss += loads.inverterCurrent * voltSeconds - loads.inverterOutput * seconds;
        bus.loadCableLoss += loads.cableHeat * seconds + loads.cableConductance * squareVoltSeconds;
        bus.ownEnergy += ownCurrent * voltSeconds;
        battery.pass(seconds, coulombs, squares, intoBattery + rippleEnergy);
        seconds = 0;
        coulombs = 0;
        squares = 0;
        rippleEnergy = 0;
    }
}
