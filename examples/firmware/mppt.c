#include "mppt.h"

#include <math.h>
#include <string.h>

#define R(number) ((mppt_real)(number))

enum { ASLEEP, STARTING, SEARCHING, CHECKING, CLIMBING };
enum { LOOK_NONE, LOOK_CHECK, LOOK_NEARBY, LOOK_EVERYWHERE };
enum { UNCHANGED, STIRRED, MOVED };

#define NARROW R(0.01)
#define FIRST_WAIT 3
#define LONG_CALM 30
#define WAIT_PER_COST 65
#define SETTLING_ROUNDS 3
#define LEARNING_ROUNDS 16

static mppt_real least(mppt_real a, mppt_real b) { return a < b ? a : b; }

static mppt_real most(mppt_real a, mppt_real b) { return a > b ? a : b; }

static mppt_real size(mppt_real a) { return R(fabs(a)); }

/* Climbing, in rounds of four periods: above, below, below and above a centre, which cancels a steady drift. */

static void begin_round(mppt *t) {
    mppt_climb *c = &t->climb;
    c->swing = t->config.dither * R(sqrt(t->config.i_sc / most(c->current, R(0.04) * t->config.i_sc)));
    c->beat = 0;
    c->sum_voltage = c->sum_current = c->signed_voltage = c->signed_power = 0;
}

static void restart_climb(mppt *t, mppt_real voltage, mppt_real current) {
    t->climb.centre = voltage;
    t->climb.current = current;
    t->climb.gain = R(0.014);
    t->climb.last_slope = 0;
    begin_round(t);
}

static mppt_real side(const mppt_climb *c) { return c->beat == 0 || c->beat == 3 ? 1 : -1; }

static mppt_command hold_target(const mppt_climb *c) {
    return (mppt_command){MPPT_HOLD, c->centre * (1 + side(c) * c->swing)};
}

static mppt_real move(mppt_climb *c, mppt_real slope) {
    mppt_real agreement = slope * c->last_slope;
    if (agreement != 0) {
        c->gain = most(R(0.002), least(R(0.029), c->gain * (agreement > 0 ? R(1.4) : R(0.6))));
    }
    c->last_slope = slope;
    return c->gain * most(-1, least(1, slope));
}

/* Returns whether the sample ended a round. */
static bool climb(mppt *t, mppt_real volts, mppt_real amperes) {
    mppt_climb *c = &t->climb;
    c->sum_voltage += volts;
    c->sum_current += amperes;
    c->signed_voltage += side(c) * volts;
    c->signed_power += side(c) * volts * amperes;
    if (++c->beat < 4) {
        return false;
    }
    mppt_real before = c->current;
    c->voltage = c->sum_voltage / 4;
    c->current = c->sum_current / 4;
    c->drift = 2 * (c->current - before) / (c->current + before);
    if (c->signed_voltage < c->swing * c->centre || c->voltage < t->dark_voltage / 4) {
        /* The voltage did not follow, so the converter is at a limit. Step back inside it. */
        c->climbed = 0;
        c->centre = c->voltage * (c->voltage > c->centre ? 1 + 2 * c->swing : 1 - 2 * c->swing);
    } else {
        mppt_real shift = least(R(0.07), R(1.2) * t->config.n_ns_vth / t->config.v_oc);
        mppt_real with_light = t->timing.shaded ? 0 : shift * most(0, 1 - R(0.9) * c->current / t->config.i_sc);
        c->climbed = move(c, c->signed_power / (4 * c->swing * c->voltage * c->current));
        c->centre *= 1 + c->climbed + with_light * c->drift;
    }
    c->centre = most(c->centre, t->dark_voltage / 2);
    begin_round(t);
    return true;
}

/* Searching. Between two points the power is at most the right one's voltage times the left one's current. */

static void set_point(mppt_search *s, int point, mppt_real voltage, mppt_real current) {
    s->voltages[point] = voltage;
    s->currents[point] = current;
}

static void shift_points(mppt_search *s, int from, int to) {
    memmove(s->voltages + to, s->voltages + from, (size_t)(s->count - from) * sizeof(mppt_real));
    memmove(s->currents + to, s->currents + from, (size_t)(s->count - from) * sizeof(mppt_real));
    s->count += to - from;
}

static mppt_real most_current(const mppt_search *s) { return most(s->currents[1], s->unprobed_current); }

static mppt_real next_in_wide_gap(mppt_search *s, mppt_real no_current) {
    for (int i = 1; i + 1 < s->count; i++) {
        mppt_real width = s->voltages[i + 1] - s->voltages[i];
        if (s->voltages[i] >= s->best_voltage && s->currents[i] > no_current &&
            width > R(0.3) * s->voltages[s->count - 1]) {
            s->gap = i;
            s->probed = s->voltages[i] + R(0.6) * width;
            return s->probed;
        }
    }
    return 0;
}

