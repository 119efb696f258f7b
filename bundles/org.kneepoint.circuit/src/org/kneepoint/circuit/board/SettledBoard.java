package org.kneepoint.circuit.board;

import org.kneepoint.api.internal.Supply;
import org.kneepoint.api.tracking.Command;
import org.kneepoint.circuit.stage.Control;
import org.kneepoint.circuit.stage.Stage;
import org.kneepoint.circuit.steady.FallingSecant;
import org.kneepoint.circuit.steady.SteadyStage;

/**
 * A board that settles within each step. A long step is solved whole, at the temperatures of its end. Over a tracker's short ones
 * the losses are worked out again only when the point has moved or the heat sink may have, which keeps a tracker's step cheap.
 */
public final class SettledBoard extends BoardStage {
    /** The share by which the power or the output's voltage may move before that. */
    private static final double HELD = 0.02;

    /** The same for the input, which the losses follow less, and which a tracker steps to and fro. */
    private static final double HELD_INPUT = 0.06;

    /** The same for the time, as a share of the heat sink's lag. */
    private static final double SHORT = 0.05;

    private static final int MOST_ROUNDS = 20;

    /** The share of the rated current to which the losses and a derated current are found. */
    private static final double TOLERANCE = 2e-6;

    /** The share of the output's own current by which the losses may miss the netlist. Dim light needs it for its balance. */
    private static final double SLIGHT = 5 * TOLERANCE;

    /** The share by which a ruined board's losses may pull its bus down. Beyond that they would find no balance. */
    private static final double MOST_SAG = 0.2;

    private final Supply array;
    private final SteadyStage driven;
    private final SteadyStage undriven;
    private final Command switchesOff = new Command();
    private final FallingSecant deratingRoot = new FallingSecant(this::spareCurrent);
    private final double shortStep;
    private final boolean leaks;
    private final boolean passesWhenOff;
    private SteadyStage inner;
    private boolean leaking;
    private boolean holdsLosses;

    // The step that is being solved.
    private Command command = switchesOff;
    private double busVoltage;
    private double busResistance;
    private double allowed;
    private double seconds;

    // The point that the losses are of.
    private double heldInput = Double.NaN;
    private double heldPower;
    private double heldOutput;

    public SettledBoard(PowerBoard board, Supply array, Control control) {
        super(board, control);
        this.array = array;
        driven = new SteadyStage(array, board.cell(true), control);
        undriven = new SteadyStage(array, board.cell(false), control);
        inner = driven;
        shortStep = SHORT * board.cooling().lag();
        leaks = board.leaks();
        holdsLosses = !control.perfect() && board.limits().fixedDuty().isEmpty();
        passesWhenOff =
                board.topology() == PowerBoard.Topology.BOOST && !board.drive().blockingSwitch();
        switchesOff.holdDuty(0);
    }

    @Override
    Stage inner() {
        return inner;
    }

    @Override
    boolean keepsSwitching(Command asked) {
        return paysFromBus(asked);
    }

    /** A bus that several converters share is found by trials, which need the same answer each time. */
    @Override
    public void mark() {
        super.mark();
        holdsLosses = false;
    }

    @Override
    public void drive(boolean isDriven) {
        log.catchUp();
        point.driven = isDriven;
        inner = isDriven ? driven : undriven;
        heldInput = Double.NaN;
    }

    @Override
    public void advance(Command asked, double lineVoltage, double lineResistance, double most, double stepSeconds) {
        if (stepSeconds <= shortStep && stepsWithHeldLosses(asked, lineVoltage, lineResistance, most)) {
            return;
        }
        command = asked;
        busVoltage = lineVoltage;
        busResistance = lineResistance;
        allowed = most;
        seconds = stepSeconds > shortStep || !holdsLosses ? stepSeconds : 0;
        log.catchUp();
        spareCurrent(seconds > 0 ? Double.POSITIVE_INFINITY : board.deratedCurrent(log.sink));
        if (seconds > 0 && iOut > board.deratedCurrent(point.sink)) {
            deratingRoot.solve(0, iOut, 10 * TOLERANCE * control.rated().iSc());
        }
    }

    private boolean stepsWithHeldLosses(Command asked, double lineVoltage, double lineResistance, double most) {
        if (!holdsLosses || log.elapsed > shortStep) {
            return false;
        }
        step(asked, lineVoltage, lineResistance, most);
        return Math.abs(vIn - heldInput) <= HELD_INPUT * heldInput
                && Math.abs(harvested - heldPower) <= HELD * Math.abs(heldPower)
                && Math.abs(vOut - heldOutput) <= HELD * heldOutput;
    }

    @Override
    public boolean sample(Command asked, double lineVoltage, double lineResistance, double most) {
        return !control.isQuantised() && stepsWithHeldLosses(asked, lineVoltage, lineResistance, most) && !limited;
    }

