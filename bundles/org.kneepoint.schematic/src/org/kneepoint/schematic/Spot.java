package org.kneepoint.schematic;

/** A point of the sheet, or a step across it. */
public record Spot(int x, int y) {
    public Spot plus(Spot step) {
        return new Spot(x + step.x, y + step.y);
    }

    Spot times(int factor) {
        return new Spot(x * factor, y * factor);
    }

    public double distanceTo(double otherX, double otherY) {
        return Math.hypot(x - otherX, y - otherY);
    }
}
