#include "mppt.h"

#include <math.h>
#include <string.h>

#define R(number) ((mppt_real)(number))

enum { OPEN, MEASURING, SURVEYING, CLIMBING };
enum { LOOK_NONE, LOOK_CHECK, LOOK_NEARBY, LOOK_EVERYWHERE };
enum { AT_ANCHOR, AT_PROBE, AT_ANCHOR_AFTER_PROBE };
enum { UNCHANGED, STIRRED, MOVED };

static mppt_real least(mppt_real a, mppt_real b) { return a < b ? a : b; }

static mppt_real most(mppt_real a, mppt_real b) { return a > b ? a : b; }

static mppt_real size(mppt_real a) { return R(fabs(a)); }

/* Readings: the mean over a beat of some periods, with the sensors' first-order filter undone. */

#define FIRST_EVIDENCE R(0.0025)

/* Returns whether the sample ended a beat. */
static bool take_sample(mppt_readings *r, mppt_real time, mppt_real voltage, mppt_real current) {
    mppt_real elapsed = time - r->last_time;
    if (r->begun && elapsed > 0 && (r->period == 0 || elapsed < R(0.75) * r->period)) {
        r->period = elapsed;
    }
    if (r->taken == r->dwell) {
        r->taken = 0;
        r->sum_voltage = r->sum_current = r->voltage_change = r->current_change = 0;
    }
    r->sum_voltage += voltage;
    r->sum_current += current;
    /* The filter went on while the tracker was not called, so its change over a pause says nothing. */
    r->resumed = !r->begun || elapsed > R(1.75) * r->period;
    if (!r->resumed) {
        r->voltage_change += voltage - r->last_voltage;
        r->current_change += current - r->last_current;
    }
    r->begun = true;
    r->last_time = time;
    r->last_voltage = voltage;
    r->last_current = current;
    return ++r->taken == r->dwell;
}

static void set_dwell(mppt_readings *r, int periods) {
    r->dwell = r->taken = periods;
    r->per_dwell = 1 / R(periods);
    r->noise_gain = R(sqrt(R(periods) + 2 * r->lag * (1 + r->lag))) * r->per_dwell;
}

static mppt_real read_voltage(const mppt_readings *r) {
    return (r->sum_voltage + r->lag * r->voltage_change) * r->per_dwell;
}

static mppt_real read_current(const mppt_readings *r) {
    return (r->sum_current + r->lag * r->current_change) * r->per_dwell;
}

/* Corrects the lag by least squares, after a beat that held a voltage which is known to be in reach. */
static void refine_lag(mppt_readings *r, mppt_real held) {
    mppt_real change = r->voltage_change * r->per_dwell / held;
    mppt_real miss = 1 - read_voltage(r) / held;
    if (size(miss) < R(0.5) * size(r->lag * change) && size(r->lag * change) > R(0.05)) {
        r->evidence += change * change;
        r->lag += miss * change / r->evidence;
        r->evidence = least(r->evidence, 1);
    }
}

/* Measuring the filter. Over two spans of m periods after a step, the voltage falls by amounts in the ratio a^m. */

#define LEAST_STEP R(0.04)
#define SETTLED R(0.4)
#define LONGEST_SPAN 32

/* Returns whether the measurement is over. */
static bool meter_lag(mppt_meter *m, mppt_real voltage) {
    if (++m->taken == 1) {
        m->middle = voltage;
    }
    if (m->taken < 2 * m->span) {
        return false;
    }
    mppt_real early = m->first - m->middle;
    mppt_real late = m->middle - voltage;
    m->measured = early > LEAST_STEP * m->first && late < (m->span < LONGEST_SPAN ? SETTLED : R(0.9)) * early;
    if (m->measured) {
        mppt_real kept = late > R(0.02) * early ? late / early : 0;
        for (int root = m->span; root > 1; root /= 2) {
            kept = R(sqrt(kept));
        }
        m->lag = kept / (1 - kept);
    }
    m->middle = voltage;
    m->span *= 2;
    return m->measured || m->span > LONGEST_SPAN;
}

/* Scatter: what the dither does not explain. The voltage's is noise, and the current's is noise and flicker. */

#define MEMORY R(10)
#define RISE R(0.4)
#define LEARN_RISE R(0.3)
#define TRACE R(1e-30) /* Keeps a mean that fades from subnormal numbers, on which a processor is slow. */

static mppt_real bend(const mppt_real *four) { return R(0.63) * (four[0] - four[1] - four[2] + four[3]); }

static mppt_real learnt(const mppt_scatter *s, mppt_real usual, mppt_real seen, mppt_real smallest) {
    return usual + ((s->rounds < 4 ? seen : least(seen, 4 * usual + smallest)) - usual) / s->rounds;
}

static void learn_scatter(mppt *t) {
    mppt_scatter *s = &t->scatter;
    const mppt_climb *c = &t->climb;
    mppt_real bent = size(bend(c->amperes));
    mppt_real rise = (c->amperes[2] + c->amperes[3] - c->amperes[0] - c->amperes[1]) / 2;
    s->latest = most(bent, RISE * size(rise - s->last_rise));
    s->last_rise = rise;
    s->rounds = least(MEMORY, s->rounds + 1);
    s->voltage = learnt(s, s->voltage, size(bend(c->volts) - bend(c->targets)) + TRACE, R(1e-4) * c->targets[0]);
    s->current = learnt(s, s->current, bent + LEARN_RISE * (s->latest - bent), R(1e-4) * t->config.i_sc);
}