    @Override
    public double sampleLife() {
        return shortStep - log.elapsed;
    }

    @Override
    public void standAt(double inVolts, double inAmperes, double outVolts, double outAmperes, double burnt) {
        super.standAt(inVolts, inAmperes, outVolts, outAmperes, burnt);
        inner.standAt(inVolts, inAmperes, outVolts, outAmperes + drain, burnt - outVolts * drain);
    }

    /** Solves the step within some amperes, and returns how many more the heat sink would then allow. */
    private double spareCurrent(double limit) {
        derated = limit;
        log.lookAhead(seconds);
        step(command, busVoltage, busResistance, allowed);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double before = drain;
            findLosses();
            double change = Math.abs(drain - before);
            // On a short step the point is as good as the held ones that follow it.
            boolean settled =
                    change <= (seconds > 0 ? TOLERANCE * control.rated().iSc() : HELD * Math.abs(iOut));
            boolean slight = seconds > 0 && change <= SLIGHT * Math.abs(iOut);
            // So small a change, or any on a stiff bus within the limit, leaves the netlist where it is.
            keepsInner = !leaking
                    && !inner.limited
                    && (busResistance == 0 || settled && slight)
                    && inner.iOut - drain < Math.min(allowed, derated);
            step(command, busVoltage, busResistance, allowed);
            keepsInner = false;
            if (settled) {
                break;
            }
        }
        heldInput = vIn;
        heldPower = harvested;
        heldOutput = vOut;
        return Math.min(board.limits().maxCurrent(), board.deratedCurrent(point.sink)) - limit;
    }

    private void findLosses() {
        // A bus that is being solved may be tried below zero, where the losses have no meaning.
        if (iIn == 0 || leaking || isOff(command) || vOut < 0) {
            point.idle();
            point.add(Cause.DEAD_TIME, BoardPart.HIGH_SWITCH, leaking ? heat : iIn == 0 ? 0 : undriven.heat);
            point.sink = log.sink;
            drain = 0;
            return;
        }
        point.atInput(vIn, iIn, vOut);
        double lost = paysFromBus(command) ? point.total : Math.min(point.total, Math.max(inner.heat, harvested));
        double fromBus =
                busResistance > 0 ? MOST_SAG * Math.max(0, busVoltage) / busResistance : Double.POSITIVE_INFINITY;
        drain = Math.min(amperesOf(lost - inner.heat, vOut), Math.max(0, inner.iOut) + fromBus);
    }

    private boolean isOff(Command asked) {
        return passesWhenOff && asked.kind() == Command.Kind.DISCONNECT && !control.perfect();
    }

    private void step(Command asked, double lineVoltage, double lineResistance, double most) {
        if (passesWhenOff) {
            inner = point.driven && !isOff(asked) ? driven : undriven;
        }
        stepInner(isOff(asked) ? switchesOff : asked, lineVoltage, lineResistance, most, drain, 0);
        leaking = leaks && iIn == 0 && vIn < lineVoltage - board.high().diodeDrop();
        if (leaking) {
            leak(lineVoltage, lineResistance);
        } else if (iOut < 0 && !paysFromBus(asked) || iIn == 0) {
            giveOnly(Math.min(0, inner.iOut), lineVoltage, lineResistance);
            heat = inner.heat + inner.delivered - delivered;
        }
    }

    private void giveOnly(double amperes, double lineVoltage, double lineResistance) {
        iOut = amperes;
        vOut = amperes == 0 ? lineVoltage : lineVoltage + lineResistance * amperes;
        delivered = vOut * amperes;
    }

    private void leak(double lineVoltage, double lineResistance) {
        double drop = board.high().diodeDrop();
        array.meet(lineVoltage - drop, lineResistance + board.throughResistance());
        vIn = array.voltage();
        iIn = array.current();
        harvested = vIn * iIn;
        giveOnly(iIn, lineVoltage, lineResistance);
        heat = (board.throughResistance() * iIn - drop) * iIn;
    }

    /** Near runaway or saturation the losses jump. A bus that lands on the jump sees the board share its time between both sides. */
    @Override
    public double giveMore(double amperes) {
        double watts = point.total > 0 && drain != 0 ? Math.min(heat, vOut * amperes) : 0;
        double more = watts == 0 ? 0 : watts / vOut;
        iOut += more;
        delivered += watts;
        heat -= watts;
        return more;
    }

    @Override
    public void rest(double restingVoltage) {
        super.rest(restingVoltage);
        heldInput = Double.NaN;
    }

    /** What flows back through the body diode is no tracker's fault. */
    @Override
    public double reachablePower() {
        return leaking ? harvested : inner.reachablePower();
    }

    @Override
    public double duty() {
        return inner.duty();
    }

    @Override
    public FinalState finalState() {
        return new FinalState(
                vIn, vOut, inductorCurrent(), iIn == 0 || leaking ? 0 : point.phase.peak - point.phase.valley);
    }
}
