package org.kneepoint.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kneepoint.benchmarks.Ratios.Found;
import org.kneepoint.engine.run.Simulator;
import org.kneepoint.model.parts.EventParameters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What shade costs beside none, and {@code averaged} beside {@code switched}. The two sides take turns, as in {@link Ratios}. */
@Fork(value = 1, jvmArgs = "-Xmx512m")
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class Waits {
    private static final int SHADOW_SECONDS = 18_000;

    /** The array under still shade. All but the last have hourly light. */
    @State(Scope.Thread)
    public static class Still {
        @Param({"full", "half-cut", "two-diode", "breakdown", "parallel", "flicker"})
        public String array = "";
    }

    /** The cells, and the seconds in which a shadow fades from one pattern to the next. */
    @State(Scope.Thread)
    public static class Moving {
        @Param({"full,1000", "half-cut,1000", "full,100", "half-cut,100", "half-cut,10"})
        public String shadow = "";
    }

    /** A converter in the place of the charger's. */
    @State(Scope.Thread)
    public static class Topology {
        @Param({"buck", "buck-boost", "sepic"})
        public String type = "";
    }

    /** The off-grid station with three panels in series, and a load that keeps its tracker at work. */
    private static Example station(List<String> changes, String... more) {
        List<String> all = new ArrayList<>(List.of(
                "simulation.settle=no",
                "weather.flicker=no",
                "mppt.panel.series=3",
                "mppt.battery.capacity=400",
                "mppt.battery.initial_charge=0.6",
                "mppt.logger.power=40"));
        all.addAll(changes);
        all.addAll(List.of(more));
        return new Example("off-grid", all.toArray(String[]::new)).only("mppt");
    }

    private static List<String> changesOf(String array) {
        return switch (array) {
            case "half-cut" -> List.of("mppt.panel.cell_cut=half-cut");
            case "breakdown" ->
                List.of(
                        "mppt.panel.type=desoto",
                        "mppt.panel.alpha_sc=0.0024",
                        "mppt.panel.beta_oc=-0.08",
                        "mppt.panel.breakdown=yes");
            case "parallel" -> List.of("mppt.panel.parallel=2");
            case "flicker" -> List.of("mppt.panel.cell_cut=half-cut", "weather.flicker=yes");
            case "two-diode" ->
                List.of(
                        "mppt.panel.type=two-diode",
                        "mppt.panel.photocurrent=3.8",
                        "mppt.panel.saturation_current=4.7e-10",
                        "mppt.panel.nNsVth=0.925",
                        "mppt.panel.saturation_current_2=2e-6",
                        "mppt.panel.resistance_series=0.3",
                        "mppt.panel.resistance_shunt=200",
                        "mppt.panel.alpha_sc=0.0024");
            default -> List.of();
        };
    }

    /** Five days of June with a corner of one panel in shade, over the same with none. */
    @Benchmark
    public void stillShade(Still still, Found found) {
        List<String> days = new ArrayList<>(changesOf(still.array));
        days.addAll(List.of("simulation.start=160 d", "simulation.duration=5 d"));
        found.ratio = ratio(
                station(days, "mppt.panel.shade=1/A1-B3=0.3").simulator(),
                station(days).simulator(),
                8);
    }

    /** Five hours in which the upper halves of all six substrings never stop fading, over the same with no shade. */
    @Benchmark
    public void movingShadow(Moving moving, Found found) {
        String[] parts = moving.shadow.split(",");
        int fade = Integer.parseInt(parts[1]);
        String[] hours = {"simulation.start=3850 h", "simulation.duration=" + SHADOW_SECONDS};
        Example shaded = station(changesOf(parts[0]), hours);
        Random random = new Random(1);
        for (int time = 0; time < SHADOW_SECONDS; time += fade) {
            String pattern = IntStream.range(0, 6)
                    .mapToObj(part ->
                            (1 + part / 2) + (part % 2 == 0 ? "/A1-B9=" : "/C1-D9=") + (1 + random.nextInt(5)) / 5d)
                    .collect(Collectors.joining("; "));
            shaded.event(EventParameters.SHADE, pattern, time, fade);
        }
        found.ratio =
                ratio(shaded.simulator(), station(changesOf(parts[0]), hours).simulator(), 15);
    }

    /** Two seconds of a tracker's start at noon. */
    @Benchmark
    public void averaged(Topology topology, Found found) {
        List<String> start = List.of(
                "mppt.panel.series=1",
                "mppt.converter.type=" + topology.type,
                "simulation.start=3852 h",
                "simulation.duration=2");
        found.ratio = ratio(
                station(start, "simulation.fidelity=averaged").simulator(),
                station(start, "simulation.fidelity=switched").simulator(),
                4);
    }

    private static double ratio(Simulator one, Simulator other, int turns) {
        return Ratios.median(
                turns,
                () -> Ratios.nanos(() -> Example.deliveredWh(one)) / Ratios.nanos(() -> Example.deliveredWh(other)));
    }
}