static mppt_real sensor_noise(const mppt *t) {
    return least(t->scatter.current, R(1.3) * t->scatter.voltage * t->current_per_volt);
}

/* Climbing, in rounds of four beats above and below a centre in turn. Their third difference cancels the sun. */

#define FIRST_GAIN R(0.014)
#define LEAST_GAIN R(0.002)
#define MOST_GAIN R(0.035)
#define GROW R(0.35)
#define SHRINK R(0.4)
#define SWING_PER_SCATTER R(0.08)
#define MOST_SWING R(0.016)
#define MOST_PWM_SWING R(0.03)
#define FLICKER_TRUST R(0.85)
#define NOISE_TRUST R(2)
#define ZIGZAG_NOISE R(0.56)
#define SIDES 0x96

static void begin_round(mppt *t) {
    mppt_climb *c = &t->climb;
    mppt_real i_sc = t->config.i_sc;
    mppt_real narrowest = t->config.dither * R(sqrt(i_sc / most(c->current, R(0.04) * i_sc)));
    mppt_real for_current = SWING_PER_SCATTER * R(sqrt(t->scatter.current / most(c->current, R(0.004) * i_sc)));
    mppt_real for_noise = least(MOST_SWING, most(for_current, 3 * t->scatter.voltage / c->centre));
    c->swing = most(most(narrowest, c->pwm_swing), for_noise);
    c->dimness = R(0.02) * i_sc + 6 * sensor_noise(t);
    c->beat = 0;
    c->turn = (c->turn + 1) & 7;
    c->first_side = (SIDES >> c->turn & 1) == 0 ? 1 : -1;
}

static void restart_climb(mppt *t, mppt_real voltage, mppt_real current) {
    t->climb.centre = voltage;
    t->climb.current = t->climb.last_current = current;
    t->climb.gain = FIRST_GAIN;
    t->climb.last_slope = t->scatter.last_rise = 0;
    begin_round(t);
}

static mppt_real target(const mppt_climb *c) {
    return c->centre * (1 + ((c->beat & 1) == 0 ? c->first_side : -c->first_side) * c->swing);
}

static mppt_real mean(const mppt_real *four) { return (four[0] + four[1] + four[2] + four[3]) / 4; }

static mppt_real zigzag(const mppt_climb *c, const mppt_real *four) {
    return c->first_side * (four[0] - four[3] + 3 * (four[2] - four[1])) / 8;
}

/* The voltage did not follow: the converter is at a limit, or both sides fell on one step of its PWM. */
static void step_back_inside(mppt_climb *c) {
    c->centre = c->voltage;
    if (c->stuck) {
        c->pwm_swing = least(MOST_PWM_SWING, R(1.5) * c->swing);
    }
    c->stuck = true;
}

static void climb(mppt *t, mppt_real slope_per_ampere) {
    mppt_climb *c = &t->climb;
    mppt_real slope = 1 + zigzag(c, c->amperes) * slope_per_ampere;
    mppt_real upset = most(0, most(t->scatter.latest, t->scatter.current) - R(1.5) * sensor_noise(t));
    mppt_real flicker = ZIGZAG_NOISE * upset * slope_per_ampere;
    mppt_real noise = ZIGZAG_NOISE / NOISE_TRUST * sensor_noise(t) * slope_per_ampere;
    mppt_real bearable = FLICKER_TRUST * FLICKER_TRUST + R(0.1) * least(slope * slope, 25);
    mppt_real trust = bearable / (bearable * (1 + noise * noise) + flicker * flicker);
    mppt_real agreement = slope * c->last_slope;
    if (agreement != 0) {
        mppt_real factor = agreement > 0 ? 1 + GROW * trust : 1 - SHRINK * (R(0.4) + R(0.6) * trust);
        c->gain = most(LEAST_GAIN, least(MOST_GAIN, c->gain * factor));
    }
    c->last_slope = slope;
    c->climbed = c->gain * trust * most(-1, least(1, slope));
    c->centre *= 1 + c->climbed;
    c->pwm_swing = R(0.98) * c->pwm_swing + TRACE;
    c->stuck = false;
}

static void end_round(mppt *t) {
    mppt_climb *c = &t->climb;
    mppt_real before = most(c->current, R(1e-4) * t->config.i_sc);
    c->voltage = mean(c->volts);
    c->current = most(mean(c->amperes), R(1e-4) * t->config.i_sc);
    c->drift = 2 * (c->current - before) / (c->current + before);
    learn_scatter(t);
    mppt_real asked = zigzag(c, c->targets);
    mppt_real swung = zigzag(c, c->volts);
    bool missed = size(swung - asked) > R(1.7) * t->scatter.voltage ||
                  size(c->voltage - mean(c->targets)) > 2 * c->swing * c->centre + 3 * t->scatter.voltage;
    swung = missed ? swung : asked;
    c->climbed = 0;
    if ((asked > R(0.5) * c->swing * c->centre && swung < R(0.25) * asked) || c->voltage < t->dark_voltage / 4) {
        step_back_inside(c);
    } else if (swung > R(0.2) * c->swing * c->centre) {
        climb(t, c->voltage / (swung * c->current));
    }
    c->centre = most(c->centre, t->dark_voltage / 2);
}

