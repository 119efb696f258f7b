package org.kneepoint.engine.loop;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kneepoint.circuit.board.BoardReport;
import org.kneepoint.circuit.board.PowerBoard;
import org.kneepoint.engine.plant.BoardPlan;
import org.kneepoint.engine.plant.CircuitPlant;
import org.kneepoint.engine.timeline.Timeline;
import org.kneepoint.strings.live.Lighting;
import org.kneepoint.strings.live.LiveArray;

/** All of a circuit's converters in a run. */
final class Feeds implements AutoCloseable {
    /** In the circuit's order. */
    final FeedRun[] all;

    final Board[] boards;

    /** Of any tracker or controller, or infinity. */
    final double shortestPeriod;

    /** Whether the battery feeds an array in the dark whatever is commanded, so that none may sleep. */
    final boolean leaks;

    Feeds(FeedRun.Common common, Timeline timeline, Function<BoardPlan, Board> starter) {
        CircuitPlant circuit = common.circuit();
        List<FeedRun> started = new ArrayList<>();
        try {
            for (CircuitPlant.Feed feed : circuit.feeds()) {
                Lighting lighting = timeline.lighting(started.size());
                started.add(new FeedRun(
                        common,
                        feed,
                        lighting,
                        LiveArray.of(lighting, circuit.events().leavesEven(feed.array())),
                        BoardPlan.of(circuit, feed)
                                .filter(plan -> feed.isControlled(common.fidelity()))
                                .map(starter)));
            }
        } catch (RuntimeException refused) {
            started.forEach(FeedRun::close);
            throw refused;
        }
        leaks = circuit.feeds().stream()
                .flatMap(feed -> feed.converter().board().stream())
                .anyMatch(PowerBoard::leaks);
        all = started.toArray(FeedRun[]::new);
        boards = steerings().filter(Board.class::isInstance).toArray(Board[]::new);
        shortestPeriod =
                steerings().mapToDouble(steering -> steering.period).min().orElse(Double.POSITIVE_INFINITY);
    }

    /** Takes a new segment, which begins at some moment, in air of some °C. */
    void enterSegment(double now, double air) {
        for (FeedRun feed : all) {
            feed.stage.surround(air);
        }
        for (Board board : boards) {
            board.enterSegment(now);
        }
    }

    /** Returns what each converter of real parts has been through, by its name. */
    Map<String, BoardReport> reports() {
        Map<String, BoardReport> reports = new LinkedHashMap<>();
        Stream.of(all).forEach(feed -> feed.report().ifPresent(report -> reports.put(feed.name, report)));
        return reports;
    }

    List<String> warnings() {
        Stream<String> ofStages = Stream.of(all)
                .flatMap(feed -> feed.stage.warning().map(words -> "In \"" + feed.name + "\", " + words).stream());
        return Stream.concat(steerings().flatMap(Steering::warnings), ofStages).toList();
    }

    private Stream<Steering> steerings() {
        return Stream.of(all).flatMap(feed -> Optional.ofNullable(feed.steering).stream());
    }

    /** A tracker can turn a rounding into another path, so the order of the design's parts must not reach the sums. */
    FeedRun[] byName() {
        return Stream.of(all).sorted(Comparator.comparing(feed -> feed.name)).toArray(FeedRun[]::new);
    }

    /** Returns when the next tracker or controller is due, or some moment if that comes first. */
    double nextTick(double latest) {
        double until = latest;
        for (FeedRun feed : all) {
            Steering steering = feed.steering;
            if (steering != null && steering.nextTick < until) {
                until = steering.nextTick;
            }
        }
        return until;
    }

    /** Does the same for the night, in which only controllers are called. */
    double nextNightTick(double latest) {
        double until = latest;
        for (Board board : boards) {
            until = board.nextTick < until ? board.nextTick : until;
        }
        return until;
    }

    /** Lets the controllers see a step of the night, and act if they are due by some moment. */
    void controlAtNight(double seconds, double due) {
        for (FeedRun feed : all) {
            if (feed.board != null) {
                feed.control(seconds, due, 0);
            }
        }
    }

    /** Returns whether a controller keeps a converter going that can draw from the battery in the dark. */
    boolean mayDrawBack() {
        for (Board board : boards) {
            if (board.mayDrawBack()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void close() {
        for (FeedRun feed : all) {
            feed.close();
        }
    }
}
