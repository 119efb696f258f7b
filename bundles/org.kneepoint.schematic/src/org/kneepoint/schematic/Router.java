package org.kneepoint.schematic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Routes one circuit's wires at right angles. Each takes the cheapest of a few shapes: short, with few
 * bends, around symbols and labels, and never along a wire of another net, which would look like a joint.
 */
final class Router {
    private static final int STUB = 20;
    private static final int BEND = 30;
    private static final int BLOCKED = 2000;
    private static final int[] SIDESTEPS = {0, 10, -10, 20, -20};
    private static final int[] DETOURS = {-50, 70, -60, 80};

    private record Segment(Box box, Object net) {}

    private final List<Box> obstacles;
    private final List<Segment> laid = new ArrayList<>();

    Router(List<Box> obstacles) {
        this.obstacles = obstacles;
    }

    /** Returns the corners of a wire that leaves each end in a given direction. */
    List<Spot> route(Spot from, Spot fromDirection, Spot to, Spot toDirection, Object net) {
        Spot start = from.plus(fromDirection.times(STUB));
        Spot end = to.plus(toDirection.times(STUB));
        Box reach = Box.between(start, end).grown(100);
        List<Box> near = obstacles.stream().filter(reach::touches).toList();
        List<Box> foreign = laid.stream()
                .filter(each -> each.net() != net && reach.touches(each.box()))
                .map(Segment::box)
                .toList();
        List<Spot> best = List.of();
        int lowest = Integer.MAX_VALUE;
        for (List<Spot> middle : shapes(start, end)) {
            List<Spot> corners = new ArrayList<>(List.of(from, start));
            corners.addAll(middle);
            corners.addAll(List.of(end, to));
            corners = straightened(corners);
            int cost = cost(corners, near, foreign)
                    + wrongWay(corners.get(0), corners.get(1), fromDirection)
                    + wrongWay(corners.get(corners.size() - 1), corners.get(corners.size() - 2), toDirection);
            if (cost < lowest) {
                lowest = cost;
                best = corners;
            }
        }
        for (int i = 1; i < best.size(); i++) {
            laid.add(new Segment(Box.between(best.get(i - 1), best.get(i)), net));
        }
        return best;
    }

    private static List<List<Spot>> shapes(Spot start, Spot end) {
        List<List<Spot>> shapes = new ArrayList<>();
        for (int x : new int[] {end.x(), start.x(), Math.floorDiv(start.x() + end.x(), 20) * 10}) {
            for (int aside : SIDESTEPS) {
                shapes.add(List.of(new Spot(x + aside, start.y()), new Spot(x + aside, end.y())));
            }
        }
        for (int detour : DETOURS) {
            for (int y : new int[] {start.y() + detour, end.y() + detour}) {
                shapes.add(List.of(new Spot(start.x(), y), new Spot(end.x(), y)));
            }
        }
        return shapes;
    }

    /** Drops the corners at which the wire does not turn. It keeps both ends, even if they coincide. */
    private static List<Spot> straightened(List<Spot> corners) {
        List<Spot> kept = new ArrayList<>();
        for (Spot next : corners) {
            while (kept.size() > 1 && inLine(kept.get(kept.size() - 2), kept.get(kept.size() - 1), next)) {
                kept.remove(kept.size() - 1);
            }
            kept.add(next);
        }
        return kept;
    }

    private static boolean inLine(Spot a, Spot b, Spot c) {
        return (a.x() == b.x() && b.x() == c.x()) || (a.y() == b.y() && b.y() == c.y());
    }

    private static int wrongWay(Spot port, Spot next, Spot direction) {
        return step(port, next).equals(direction) ? 0 : BLOCKED;
    }

    private static Spot step(Spot from, Spot to) {
        return new Spot(Integer.signum(to.x() - from.x()), Integer.signum(to.y() - from.y()));
    }

    private static int cost(List<Spot> corners, List<Box> obstacles, List<Box> foreign) {
        int cost = 0;
        for (int i = 1; i < corners.size(); i++) {
            Box run = Box.between(corners.get(i - 1), corners.get(i));
            cost += BEND + run.width() + run.height();
            for (Box obstacle : obstacles) {
                cost += obstacle.touches(run) ? BLOCKED : 0;
            }
            for (Box other : foreign) {
                boolean along = (run.width() == 0) == (other.width() == 0);
                cost += other.touches(run) ? (along ? BLOCKED / 2 : BEND) : 0;
            }
        }
        return cost;
    }

    /** Returns the points at which the wires of one net branch. */
    List<Spot> junctions() {
        Map<Object, List<Box>> nets = new HashMap<>();
        laid.forEach(segment ->
                nets.computeIfAbsent(segment.net(), net -> new ArrayList<>()).add(segment.box()));
        Set<Spot> junctions = new HashSet<>();
        for (List<Box> runs : nets.values()) {
            for (Box run : runs) {
                for (Spot corner : List.of(new Spot(run.left(), run.top()), new Spot(run.right(), run.bottom()))) {
                    if (branches(corner, runs) > 2) {
                        junctions.add(corner);
                    }
                }
            }
        }
        return List.copyOf(junctions);
    }

    private static int branches(Spot corner, List<Box> runs) {
        Set<Spot> directions = new HashSet<>();
        for (Box run : runs) {
            if (run.contains(corner)) {
                directions.add(step(corner, new Spot(run.left(), run.top())));
                directions.add(step(corner, new Spot(run.right(), run.bottom())));
            }
        }
        directions.remove(new Spot(0, 0));
        return directions.size();
    }
}
