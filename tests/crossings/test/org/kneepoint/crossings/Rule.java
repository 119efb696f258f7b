package org.kneepoint.crossings;

import java.util.function.Predicate;

/** What must hold for every sound design. Each returns whether it could judge this one, and throws if it is broken. */
enum Rule {
    FINITE(Soundness::finite),
    BALANCED(Soundness::balanced),
    EQUAL_DAYS(EqualDays::check),
    SETTLES(Years::settles),
    IDLE_CHANGES(Invariance::toIdleChanges),
    TRACE(Invariance::toTrace),
    PLAIN_PATHS(Invariance::toFastPaths),
    WHOLE_STEPS(WholeSteps::agree),
    NONE_BEATS_IDEAL(Fidelities::noneBeatsIdeal),
    FIDELITIES_AGREE(Fidelities::agree);

    private final Predicate<Bench> check;

    Rule(Predicate<Bench> check) {
        this.check = check;
    }

    boolean judges(Bench bench) {
        return check.test(bench);
    }
}