/* Returns whether the reading ended a round. */
static bool take_beat(mppt *t, mppt_real voltage, mppt_real current, bool follows_light) {
    mppt_climb *c = &t->climb;
    c->targets[c->beat] = target(c);
    c->volts[c->beat] = voltage;
    c->amperes[c->beat] = current;
    mppt_real lit = most(0, least(current, R(1.5) * t->config.i_sc));
    if (follows_light) {
        mppt_real per_ampere = 2 / (lit + c->last_current + c->dimness) - t->shift_lost_per_ampere;
        c->centre *= 1 + t->shift_with_light * (lit - c->last_current) * per_ampere;
    }
    c->last_current = lit;
    if (++c->beat < 4) {
        return false;
    }
    end_round(t);
    begin_round(t);
    return true;
}

/* Searching. Between two points the power is at most the right one's voltage times the left one's current. */

#define NARROW R(0.01)
#define WIDE R(0.3)
#define DENT R(0.03)
#define PLATEAU R(1.35)
#define CHANGED R(0.015)
#define WARMING R(0.005)
#define KNEE_SHIFT R(0.08)
#define UNEVEN R(0.03)
#define WARINESS R(0.55)
#define ABOVE R(1.29)

static void set_point(mppt_search *s, int point, mppt_real voltage, mppt_real current) {
    s->voltages[point] = voltage;
    s->currents[point] = current;
}

static void shift_points(mppt_search *s, int from, int to) {
    memmove(s->voltages + to, s->voltages + from, (size_t)(s->count - from) * sizeof(mppt_real));
    memmove(s->currents + to, s->currents + from, (size_t)(s->count - from) * sizeof(mppt_real));
    s->count += to - from;
}

static mppt_real best_power(const mppt_search *s) { return s->best_voltage * s->best_current; }

static mppt_real most_current(const mppt_search *s) { return most(s->currents[1], s->unprobed_current); }

static mppt_real next_in_wide_gap(mppt_search *s, mppt_real no_current) {
    for (int i = 1; i + 1 < s->count; i++) {
        mppt_real width = s->voltages[i + 1] - s->voltages[i];
        if (s->voltages[i] >= s->best_voltage && s->currents[i] > no_current &&
            width > WIDE * s->voltages[s->count - 1]) {
            s->gap = i;
            s->probed = s->voltages[i] + R(0.6) * width;
            return s->probed;
        }
    }
    return 0;
}

/* Returns the voltage to probe, or 0 when the search is over. */
static mppt_real next_probe(mppt_search *s, mppt_real no_current) {
    if (s->probes == MPPT_POINTS - 3) {
        return 0;
    }
    mppt_real margin = s->worst_error * s->best_voltage;
    mppt_real highest = s->worthwhile * best_power(s) + margin;
    s->gap = -1;
    for (int i = 0; i + 1 < s->count; i++) {
        mppt_real bound = s->voltages[i + 1] * s->currents[i];
        bool roomy = s->voltages[i + 1] > s->voltages[i] * (1 + NARROW);
        if (bound > highest && s->currents[i] > no_current + s->worst_error && roomy) {
            highest = bound;
            s->gap = i;
        }
    }
    if (s->gap < 0) {
        return s->thorough ? next_in_wide_gap(s, no_current) : 0;
    }
    mppt_real right = s->voltages[s->gap + 1];
    mppt_real rival = most(s->voltages[s->gap], (best_power(s) + margin) / s->currents[s->gap]);
    mppt_real lean = s->thorough ? R(0.21) : R(0.29);
    s->probed = s->gap == 0 ? most(R(1.02) * rival, R(0.02) * right) : rival + lean * (right - rival);
    s->probed = least(s->probed, right / (1 + NARROW / 2));
    return s->probed;
}

/* A converter that could not get to the probe shows that nothing beyond is in reach. */
static void take_probe(mppt *t, mppt_real voltage, mppt_real current, mppt_real error) {
    mppt_search *s = &t->search;
    s->probes++;
    s->worst_error = most(s->worst_error, least(error, s->least_error + R(0.1) * s->best_current));
    if (s->gap == 0) {
        s->unprobed_current = 0;
    }
    mppt_real range = s->voltages[s->count - 1];
    mppt_real reached = size(voltage - s->probed) > R(0.01) * range + s->coarseness ? voltage : s->probed;
    if (reached * (current - WARINESS * error) > best_power(s)) {
        s->best_voltage = reached;
        s->best_current = current;
    }
    mppt_real slack = R(0.03) * range + s->coarseness;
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
        mppt_real at = current < t->no_current ? most(s->voltages[s->gap], least(voltage, s->probed)) : s->probed;
        shift_points(s, s->gap + 1, s->gap + 2);
        set_point(s, s->gap + 1, at, current);
    }
}

/* Only growing light makes the current rise with the voltage. */
static mppt_real disorder(const mppt_search *s) {
    mppt_real largest = 0;
    for (int i = 1; i + 2 < s->count; i++) {
        largest = most(largest, s->currents[i + 1] - s->currents[i] - s->worst_error);
    }
    return largest / s->best_current;
}