/* Returns the voltage to probe, or 0 when the search is over. */
static mppt_real next_probe(mppt_search *s, mppt_real no_current) {
    if (s->count == MPPT_POINTS) {
        return 0;
    }
    mppt_real best = s->best_voltage * s->best_current;
    mppt_real highest = (s->thorough ? R(1.02) : R(1.06)) * best;
    s->gap = -1;
    for (int i = 0; i + 1 < s->count; i++) {
        mppt_real bound = s->voltages[i + 1] * s->currents[i];
        if (bound > highest && s->currents[i] > no_current && s->voltages[i + 1] > s->voltages[i] * (1 + NARROW)) {
            highest = bound;
            s->gap = i;
        }
    }
    if (s->gap < 0) {
        return s->thorough ? next_in_wide_gap(s, no_current) : 0;
    }
    mppt_real right = s->voltages[s->gap + 1];
    mppt_real rival = most(s->voltages[s->gap], best / s->currents[s->gap]);
    mppt_real lean = s->thorough ? R(0.21) : R(0.29);
    s->probed = s->gap == 0 ? most(R(1.02) * rival, R(0.02) * right) : rival + lean * (right - rival);
    s->probed = least(s->probed, right / (1 + NARROW / 2));
    return s->probed;
}

/* A converter that could not get to the probe shows that nothing beyond is in reach. */
static void take_probe(mppt_search *s, mppt_real voltage, mppt_real current) {
    if (s->gap == 0) {
        s->unprobed_current = 0;
    }
    mppt_real slack = R(0.01) * s->voltages[s->count - 1];
    if (voltage * current > s->best_voltage * s->best_current) {
        s->best_voltage = size(voltage - s->probed) > slack ? voltage : s->probed;
        s->best_current = current;
    }
    if (voltage > s->probed + slack) {
        while (s->gap + 2 < s->count && s->voltages[s->gap + 1] <= voltage) {
            s->gap++;
        }
        shift_points(s, s->gap + 1, 1);
        set_point(s, 0, least(voltage, s->voltages[1]), current);
    } else if (voltage < s->probed - slack) {
        s->count = s->gap + 2;
        set_point(s, s->gap + 1, most(voltage, s->voltages[s->gap]), current);
    } else {
        shift_points(s, s->gap + 1, s->gap + 2);
        set_point(s, s->gap + 1, s->probed, current);
    }
}

/* An evenly lit array's curve bulges outwards everywhere. */
static bool saw_step(const mppt_search *s, mppt_real no_current) {
    for (int i = 2; i + 2 < s->count; i++) {
        for (int left = 1; left < i; left++) {
            mppt_real share = (s->voltages[i] - s->voltages[left]) / (s->voltages[i + 1] - s->voltages[left]);
            mppt_real chord = s->currents[left] + share * (s->currents[i + 1] - s->currents[left]);
            if (s->currents[i] < chord - R(0.03) * s->best_current - no_current) {
                return true;
            }
        }
    }
    return false;
}

static bool find_witness(mppt_search *s, bool also_below, mppt_real no_current) {
    int stride = s->count % 3 != 0 ? 3 : s->count % 5 != 0 ? 5 : 7;
    for (int i = 0; i < s->count; i++) {
        s->witness = (s->witness + stride) % s->count;
        mppt_real share = s->voltages[s->witness] / s->best_voltage;
        if (s->currents[s->witness] > no_current && (share > R(1.29) || (also_below && share > 0 && share < R(0.91)))) {
            return true;
        }
    }
    s->witness = 0;
    return false;
}

/* Returns a point of the last search to read again, since shade can move with no sign at the peak. */
static mppt_real next_witness(mppt_search *s, bool either_side, mppt_real no_current) {
    s->checks = either_side ? s->checks : (s->checks + 1) % 3;
    bool found = find_witness(s, either_side || s->checks == 0, no_current) || find_witness(s, true, no_current);
    return found ? s->voltages[s->witness] : R(0.7) * s->best_voltage;
}

/* Deciding when to look. */

static void settle(mppt_light *l, mppt_real power, mppt_real voltage) {
    l->settled_power = l->smooth_power = l->stirred_power = l->last_power = power;
    l->settled_voltage = voltage;
}

