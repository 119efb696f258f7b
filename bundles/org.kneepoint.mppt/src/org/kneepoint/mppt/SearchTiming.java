package org.kneepoint.mppt;

/**
 * Decides when the curve is worth another look, and how wide a one. It hears of each round of climbing. Times are in
 * seconds. The constants were tuned on the shade test, over panels with fill factors from 0.58 to 0.83.
 */
final class SearchTiming {
    /** What to look at. */
    enum Look {
        NONE,
        /** One witness. Shade can move with no sign at the present peak. */
        CHECK,
        /** The hills that can have overtaken this one since the last look, while the shade moves. */
        NEARBY,
        EVERYWHERE
    }

    /** The rounds that a climb takes to settle after a search. */
    private static final int SETTLING_ROUNDS = 3;

    /** The wait between looks in moving shade starts here, and widens while the same hill keeps winning. */
    private static final double FIRST_WAIT = 3;

    private static final double LONG_CALM = 30;

    /** The wait after a check, for each share of a period's energy that it cost. So checks cost about 0.15 %. */
    private static final double WAIT_PER_COST = 65;

    private final double interval;
    private final double noCurrent;
    private final LightWatch light = new LightWatch();
    private boolean shaded;

    /** The last search is in doubt: changing light can fake a step, or hide one. */
    private boolean suspect;

    private double shadeSeenAt = Double.NEGATIVE_INFINITY;
    private double searchedAt;
    private double lookedAt;
    private double lookedPower;
    private double movedAt;
    private boolean moved;
    private double wait = FIRST_WAIT;
    private double checkWait;

    /** A peak at a low voltage leaves more room for a rival, so its checks come sooner. */
    private double checkScale;

    private int owedChecks;
    private int rounds;

    /** How far the climb has taken the voltage, beyond what the light explains, and where searches have cleared it. */
    private double stray;

    private double lowestCleared;
    private double highestCleared;

    SearchTiming(double interval, double noCurrent) {
        this.interval = interval;
        this.noCurrent = noCurrent;
    }

    boolean isShaded() {
        return shaded;
    }

    boolean owesChecks() {
        return owedChecks > 0;
    }

    double sinceLook(double time) {
        return time - lookedAt;
    }

    /** Takes the outcome of a search: the best power, and its voltage as a share of the rated Voc. */
    void looked(Look look, double time, double power, double voltageShare, boolean sawShade, boolean sameHill) {
        if (sawShade || !sameHill || time - searchedAt >= interval) {
            stray = 0;
            lowestCleared = 0;
            highestCleared = 0;
        }
        lowestCleared = Math.min(lowestCleared, stray);
        highestCleared = Math.max(highestCleared, stray);
        if (sawShade && shaded) {
            shadeSeenAt = time;
        }
        shaded &= time - shadeSeenAt < 2 * interval;
        suspect = sawShade && !shaded;
        if (!sameHill) {
            wait = FIRST_WAIT;
        } else if (time - lookedAt >= wait) {
            wait = Math.min(interval, 1.28 * wait);
        }
        lookedAt = time;
        lookedPower = power;
        owedChecks = 0;
        checkScale = Math.min(1, voltageShare / 0.7);
        checkWait = WAIT_PER_COST * 0.5 * checkScale;
        if (look == Look.EVERYWHERE) {
            searchedAt = time;
            moved = false;
        }
        if (look == Look.EVERYWHERE || !sameHill) {
            movedAt = time;
            rounds = 0;
        }
        light.afterSearch();
    }

    /** Takes a check that found the curve as it was. */
    void checked(double time, double cost) {
        checkWait = WAIT_PER_COST * (0.07 + cost) * checkScale;
        owedChecks = Math.max(0, owedChecks - 1);
        lookedAt = time;
    }

    /** Takes a round of climbing, and returns the look that is due. */
    Look due(double time, DitherClimb round) {
        double power = round.voltage() * round.current();
        if (rounds <= SETTLING_ROUNDS) {
            rounds++;
        }
        if (rounds <= SETTLING_ROUNDS) {
            judgeSuspicion(time, round.drift());
            light.settle(power, round.voltage());
            return Look.NONE;
        }
        stray += round.climbed();
        LightWatch.Change change = light.take(power, round.voltage(), noCurrent);
        if (change == LightWatch.Change.STIRRED) {
            owedChecks = 2;
        } else if (change == LightWatch.Change.MOVED) {
            if (time - movedAt > LONG_CALM) {
                wait = FIRST_WAIT;
                lookedAt = time;
            }
            movedAt = time;
            moved = true;
        }
        return shaded ? dueInShade(time, power) : dueInEvenLight(time, power, round.drift());
    }

    /** A step counts as shade if the light held still for two rounds. A search in moving light is repeated. */
    private void judgeSuspicion(double time, double drift) {
        if (Math.abs(drift) > 0.03 && (suspect && rounds == 2 || !shaded && rounds == 1)) {
            suspect = true;
            rounds = 2;
        } else if (suspect && rounds == 2) {
            suspect = false;
            shaded = true;
            shadeSeenAt = time;
        }
    }

    private Look dueInEvenLight(double time, double power, double drift) {
        lookedPower = Math.max(lookedPower, power);
        boolean strayed = stray < lowestCleared - 0.035 || stray > highestCleared + 0.035;
        boolean staysDim = power < 0.7 * lookedPower && time - movedAt >= LONG_CALM / 2;
        boolean wanted = strayed || staysDim || suspect || time - searchedAt >= interval;
        // Probes in changing light would look like steps, so the search waits for a lull.
        return wanted && Math.abs(drift) < 0.01 ? Look.EVERYWHERE : Look.NONE;
    }

    private Look dueInShade(double time, double power) {
        boolean cameToRest = moved && time - movedAt >= 2 && time - searchedAt >= Math.min(wait, LONG_CALM / 2);
        if (cameToRest || time - searchedAt >= interval) {
            return Look.EVERYWHERE;
        }
        if (moved) {
            return time - lookedAt >= wait || power < 0.9 * lookedPower ? Look.NEARBY : Look.NONE;
        }
        return time - lookedAt >= (owedChecks > 0 ? Math.min(checkWait, FIRST_WAIT / 2) : checkWait)
                ? Look.CHECK
                : Look.NONE;
    }
}