/* An evenly lit array's curve bulges outwards everywhere. */
static bool saw_step(const mppt_search *s, mppt_real no_current) {
    if (s->currents[1] > PLATEAU * s->best_current + no_current + R(1.5) * s->worst_error) {
        return true;
    }
    for (int i = 2; i + 2 < s->count; i++) {
        for (int left = 1; left < i; left++) {
            mppt_real share = (s->voltages[i] - s->voltages[left]) / (s->voltages[i + 1] - s->voltages[left]);
            mppt_real chord = s->currents[left] + share * (s->currents[i + 1] - s->currents[left]);
            if (s->currents[i] < chord - DENT * s->best_current - no_current - R(1.5) * s->worst_error) {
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
        if (s->witness > 0 && s->currents[s->witness] > no_current &&
            (share > ABOVE || (also_below && share < R(0.91)))) {
            return true;
        }
    }
    s->witness = 0;
    return false;
}

/* Returns a point of the last search to read again, or 0. Shade can move with no sign at the peak. */
static mppt_real next_witness(mppt_search *s, bool either_side, mppt_real no_current) {
    s->checks = either_side ? s->checks : (s->checks + 1) % 3;
    bool found = find_witness(s, either_side || s->checks == 0, no_current) || find_witness(s, true, no_current);
    return found ? s->voltages[s->witness] : 0;
}

static mppt_real fall(const mppt_search *s, int point) {
    mppt_real width = s->voltages[point + 1] - s->voltages[point];
    return point > 0 && width > 0 ? (s->currents[point] - s->currents[point + 1]) / width : 0;
}

/* A cloud dims the whole curve alike, and shade does not. */
static bool confirms(const mppt *t, mppt_real current, mppt_real peak_power, mppt_real error) {
    const mppt_search *s = &t->search;
    mppt_real was = s->currents[s->witness];
    mppt_real allowed = CHANGED * s->best_current + 2 * t->no_current + s->worst_error;
    mppt_real light = peak_power / best_power(s);
    mppt_real change = 2 * size(light - 1) / (light + 1);
    int after = s->witness < s->count - 2 ? s->witness : s->count - 2;
    mppt_real steepness = most(fall(s, s->witness - 1), fall(s, after)) * s->voltages[s->witness];
    allowed += WARMING * steepness;
    if (change < R(0.03) && size(current - was) < allowed + error) {
        return true;
    }
    allowed += change * (UNEVEN * was + KNEE_SHIFT * steepness);
    return size(current / light - was) < allowed + error / light;
}

/* A survey is one look. If guarded, it returns to an anchor after each probe, and scales the probe by that. */

#define MOST_CURRENT R(1.1)
#define BRIGHTENING R(0.021)
#define WILD R(0.075)
#define PATIENCE R(20)
#define DOUBT_PER_CHANGE R(0.35)
#define SIGMAS R(1.6)
#define THOROUGH R(0.035)
#define QUICK R(0.07)
#define HASTE R(0.008)

static mppt_real probe(mppt *t) {
    t->survey.stop = AT_PROBE;
    return t->survey.checking ? t->survey.witness : next_probe(&t->search, t->no_current);
}

static mppt_real begin_search(mppt *t) {
    mppt_survey *u = &t->survey;
    mppt_search *s = &t->search;
    u->checking = false;
    s->thorough = u->look == LOOK_EVERYWHERE;
    mppt_real limit = MOST_CURRENT * t->config.i_sc;
    if (!s->thorough) {
        mppt_real gained = BRIGHTENING * (u->since_look + 1) * t->config.i_sc;
        limit = least(least(limit, 2 * u->anchor_current), most(u->anchor_current, most_current(s)) + gained);
    }
    s->worthwhile = 1 + ((s->thorough ? THOROUGH : QUICK) + u->haste);
    s->least_error = s->worst_error = SIGMAS * u->noise;
    s->unprobed_current = most(limit, u->anchor_current);
    set_point(s, 0, 0, s->unprobed_current);
    set_point(s, 1, u->anchor, u->anchor_current);
    set_point(s, 2, most(u->most_voltage, u->anchor), 0);
    s->count = 3;
    s->probes = 0;
    s->best_voltage = u->anchor;
    s->best_current = u->anchor_current;
    return probe(t);
}

static mppt_real after_probe(mppt *t, mppt_real scaled, mppt_real unsure) {
    mppt_survey *u = &t->survey;
    mppt_real error = (unsure + u->flicker) * size(scaled) +
                      SIGMAS * u->noise * (1 + size(scaled) / u->anchor_current) / (R(1.4) * u->light);
    if (u->checking) {
        u->refuted = !confirms(t, scaled, u->first_power, error);
        return u->refuted ? begin_search(t) : 0;
    }
    u->doubt = most(u->doubt, unsure + 2 * u->flicker);
    take_probe(t, u->probe_voltage, scaled, error);
    if (best_power(&t->search) > R(1.1) * u->anchor * u->anchor_current) {
        u->anchor = t->search.best_voltage;
        u->anchor_current = t->search.best_current;
        u->last_current = u->light * u->anchor_current;
    }
    return probe(t);
}

static mppt_real at_anchor(mppt *t, mppt_real current) {
    mppt_survey *u = &t->survey;
    mppt_real between = (current + u->last_current) / 2;
    mppt_real change = most(0, size(current - u->last_current) - 3 * u->noise) / between;
    u->last_current = current;
    if (change > WILD && u->waited < PATIENCE && u->guarded) {
        u->waited++;
        u->stop = AT_ANCHOR;
        return u->anchor;
    }
    if (!u->begun) {
        u->begun = true;
        u->anchor_current = current;
        u->first_power = u->anchor * current;
        u->light = 1;
        u->witness = u->checking ? next_witness(&t->search, u->either_side, t->no_current) : 0;
        return u->witness > 0 ? probe(t) : begin_search(t);
    }
    u->light = current / u->anchor_current;
    if (u->stop == AT_ANCHOR) {
        return probe(t);
    }
    return after_probe(t, u->probe_current * u->anchor_current / between, DOUBT_PER_CHANGE * change);
}

/* Returns the voltage to hold next, or 0 when the look is over. */
static mppt_real survey(mppt *t, mppt_real voltage, mppt_real current) {
    mppt_survey *u = &t->survey;
    if (u->stop != AT_PROBE) {
        return at_anchor(t, most(current, R(1e-3) * t->config.i_sc));
    }
    u->probe_voltage = voltage;
    u->probe_current = current;
    u->sum_power += voltage * current / u->light;
    u->probes++;
    if (u->guarded || u->checking) {
        u->stop = AT_ANCHOR_AFTER_PROBE;
        return u->anchor;
    }
    take_probe(t, voltage, current, SIGMAS * u->noise);
    return probe(t);
}

static mppt_real survey_doubt(const mppt *t) { return most(t->survey.doubt, disorder(&t->search)); }

static mppt_real survey_gain(const mppt *t) { return best_power(&t->search) / t->survey.first_power - 1; }

static mppt_real survey_cost(const mppt *t) {
    const mppt_survey *u = &t->survey;
    return most(0, R(u->probes) - u->sum_power / (u->checking ? u->first_power : best_power(&t->search)));
}

/* The budget pays for looks. It grows slowly with time, and at once when a look finds that shade has moved. */

#define INCOME R(0.0025)
#define MOST_COIN R(1)
#define SAVINGS R(3)
#define SMALL_REWARD R(4.5)
#define LARGE_REWARD R(14)
#define THRIFT R(2)
#define OVERDRAFT R(6)
#define MOST_VOTES 3

static void pay(mppt_budget *b, mppt_real beats) {
    b->credit = most(-2 * OVERDRAFT * b->beat, b->credit - beats * b->beat);
}

static bool affords(const mppt_budget *b, bool urgent) { return b->credit > (urgent ? -OVERDRAFT * b->coin : 0); }

static void found_hill(mppt_budget *b) {
    b->credit = most(b->credit, (b->sky_votes < 0 ? LARGE_REWARD : SMALL_REWARD) * b->coin);
    b->sky_votes -= b->sky_votes > -MOST_VOTES;
}

static void found_new_shape(mppt_budget *b) {
    if (b->sky_votes <= 1) {
        b->credit = most(b->credit, SMALL_REWARD * b->coin);
    }
    b->sky_votes -= b->sky_votes > 0;
}

static void found_sky(mppt_budget *b) {
    b->sky_votes = b->sky_votes < 0 ? 0 : b->sky_votes + (b->sky_votes < MOST_VOTES);
}

/* Deciding when to look. */

#define LEARNING_ROUNDS 16
#define SETTLING_ROUNDS 3
#define FIRST_WAIT R(3)
#define WIDENING R(1.28)
#define LONG_CALM R(30)
#define WAIT_PER_COST R(950)
#define USUAL_INTERVAL R(600)
#define ROUTINE_SHARE R(0.0015)
#define LULL R(0.016)
#define DOUBTFUL R(0.04)
#define TELLING R(0.15)
#define REAL_GAIN R(0.02)
#define STRAY R(0.035)
#define FAR_STRAY R(0.06)

static void settle(mppt_light *l, mppt_real power, mppt_real voltage) {
    l->settled_power = l->smooth_power = l->stirred_power = l->last_power = power;
    l->settled_voltage = voltage;
}

static int watch_light(mppt_light *l, mppt_real power, mppt_real voltage, mppt_real no_current, mppt_real noise) {
    mppt_real jolt = size(power - l->last_power);
    bool jolted = l->learnt == LEARNING_ROUNDS && jolt > 8 * l->usual_jolt + R(1e-5) * power;
    l->learnt += l->learnt < LEARNING_ROUNDS;
    l->usual_jolt += (jolt - l->usual_jolt) / R(l->learnt);
    l->last_power = power;
    if (jolted || size(power - l->settled_power) > R(0.003) * power + most(no_current, 3 * noise) * voltage ||
        size(voltage - l->settled_voltage) > R(0.028) * voltage) {
        settle(l, power, voltage);
        return MOVED;
    }
    l->smooth_power += R(0.21) * (power - l->smooth_power);
    if (size(l->smooth_power - l->stirred_power) > R(0.002) * power + R(0.7) * noise * voltage) {
        l->stirred_power = l->smooth_power;
        return STIRRED;
    }
    return UNCHANGED;
}

static void widen_wait(mppt_timing *w, mppt_real time) {
    if (time - w->looked_at >= w->wait) {
        w->wait = least(w->interval, WIDENING * w->wait);
    }
}

static void looked(mppt_timing *w, mppt_real time, mppt_real power) {
    w->looked_at = time;
    w->looked_power = power;
    w->lowest_cleared = least(w->lowest_cleared, w->stray);
    w->highest_cleared = most(w->highest_cleared, w->stray);
}

static void settle_account(mppt *t, bool shade, bool same_hill) {
    mppt_timing *w = &t->timing;
    mppt_budget *b = &t->budget;
    if (t->survey.look == LOOK_EVERYWHERE) {
        mppt_real affordable = most(USUAL_INTERVAL, survey_cost(t) * b->beat / ROUTINE_SHARE);
        w->interval = t->config.interval > 0 ? t->config.interval : affordable;
    }
    pay(b, survey_cost(t));
    if (!w->searched) {
        b->credit = 0;
    } else if ((shade || w->shaded) && !same_hill && survey_gain(t) > REAL_GAIN + survey_doubt(t)) {
        found_hill(b);
    } else if (t->survey.refuted || (shade && !w->shaded)) {
        found_new_shape(b);
    } else if (survey_doubt(t) > TELLING) {
        b->sky_votes += b->sky_votes < 0;
    }
}

static void searched(mppt *t, mppt_real time, mppt_real power, bool shade, bool same_hill) {
    mppt_timing *w = &t->timing;
    settle_account(t, shade, same_hill);
    if (shade || !same_hill || time - w->searched_at >= w->interval) {
        w->stray = w->lowest_cleared = w->highest_cleared = 0;
    }
    if (shade) {
        w->shade_seen_at = time;
    }
    w->shaded = shade || (w->shaded && time - w->shade_seen_at < 2 * w->interval);
    w->owed = survey_doubt(t) > DOUBTFUL;
    if (same_hill) {
        widen_wait(w, time);
    } else {
        w->wait = w->first_wait;
    }
    looked(w, time, power);
    w->owed_checks = 0;
    w->check_scale = WAIT_PER_COST * least(1, t->search.best_voltage / t->config.v_oc / R(0.7));
    w->check_wait = R(0.5) * w->check_scale * t->budget.beat;
    if (t->survey.look == LOOK_EVERYWHERE) {
        w->searched_at = time;
        w->moved = false;
    }
    if (t->survey.look == LOOK_EVERYWHERE || !same_hill) {
        w->moved_at = time;
        w->rounds = 0;
    }
    w->searched = true;
    w->light.learnt = 0;
}

static void checked(mppt *t, mppt_real time, mppt_real power) {
    mppt_timing *w = &t->timing;
    pay(&t->budget, survey_cost(t));
    if (size(survey_gain(t)) > TELLING) {
        found_sky(&t->budget);
    }
    w->check_wait = (R(0.07) + survey_cost(t)) * w->check_scale * t->budget.beat;
    w->owed_checks -= w->owed_checks > 0;
    if (w->moved) {
        widen_wait(w, time);
        w->moved = time - w->moved_at < 2;
    }
    looked(w, time, power);
}

static void note_change(mppt_timing *w, mppt_real time, int change) {
    if (change == STIRRED) {
        w->owed_checks = 2;
    } else if (change == MOVED) {
        if (time - w->moved_at > LONG_CALM) {
            w->wait = w->first_wait;
            w->looked_at = time;
        }
        w->moved_at = time;
        w->moved = true;
    }
}

static bool has_strayed(const mppt_timing *w, mppt_real share) {
    return w->stray < w->lowest_cleared - share || w->stray > w->highest_cleared + share;
}

static int due_in_even_light(mppt_timing *w, mppt_real time, mppt_real power, mppt_real drift) {
    w->looked_power = most(w->looked_power, power);
    bool stays_dim = power < R(0.7) * w->looked_power && time - w->moved_at >= LONG_CALM / 2;
    return (has_strayed(w, STRAY) || stays_dim) && drift < LULL ? LOOK_EVERYWHERE : LOOK_NONE;
}

static int due_in_shade(const mppt_timing *w, mppt_real time, mppt_real power) {
    bool came_to_rest =
        w->moved && time - w->moved_at >= 2 && time - w->searched_at >= least(w->wait, 5 * w->first_wait);
    if (came_to_rest) {
        return LOOK_EVERYWHERE;
    }
    if (w->moved) {
        return time - w->looked_at >= w->wait || power < R(0.9) * w->looked_power ? LOOK_NEARBY : LOOK_NONE;
    }
    mppt_real wait = w->owed_checks > 0 ? least(w->check_wait, w->first_wait / 2) : w->check_wait;
    return time - w->looked_at >= wait ? LOOK_CHECK : LOOK_NONE;
}

/* Takes a round of climbing, and returns the look that is due. */
static int due(mppt *t, mppt_real time) {
    mppt_timing *w = &t->timing;
    mppt_budget *b = &t->budget;
    const mppt_climb *c = &t->climb;
    mppt_real power = c->voltage * c->current;
    mppt_real drift = most(0, size(c->drift) - R(1.5) * sensor_noise(t) / c->current);
    mppt_real elapsed = time - w->round_at;
    w->round_at = time;
    b->credit = most(b->credit, least(SAVINGS * b->coin, b->credit + INCOME * elapsed));
    if (w->rounds < SETTLING_ROUNDS) {
        w->rounds++;
        settle(&w->light, power, c->voltage);
        return LOOK_NONE;
    }
    w->stray += c->climbed;
    note_change(w, time, watch_light(&w->light, power, c->voltage, t->no_current, sensor_noise(t)));
    w->forced = !w->searched || time - w->searched_at >= w->interval;
    if (w->forced || !affords(b, false)) {
        return w->forced || (has_strayed(w, FAR_STRAY) && affords(b, true)) ? LOOK_EVERYWHERE : LOOK_NONE;
    }
    if (w->owed && drift < LULL) {
        return LOOK_EVERYWHERE;
    }
    return w->shaded ? due_in_shade(w, time, power) : due_in_even_light(w, time, power, drift);
}

static bool affords_jump(mppt *t, bool out_of_calm) {
    mppt_timing *w = &t->timing;
    w->forced = false;
    bool afforded = w->searched && affords(&t->budget, out_of_calm);
    w->owed = w->owed || (!afforded && !w->shaded);
    return afforded;
}

/* Chooses how a look is carried out, from what the timing and the budget know. */
static void plan_survey(mppt *t, int wanted, mppt_real time) {
    mppt_survey *u = &t->survey;
    mppt_timing *w = &t->timing;
    mppt_budget *b = &t->budget;
    b->beat = R(t->readings.dwell) * t->readings.period;
    b->coin = least(b->beat, MOST_COIN);
    w->first_wait = FIRST_WAIT * (R(0.5) + R(0.5) * R(sqrt(10 * b->beat)));
    bool optional = w->shaded && !w->forced && !w->owed;
    u->look = wanted == LOOK_CHECK ? LOOK_EVERYWHERE : wanted;
    u->checking = wanted == LOOK_CHECK || (optional && (b->sky_votes > 0 || b->credit < THRIFT * b->coin));
    u->either_side = wanted != LOOK_CHECK || w->owed_checks > 0;
    u->guarded = !(optional && b->sky_votes < -1);
    u->haste = least(R(0.1), HASTE * b->beat);
    u->since_look = time - w->looked_at;
    u->stop = AT_ANCHOR;
    u->begun = u->refuted = false;
    u->waited = u->probes = 0;
    u->doubt = u->sum_power = 0;
}

/* The phases. */

#define JUMP R(0.07)
#define JUMP_STEPS R(4)
#define CALM_STEPS R(20)
#define MOST_VOLTAGE R(0.95)
#define LEAST_DWELL R(0.4)
#define MOST_DWELL R(1.8)
#define CLIMB_NOISE R(0.012)
#define PROBE_DWELL R(0.4)
#define PROBE_NOISE R(0.013)
#define BLINDING_NOISE R(0.025)
#define LONGEST_PROBE R(3.5)
#define REMEASURE R(1200)

static void hold_at(mppt *t, mppt_real voltage) { t->command = (mppt_command){MPPT_HOLD, voltage}; }

static void open_circuit(mppt *t, mppt_real voltage) {
    t->phase = OPEN;
    t->v_oc = voltage;
    t->command = (mppt_command){MPPT_DISCONNECT, 0};
}

static void leave_open_circuit(mppt *t, mppt_real voltage) {
    bool rising = !t->readings.resumed && voltage > R(1.004) * t->v_oc;
    t->v_oc = voltage;
    if (!rising) {
        t->phase = MEASURING;
        t->meter = (mppt_meter){.first = voltage, .lag = t->meter.lag, .span = 1};
        hold_at(t, R(0.8) * most(t->v_oc, t->dark_voltage));
    }
}

static void resume_climb(mppt *t, mppt_real power) {
    t->last_power = power;
    set_dwell(&t->readings, t->climb_dwell);
    t->phase = CLIMBING;
    hold_at(t, target(&t->climb));
}

static void start_climb(mppt *t, mppt_real voltage) {
    restart_climb(t, voltage, most(read_current(&t->readings), 0));
    t->timing.searched = false;
    t->timing.rounds = 1;
    resume_climb(t, 0);
}

static void measure(mppt *t, mppt_real time, mppt_real voltage) {
    if (t->readings.resumed || meter_lag(&t->meter, voltage)) {
        t->measured_at = time;
        t->readings.lag = t->meter.lag;
        t->readings.evidence = FIRST_EVIDENCE;
        t->climb_dwell = 1;
        start_climb(t, R(0.82) * most(t->v_oc, t->dark_voltage));
    }
}

static bool jumps(mppt *t, mppt_real voltage, mppt_real current) {
    mppt_real power = voltage * current;
    mppt_real step = t->last_power > 0 ? size(power - t->last_power) : 0;
    mppt_real smallest =
        JUMP * power + (2 * t->no_current + 5 * t->scatter.current) * voltage + JUMP_STEPS * t->usual_step;
    bool jumped = step > smallest && affords_jump(t, step > CALM_STEPS * t->usual_step);
    t->usual_step += R(0.01) * (step - t->usual_step);
    t->last_power = power;
    return jumped;
}

/* Behind a filter a longer beat is the cheap way to less noise. The first search does not wait for long ones. */
static void fit_climb_dwell(mppt *t) {
    mppt_readings *r = &t->readings;
    if (r->lag < R(0.5) || !t->timing.searched) {
        return;
    }
    mppt_real bearable = most(CLIMB_NOISE * t->climb.current, t->scatter.current - sensor_noise(t));
    mppt_real needed = R(t->climb_dwell) * sensor_noise(t) / bearable;
    int wanted = 1 + (int)most(LEAST_DWELL * r->lag, least(MOST_DWELL * r->lag, needed));
    if (4 * (wanted > t->climb_dwell ? wanted - t->climb_dwell : t->climb_dwell - wanted) > t->climb_dwell) {
        mppt_real before = r->noise_gain;
        t->climb_dwell = wanted;
        set_dwell(r, wanted);
        t->scatter.voltage *= r->noise_gain / before;
        t->scatter.current *= r->noise_gain / before;
    }
}

static bool is_worth_longer(const mppt_readings *r, mppt_real noise_share) {
    return (noise_share > PROBE_NOISE && R(r->dwell) <= PROBE_DWELL * r->lag) ||
           (noise_share > BLINDING_NOISE && r->dwell < 32 && R(r->dwell + 1) * r->period <= LONGEST_PROBE);
}

static void begin_look(mppt *t, int wanted, mppt_real time, mppt_real current) {
    mppt_readings *r = &t->readings;
    mppt_survey *u = &t->survey;
    u->last_current = most(current, t->no_current);
    mppt_real sample_noise = sensor_noise(t) / r->noise_gain;
    set_dwell(r, 1);
    while (is_worth_longer(r, sample_noise * r->noise_gain / u->last_current)) {
        set_dwell(r, r->dwell + 1);
    }
    u->anchor = t->climb.centre;
    u->most_voltage = MOST_VOLTAGE * most(most(t->v_oc, t->config.v_oc), R(1.05) * u->anchor);
    u->noise = sample_noise * r->noise_gain;
    u->flicker = (t->scatter.current - sensor_noise(t)) / most(t->climb.current, t->no_current);
    plan_survey(t, wanted, time);
    t->phase = SURVEYING;
    hold_at(t, u->anchor);
}

static void hold(mppt *t, mppt_real time) {
    mppt_real voltage = read_voltage(&t->readings);
    mppt_real current = read_current(&t->readings);
    if (jumps(t, voltage, current)) {
        begin_look(t, LOOK_EVERYWHERE, time, current);
        return;
    }
    int wanted = LOOK_NONE;
    if (take_beat(t, voltage, current, !t->timing.shaded || t->budget.sky_votes > 0)) {
        wanted = due(t, time);
        fit_climb_dwell(t);
    }
    if (wanted == LOOK_NONE) {
        hold_at(t, target(&t->climb));
    } else if (!t->meter.measured && time - t->measured_at > REMEASURE * t->readings.period) {
        open_circuit(t, voltage);
    } else {
        begin_look(t, wanted, time, t->climb.current);
    }
}

static void end_search(mppt *t, mppt_real time) {
    const mppt_search *s = &t->search;
    mppt_real voltage = s->best_voltage;
    mppt_real current = s->best_current * t->survey.light;
    bool shaded = saw_step(s, t->no_current) || voltage < R(0.55) * t->config.v_oc ||
                  (t->timing.shaded && most_current(s) > R(1.3) * s->best_current);
    bool same_hill = size(voltage - t->climb.centre) < R(0.06) * t->climb.centre;
    searched(t, time, voltage * current, shaded, same_hill);
    bool better = !same_hill || survey_gain(t) * current > 3 * t->survey.noise;
    restart_climb(t, better ? voltage : t->climb.centre, current);
    resume_climb(t, t->timing.shaded ? voltage * current : 0);
}

static void look(mppt *t, mppt_real time) {
    mppt_readings *r = &t->readings;
    if (t->survey.stop == AT_PROBE) {
        mppt_real noise = t->survey.noise * t->config.v_oc / t->config.i_sc;
        mppt_real correction = size(r->lag * r->voltage_change) * r->per_dwell;
        t->search.coarseness = t->climb.pwm_swing * t->climb.centre + R(0.25) * correction + 3 * noise;
    } else {
        refine_lag(r, t->command.voltage);
    }
    mppt_real next = survey(t, read_voltage(r), read_current(r));
    t->v_oc = most(t->v_oc, read_voltage(r));
    if (next > 0) {
        t->command = (mppt_command){t->survey.stop == AT_PROBE ? MPPT_PROBE : MPPT_HOLD, next};
    } else if (t->survey.checking) {
        mppt_real power = read_voltage(r) * read_current(r);
        checked(t, time, power);
        begin_round(t);
        resume_climb(t, power);
    } else {
        end_search(t, time);
    }
}

void mppt_start(mppt *tracker, const mppt_config *config) {
    *tracker = (mppt){
        .config = *config,
        .readings = {.dwell = 1, .per_dwell = 1, .noise_gain = 1},
        .timing = {.first_wait = FIRST_WAIT, .wait = FIRST_WAIT},
        .command = {MPPT_DISCONNECT, 0},
        .no_current = R(1e-3) * config->i_sc,
        .dark_voltage = R(0.1) * config->v_oc,
        .current_per_volt = config->i_sc / config->v_oc,
        .shift_with_light = least(R(0.07), R(1.2) * config->n_ns_vth / config->v_oc),
        .shift_lost_per_ampere = R(1.2) / config->i_sc,
        .phase = OPEN,
        .climb_dwell = 1,
    };
}

mppt_command mppt_step(mppt *t, mppt_real time, mppt_real voltage, mppt_real current) {
    const mppt_readings *r = &t->readings;
    bool flows = current >= t->no_current;
    bool is_read = take_sample(&t->readings, time, voltage, current);
    if (!flows && voltage < t->dark_voltage) {
        open_circuit(t, voltage);
    } else if (t->phase == OPEN) {
        leave_open_circuit(t, voltage);
    } else if (t->phase == MEASURING) {
        measure(t, time, voltage);
    } else if (is_read && t->phase == SURVEYING) {
        look(t, time);
    } else if (is_read && !flows && read_current(r) < t->no_current && t->climb.current > 6 * sensor_noise(t)) {
        /* The open circuit has fallen below the voltage that is held. */
        start_climb(t, R(0.8) * most(least(voltage, read_voltage(r)), t->dark_voltage));
    } else if (is_read) {
        hold(t, time);
    }
    return t->command;
}