static int watch_light(mppt_light *l, mppt_real power, mppt_real voltage, mppt_real no_current) {
    mppt_real jolt = size(power - l->last_power);
    bool jolted = l->learnt == LEARNING_ROUNDS && jolt > 8 * l->usual_jolt + R(1e-5) * power;
    l->learnt += l->learnt < LEARNING_ROUNDS;
    l->usual_jolt += (jolt - l->usual_jolt) / R(l->learnt);
    l->last_power = power;
    if (jolted || size(power - l->settled_power) > R(0.003) * power + no_current * voltage ||
        size(voltage - l->settled_voltage) > R(0.028) * voltage) {
        settle(l, power, voltage);
        return MOVED;
    }
    l->smooth_power += R(0.21) * (power - l->smooth_power);
    if (size(l->smooth_power - l->stirred_power) > R(0.002) * power) {
        l->stirred_power = l->smooth_power;
        return STIRRED;
    }
    return UNCHANGED;
}

static void looked(mppt *t, mppt_real time, bool saw_shade, bool same_hill) {
    mppt_timing *w = &t->timing;
    if (saw_shade || !same_hill || time - w->searched_at >= t->config.interval) {
        w->stray = w->lowest_cleared = w->highest_cleared = 0;
    }
    w->lowest_cleared = least(w->lowest_cleared, w->stray);
    w->highest_cleared = most(w->highest_cleared, w->stray);
    if (saw_shade && w->shaded) {
        w->shade_seen_at = time;
    }
    w->shaded = w->shaded && time - w->shade_seen_at < 2 * t->config.interval;
    w->suspect = saw_shade && !w->shaded;
    if (!same_hill) {
        w->wait = FIRST_WAIT;
    } else if (time - w->looked_at >= w->wait) {
        w->wait = least(t->config.interval, R(1.28) * w->wait);
    }
    w->looked_at = time;
    w->looked_power = t->search.best_voltage * t->search.best_current;
    w->owed_checks = 0;
    w->check_scale = least(1, t->search.best_voltage / t->config.v_oc / R(0.7));
    w->check_wait = WAIT_PER_COST * R(0.5) * w->check_scale;
    if (t->look == LOOK_EVERYWHERE) {
        w->searched_at = time;
        w->moved = false;
    }
    if (t->look == LOOK_EVERYWHERE || !same_hill) {
        w->moved_at = time;
        w->rounds = 0;
    }
    w->light.learnt = 0;
}

/* A step counts as shade if the light held still for two rounds. A search in moving light is repeated. */
static void judge_suspicion(mppt_timing *w, mppt_real time, mppt_real drift) {
    if (size(drift) > R(0.03) && ((w->suspect && w->rounds == 2) || (!w->shaded && w->rounds == 1))) {
        w->suspect = true;
        w->rounds = 2;
    } else if (w->suspect && w->rounds == 2) {
        w->suspect = false;
        w->shaded = true;
        w->shade_seen_at = time;
    }
}

static int due_in_even_light(mppt *t, mppt_real time, mppt_real power) {
    mppt_timing *w = &t->timing;
    w->looked_power = most(w->looked_power, power);
    bool strayed = w->stray < w->lowest_cleared - R(0.035) || w->stray > w->highest_cleared + R(0.035);
    bool stays_dim = power < R(0.7) * w->looked_power && time - w->moved_at >= R(LONG_CALM) / 2;
    bool wanted = strayed || stays_dim || w->suspect || time - w->searched_at >= t->config.interval;
    return wanted && size(t->climb.drift) < R(0.01) ? LOOK_EVERYWHERE : LOOK_NONE;
}

static int due_in_shade(const mppt *t, mppt_real time, mppt_real power) {
    const mppt_timing *w = &t->timing;
    bool came_to_rest =
        w->moved && time - w->moved_at >= 2 && time - w->searched_at >= least(w->wait, R(LONG_CALM) / 2);
    if (came_to_rest || time - w->searched_at >= t->config.interval) {
        return LOOK_EVERYWHERE;
    }
    if (w->moved) {
        return time - w->looked_at >= w->wait || power < R(0.9) * w->looked_power ? LOOK_NEARBY : LOOK_NONE;
    }
    mppt_real wait = w->owed_checks > 0 ? least(w->check_wait, R(FIRST_WAIT) / 2) : w->check_wait;
    return time - w->looked_at >= wait ? LOOK_CHECK : LOOK_NONE;
}

/* Takes a round of climbing, and returns the look that is due. */
static int due(mppt *t, mppt_real time) {
    mppt_timing *w = &t->timing;
    mppt_real power = t->climb.voltage * t->climb.current;
    w->rounds += w->rounds <= SETTLING_ROUNDS;
    if (w->rounds <= SETTLING_ROUNDS) {
        judge_suspicion(w, time, t->climb.drift);
        settle(&w->light, power, t->climb.voltage);
        return LOOK_NONE;
    }
    w->stray += t->climb.climbed;
    int change = watch_light(&w->light, power, t->climb.voltage, t->no_current);
    if (change == STIRRED) {
        w->owed_checks = 2;
    } else if (change == MOVED) {
        if (time - w->moved_at > LONG_CALM) {
            w->wait = FIRST_WAIT;
            w->looked_at = time;
        }
        w->moved_at = time;
        w->moved = true;
    }
    return w->shaded ? due_in_shade(t, time, power) : due_in_even_light(t, time, power);
}

