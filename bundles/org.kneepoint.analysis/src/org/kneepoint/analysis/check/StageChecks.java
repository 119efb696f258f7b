package org.kneepoint.analysis.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.kneepoint.analysis.check.Finding.Status;
import org.kneepoint.analysis.stage.BenchPoint;
import org.kneepoint.analysis.stage.ConverterBench;
import org.kneepoint.analysis.stage.LoopCase;
import org.kneepoint.analysis.stage.LoopStudy;
import org.kneepoint.analysis.stage.Margins;
import org.kneepoint.analysis.stage.PartStress;
import org.kneepoint.analysis.stage.StageSite;
import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.api.diode.Physics;
import org.kneepoint.api.power.Coupling;
import org.kneepoint.circuit.board.PowerBoard;
import org.kneepoint.engine.plant.CircuitPlant;

/** Holds a converter's parts against their ratings in full sun, and its loop against its tracker. */
public final class StageChecks {
    public static final String SETTLING = "loop-settling";

    private static final double LEAST_PHASE_MARGIN = 30;

    /** Kneepoint's own loop settles well within this many periods of the PWM. */
    private static final double MANY_PERIODS = 2000;

    private static final int HALVINGS = 24;

    private final StageSite site;
    private final Checklist list;

    StageChecks(StageSite site, Checklist list) {
        this.site = site;
        this.list = list;
    }

    /** Returns the findings of a loop that has been studied. */
    public static List<Finding> of(LoopStudy study) {
        Checklist list = new Checklist(study.site().circuit());
        new StageChecks(study.site(), list).judge(study);
        return list.all();
    }

    /** Takes whether to study a loop that is hardly in doubt, which costs some milliseconds. */
    void run(Climate climate, boolean thorough) {
        CircuitPlant.Feed feed = site.feed();
        feed.converter().board().ifPresent(board -> parts(board, climate));
        feed.converter().netlist().ifPresent(netlist -> {
            boolean hurried = feed.tracker()
                    .filter(plan -> thorough || plan.installation().period() * netlist.frequency() < MANY_PERIODS)
                    .isPresent();
            boolean mayRing = thorough
                    && netlist.capacitors().size() > 2
                    && feed.converter().limits().fixedDuty().isEmpty();
            List<LoopCase> cases =
                    hurried || mayRing || feed.converter().converter().loop().isPresent()
                            ? LoopStudy.corners(site)
                            : List.of();
            if (!cases.isEmpty()) {
                judge(new LoopStudy(site, cases));
            }
        });
    }

    private void parts(PowerBoard board, Climate climate) {
        KeyPoints cold = site.curve(Physics.STC_IRRADIANCE, climate.lowest()).keyPoints();
        double hotCells = site.feed().array().components().stream()
                .mapToDouble(climate::hottestCells)
                .max()
                .orElseThrow();
        List<Double> outputs = site.circuit().hasBattery() ? site.batteryVoltages() : List.of(site.usualOutput());
        List<BenchPoint> points = new ArrayList<>();
        for (double vOut : outputs) {
            points.add(atFullPower(board, cold, vOut, climate.lowest()));
            // When a cloud has passed, the cells are still as cool as the air.
            points.add(atFullPower(
                    board, site.curve(Physics.STC_IRRADIANCE, climate.highest()).keyPoints(), vOut, climate.highest()));
            points.add(atFullPower(
                    board, site.curve(Physics.STC_IRRADIANCE, hotCells).keyPoints(), vOut, climate.highest()));
        }
        for (PartStress stress : PartStress.worstOf(site, points)) {
            boolean seesOpenCircuit = stress.kind() == PartStress.Kind.INPUT_CAPACITOR_VOLTAGE
                    || stress.kind() == PartStress.Kind.SWITCH_VOLTAGE;
            if (Double.isFinite(stress.limit())) {
                judge(
                        seesOpenCircuit ? stress.atLeast(cold.vOc()) : stress,
                        seesOpenCircuit && cold.vOc() > stress.value());
            }
        }
    }

    /** Returns the point at the array's peak, or with less current where a limit or derating holds it back. */
    private BenchPoint atFullPower(PowerBoard board, KeyPoints peak, double vOut, double air) {
        ConverterBench bench = new ConverterBench(site, air);
        Coupling heaviest = site.feed()
                .converter()
                .steadyState()
                .orElseThrow()
                .coupling(board.limits().maxDuty());
        double vIn = Math.max(
                peak.vMp(), Math.min(peak.vOc(), heaviest.inputVoltage(vOut) + heaviest.resistance() * peak.iMp()));
        Predicate<BenchPoint> tooMuch = point -> point.isHeld()
                && (vIn * point.iIn() - point.parts().orElseThrow().total) / vOut
                        > Math.min(
                                board.limits().maxCurrent(),
                                board.deratedCurrent(point.parts().orElseThrow().sink));
        BenchPoint most = bench.at(vIn, vOut, peak.iMp());
        double low = 0;
        double high = peak.iMp();
        for (int i = tooMuch.test(most) ? 0 : HALVINGS; i < HALVINGS; i++) {
            most = bench.at(vIn, vOut, (low + high) / 2);
            high = tooMuch.test(most) ? most.iIn() : high;
            low = tooMuch.test(most) ? low : most.iIn();
        }
        return most;
    }

    private void judge(PartStress stress, boolean openCircuit) {
        BenchPoint where = stress.where();
        String place = openCircuit
                ? "at the array's coldest open circuit"
                : "at %s and %s in, and %s out"
                        .formatted(
                                Checklist.text(where.vIn(), "V"),
                                Checklist.text(where.iIn(), "A"),
                                Checklist.text(where.vOut(), "V"));
        list.rule(
                        site.feed().id(),
                        stress.kind().key(),
                        stress.value(),
                        stress.limit(),
                        stress.kind().unit())
                .judge(
                        Status.FAIL.when(stress.isOver()).or(Status.WARN.when(stress.isNear())),
                        stress.kind().label()
                                + (stress.hasRunAway() ? " goes into thermal runaway, past VALUE, " : " is VALUE ")
                                + place + ", and may be LIMIT.",
                        stress.kind().wayOut());
    }

    private void judge(LoopStudy study) {
        LoopCase worst = study.worst();
        Margins margins = worst.margins();
        double degrees = Double.isNaN(margins.phaseMargin()) ? margins.stable() ? 180 : -180 : margins.phaseMargin();
        list.rule(site.feed().id(), "loop-stability", degrees, LEAST_PHASE_MARGIN, "°")
                .judge(
                        Status.FAIL.when(!margins.stable()).or(Status.WARN.when(degrees < LEAST_PHASE_MARGIN)),
                        "At " + worst.describe() + " the voltage loop "
                                + (margins.stable() ? "has" : "is unstable, with")
                                + " a phase margin of VALUE, and should have LIMIT.",
                        (site.feed().converter().converter().loop().isPresent()
                                        ? "Lower its gains or its delay"
                                        : "Raise the frequency, the inductance or the input capacitance")
                                + ". See 'kneepoint loop'.");
        LoopCase slowest = study.slowest();
        site.feed().tracker().filter(plan -> margins.stable()).ifPresent(plan -> {
            double settling = 1000 * slowest.margins().settling();
            double period = 1000 * plan.installation().period();
            list.rule(site.feed().id(), SETTLING, settling, period, "ms")
                    .judge(
                            Status.WARN.when(settling > period),
                            "At " + slowest.describe()
                                    + " the voltage loop takes VALUE to settle, and the tracker's period is LIMIT.",
                            "The tracker then reads a step before it has ended. Lengthen its period, or make the loop faster.");
        });
    }
}
