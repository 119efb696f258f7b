package org.kneepoint.engine.loop;

import org.kneepoint.circuit.stage.Supply;
import org.kneepoint.strings.live.LiveArray;

/** Hands an array to a converter. Neither's bundle knows the other. */
record ArraySupply(LiveArray array) implements Supply.Smooth {
    @Override
    public int revision() {
        return array.revision();
    }

    @Override
    public double voltage() {
        return array.voltage();
    }

    @Override
    public double current() {
        return array.current();
    }

    @Override
    public double peakVoltage() {
        return array.peakVoltage();
    }

    @Override
    public double peakCurrent() {
        return array.peakCurrent();
    }

    @Override
    public void standAt(double volts, double amperes) {
        array.standAt(volts, amperes);
    }

    @Override
    public void open() {
        array.open();
    }

    @Override
    public void feed(double lineVoltage, double lineResistance) {
        array.feed(lineVoltage, lineResistance);
    }

    @Override
    public void meet(double lineVoltage, double lineResistance) {
        array.meet(lineVoltage, lineResistance);
    }

    @Override
    public void draw(double amperes) {
        array.draw(amperes);
    }

    @Override
    public int hills() {
        return array.hills();
    }

    @Override
    public void toHill(int index) {
        array.toHill(index);
    }

    @Override
    public void climb() {
        array.climb();
    }

    @Override
    public void holdAt(double volts) {
        array.holdAt(volts);
    }

    @Override
    public void expandAt(double volts) {
        array.expandAt(volts);
    }

    @Override
    public double slope() {
        return array.slope();
    }

    @Override
    public double bend() {
        return array.bend();
    }
}