/* The phases. */

static mppt_command probe(mppt *t, mppt_real time) {
    mppt_search *s = &t->search;
    mppt_real next = next_probe(s, t->no_current);
    if (next > 0) {
        return (mppt_command){MPPT_PROBE, next};
    }
    bool shaded = saw_step(s, t->no_current) || s->best_voltage < R(0.55) * t->config.v_oc ||
                  (t->timing.shaded && most_current(s) > R(1.3) * s->best_current);
    looked(t, time, shaded, size(s->best_voltage - t->climb.centre) < R(0.06) * t->climb.centre);
    restart_climb(t, s->best_voltage, s->best_current);
    t->last_power = t->timing.shaded ? s->best_voltage * s->best_current : 0;
    t->phase = CLIMBING;
    return hold_target(&t->climb);
}

static mppt_command begin_search(mppt *t, mppt_real time, mppt_real voltage, mppt_real current) {
    mppt_search *s = &t->search;
    mppt_real limit = R(1.1) * t->config.i_sc;
    if (t->look == LOOK_NEARBY) {
        mppt_real gained = R(0.021) * (time - t->timing.looked_at + 1) * t->config.i_sc;
        limit = least(least(limit, 2 * current), most(current, most_current(s)) + gained);
    }
    s->thorough = t->look == LOOK_EVERYWHERE;
    s->unprobed_current = most(limit, current);
    set_point(s, 0, 0, s->unprobed_current);
    set_point(s, 1, voltage, current);
    set_point(s, 2, most(R(0.95) * most(most(t->v_oc, t->config.v_oc), R(1.05) * voltage), voltage), 0);
    s->count = 3;
    s->best_voltage = voltage;
    s->best_current = current;
    t->phase = SEARCHING;
    return probe(t, time);
}

static mppt_command end_check(mppt *t, mppt_real time, mppt_real current) {
    const mppt_search *s = &t->search;
    if (size(current - s->currents[s->witness]) >= R(0.015) * s->best_current + 2 * t->no_current) {
        t->look = LOOK_EVERYWHERE;
        return begin_search(t, time, t->climb.centre, t->climb.current);
    }
    mppt_real cost = 1 - s->voltages[s->witness] * s->currents[s->witness] / (s->best_voltage * s->best_current);
    t->timing.check_wait = WAIT_PER_COST * (R(0.07) + cost) * t->timing.check_scale;
    t->timing.owed_checks -= t->timing.owed_checks > 0;
    t->timing.looked_at = time;
    t->phase = CLIMBING;
    return hold_target(&t->climb);
}

static mppt_command hold(mppt *t, mppt_real time, mppt_real voltage, mppt_real current) {
    mppt_real power = voltage * current;
    bool jumped = t->last_power > 0 && size(power - t->last_power) > R(0.05) * power + 2 * t->no_current * voltage;
    t->last_power = power;
    if (t->phase == STARTING || jumped) {
        t->look = LOOK_EVERYWHERE;
    } else {
        t->look = climb(t, voltage, current) ? due(t, time) : LOOK_NONE;
    }
    if (t->look == LOOK_NONE) {
        return hold_target(&t->climb);
    }
    if (t->look == LOOK_CHECK) {
        t->phase = CHECKING;
        return (mppt_command){MPPT_PROBE, next_witness(&t->search, t->timing.owed_checks > 0, t->no_current)};
    }
    return begin_search(t, time, voltage, current);
}

void mppt_start(mppt *tracker, const mppt_config *config) {
    *tracker = (mppt){.config = *config, .no_current = R(1e-3) * config->i_sc, .dark_voltage = R(0.1) * config->v_oc};
    tracker->timing.wait = FIRST_WAIT;
}

mppt_command mppt_step(mppt *t, mppt_real time, mppt_real voltage, mppt_real current) {
    if (current < t->no_current && voltage < t->dark_voltage) {
        t->phase = ASLEEP;
        return (mppt_command){MPPT_DISCONNECT, 0};
    }
    if (t->phase == SEARCHING) {
        take_probe(&t->search, voltage, current);
        t->v_oc = most(t->v_oc, voltage);
        return probe(t, time);
    }
    if (t->phase == CHECKING) {
        return end_check(t, time, current);
    }
    if (t->phase == ASLEEP || current < t->no_current) {
        t->v_oc = voltage;
        restart_climb(t, R(0.8) * most(voltage, t->dark_voltage), current);
        t->phase = STARTING;
        return (mppt_command){MPPT_HOLD, t->climb.centre};
    }
    return hold(t, time, voltage, current);
}
