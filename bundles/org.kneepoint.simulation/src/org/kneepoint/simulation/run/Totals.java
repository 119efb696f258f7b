package org.kneepoint.simulation.run;

/**
 * A circuit's energy over some time. Available less delivered is the sum of the three losses.
 *
 * @param planeKwhM2 the sunlight on the panels
 * @param availableWh what the arrays would give at their peak
 * @param harvestedWh what was taken from them
 * @param deliveredWh what reached the bus
 * @param outOfReachWh left in the arrays because the converter could not reach the peak
 * @param curtailedWh withheld or burnt by a regulator
 * @param converterWh lost in converters, diodes and switches
 * @param batteryAh the net charge into the battery
 * @param loadWh what the loads took
 */
public record Totals(
        double seconds,
        double planeKwhM2,
        double availableWh,
        double harvestedWh,
        double deliveredWh,
        double outOfReachWh,
        double curtailedWh,
        double converterWh,
        double batteryAh,
        double loadWh) {
    static final Totals ZERO = new Totals(0, 0, 0, 0, 0, 0, 0, 0, 0, 0);

    /** Returns harvested over available energy, or NaN in total darkness. */
    public double matchingEfficiency() {
        return harvestedWh / availableWh;
    }

    Totals plus(Totals other) {
        return new Totals(
                seconds + other.seconds,
                planeKwhM2 + other.planeKwhM2,
                availableWh + other.availableWh,
                harvestedWh + other.harvestedWh,
                deliveredWh + other.deliveredWh,
                outOfReachWh + other.outOfReachWh,
                curtailedWh + other.curtailedWh,
                converterWh + other.converterWh,
                batteryAh + other.batteryAh,
                loadWh + other.loadWh);
    }
}
