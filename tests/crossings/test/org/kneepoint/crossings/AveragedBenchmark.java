package org.kneepoint.crossings;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.run.Fidelity;
import org.kneepoint.engine.run.Simulator;
import org.kneepoint.model.Design;

/** Prints the time of {@code averaged} over that of {@code switched} on drawn designs. It runs only when it is named. */
class AveragedBenchmark {
    private static final Catalog CATALOG = Catalog.onClassPath();

    private record Times(String design, double averaged, double switched) {
        double ratio() {
            return averaged / switched;
        }
    }

    /** As drawn, a run is a few hundred periods of a start from empty capacitors. Stretched, it has time to settle. */
    @ParameterizedTest
    @CsvSource({"1, 5", "30, 1"})
    void timeBothByTurns(int stretch, int turns) {
        List<Bench> benches = LongStream.rangeClosed(1, 300)
                .mapToObj(seed -> new Bench(DesignMaker.make(seed, CATALOG), CATALOG))
                .filter(bench -> bench.plant(bench.design).settings().fidelity().isDynamic())
                .filter(bench -> bench.plant(bench.design).circuits().get(0).feeds().stream()
                        .anyMatch(feed -> feed.converter().netlist().isPresent()))
                .toList();
        benches.forEach(bench -> timesOf(bench, 1, 5));
        List<Times> all = benches.stream()
                .map(bench -> timesOf(bench, stretch, turns))
                .sorted(Comparator.comparingDouble(Times::ratio))
                .toList();
        assertTrue(all.size() > 50);
        Times worst = all.get(all.size() - 1);
        System.out.printf(
                Locale.ROOT,
                "Averaged over switched, on %d designs of %d times their length: median %.2f, %d over 1, %d over 2, worst %.1f (%s), all together %.2f%n",
                all.size(),
                stretch,
                all.get(all.size() / 2).ratio(),
                all.stream().filter(times -> times.ratio() > 1).count(),
                all.stream().filter(times -> times.ratio() > 2).count(),
                worst.ratio(),
                worst.design(),
                all.stream().mapToDouble(Times::averaged).sum()
                        / all.stream().mapToDouble(Times::switched).sum());
    }

    private static Times timesOf(Bench bench, int stretch, int turns) {
        List<Simulator> both = List.of(at(bench, Fidelity.AVERAGED, stretch), at(bench, Fidelity.SWITCHED, stretch));
        double[] least = new double[2];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (int turn = 0; turn < 2 * turns; turn++) {
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            both.get(turn % 2).run(false, 1, Bench.deadline());
            long nanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
            least[turn % 2] = Math.min(least[turn % 2], nanos);
        }
        return new Times(bench.design.getName(), least[0], least[1]);
    }

    private static Simulator at(Bench bench, Fidelity fidelity, int stretch) {
        double seconds = stretch * bench.weather().span();
        Design design =
                bench.variant("simulation.fidelity=" + fidelity.id(), "simulation.duration=" + Dice.text(seconds));
        return bench.simulator(design, bench.plant(design));
    }
}
