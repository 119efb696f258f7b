package org.kneepoint.schematic;

/** A rectangle of the sheet, edges included. */
public record Box(int left, int top, int right, int bottom) {
    public static Box between(Spot one, Spot other) {
        return new Box(
                Math.min(one.x(), other.x()),
                Math.min(one.y(), other.y()),
                Math.max(one.x(), other.x()),
                Math.max(one.y(), other.y()));
    }

    static Box around(Spot centre, int halfWidth, int above, int below) {
        return new Box(centre.x() - halfWidth, centre.y() - above, centre.x() + halfWidth, centre.y() + below);
    }

    public int width() {
        return right - left;
    }

    public int height() {
        return bottom - top;
    }

    public boolean contains(Spot spot) {
        return spot.x() >= left && spot.x() <= right && spot.y() >= top && spot.y() <= bottom;
    }

    public boolean touches(Box other) {
        return other.right >= left && other.left <= right && other.bottom >= top && other.top <= bottom;
    }

    public Box grown(int margin) {
        return new Box(left - margin, top - margin, right + margin, bottom + margin);
    }
}
