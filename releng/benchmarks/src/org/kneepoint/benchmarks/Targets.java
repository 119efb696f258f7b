package org.kneepoint.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kneepoint.api.Quantities;

/** What the benchmarks must reach: a time, or a ratio of two from the same run. */
final class Targets {
    static final String EXP = "SolverBenchmark.exp";
    static final String BYTES = " bytes";

    /** A figure, over another or in its own unit, with the most or the least that it may be. */
    private record Target(String figure, String over, double bound, boolean atMost) {}

    private static final List<Target> ALL = Stream.of(
                    Stream.of("full", "half-cut", "two-diode", "breakdown", "parallel", "flicker")
                            .map(array -> most("Waits.stillShade " + array, "", 4)),
                    Stream.of("full,1000", "half-cut,1000", "full,100", "half-cut,100", "half-cut,10")
                            .map(shadow -> most("Waits.movingShadow " + shadow, "", 10)),
                    Stream.of("buck", "buck-boost", "sepic").map(type -> most("Waits.averaged " + type, "", 1)),
                    Stream.of(
                            most("SolverBenchmark.current", EXP, 1.5),
                            most("SolverBenchmark.maximumPower", EXP, 4),
                            most("ExtractionBenchmark.datasheet", "", 30e3),
                            most("ExtractionBenchmark.oneDiode", "", 50e6),
                            most("ExtractionBenchmark.twoDiodes", "", 50e6),
                            most("ShadeBenchmark.oneLevelEach", "", 0.5e6),
                            most("ShadeBenchmark.everyCellDiffers", "", 3e6),
                            most("Ratios.trackingStep steady", "", 12),
                            most("Ratios.trackingStep ramps", "", 12),
                            most("Ratios.trackingStep shade", "", 120),
                            most("Ratios.trackingStep shade", "Ratios.trackingStep ramps", 10),
                            // The least object takes 16 bytes, so this is only the setting up, spread over the steps.
                            most("TrackingBenchmark.changingLight" + BYTES, "", 1),
                            most("YearBenchmark.hourlyIdeal", "", 10e6),
                            most("LongRuns.ageingYear", "", 30e6),
                            most("LongRuns.sizingStudy", "", 10e9),
                            most("LongRuns.offGridYear", "", 15e9),
                            most("LongRuns.offGridYearNeverFull", "", 15e9),
                            most("Ratios.offGridStep 3", "", 20),
                            most("Ratios.offGridStep 14", "", 20),
                            most("Ratios.firmwareYear", "", 3),
                            most("Ratios.realPartsStep", "", 1.5),
                            most("BenchBenchmark.map", "", 1e8),
                            most("LongRuns.minuteData 10", "LongRuns.minuteData 1", 10),
                            most("LongRuns.thousandYears", "", 3e9),
                            new Target("Ratios.secondThread", "", 1.7, false)),
                    Stream.of("buck-ccm", "buck-dcm", "boost-ccm", "boost-dcm", "charger")
                            .map(circuit -> new Target(
                                    "SwitchedBenchmark.ngspice " + circuit,
                                    "SwitchedBenchmark.kneepoint " + circuit,
                                    200,
                                    false)))
            .flatMap(targets -> targets)
            .toList();

    private Targets() {}

    private static Target most(String figure, String over, double bound) {
        return new Target(figure, over, bound, true);
    }

    /** Returns a line for each target whose figures were measured. */
    static List<String> verdicts(Map<String, Double> figures) {
        List<String> lines = new ArrayList<>();
        for (Target target : ALL) {
            double value = figures.getOrDefault(target.figure(), Double.NaN)
                    / (target.over().isEmpty() ? 1 : figures.getOrDefault(target.over(), Double.NaN));
            if (!Double.isNaN(value)) {
                boolean met = target.atMost() ? value <= target.bound() : value >= target.bound();
                lines.add("%-7s%s%s: %s, at %s %s"
                        .formatted(
                                met ? "met" : "MISSED",
                                target.figure(),
                                target.over().isEmpty() ? "" : " / " + target.over(),
                                Quantities.format(value, 3, ""),
                                target.atMost() ? "most" : "least",
                                Quantities.format(target.bound(), "")));
            }
        }
        return lines;
    }
}
