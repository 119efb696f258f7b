/*
 * The kneepoint tracker in portable C99. It allocates nothing, and needs only sqrt and fabs. The manual's page on
 * trackers explains it, and its constants are explained beside those of the Java version.
 */
#ifndef MPPT_H
#define MPPT_H

#include <stdbool.h>

/* Define it as float for a small processor, and count time from each dawn so that it stays exact enough. */
#ifndef MPPT_REAL
#define MPPT_REAL double
#endif
typedef MPPT_REAL mppt_real;

#define MPPT_POINTS 32

typedef struct {
    mppt_real v_oc, i_sc, n_ns_vth; /* The array's ratings. */
    mppt_real dither;               /* The share by which the voltage swings in full sun: 0.0015. */
    mppt_real interval;             /* The longest time between two searches: 600 s. */
} mppt_config;

typedef enum { MPPT_DISCONNECT, MPPT_HOLD, MPPT_PROBE } mppt_action;

typedef struct {
    mppt_action action;
    mppt_real voltage;
} mppt_command;

/* The rest is private, and is here only so that the caller can own the memory. */

typedef struct {
    mppt_real centre, swing, gain, last_slope;
    mppt_real sum_voltage, sum_current, signed_voltage, signed_power;
    mppt_real voltage, current, climbed, drift;
    int beat;
} mppt_climb;

typedef struct {
    mppt_real voltages[MPPT_POINTS], currents[MPPT_POINTS];
    mppt_real probed, unprobed_current, best_voltage, best_current;
    int count, gap, witness, checks;
    bool thorough;
} mppt_search;

typedef struct {
    mppt_real settled_power, settled_voltage, smooth_power, stirred_power, last_power, usual_jolt;
    int learnt;
} mppt_light;

typedef struct {
    mppt_light light;
    mppt_real shade_seen_at, searched_at, looked_at, looked_power, moved_at;
    mppt_real wait, check_wait, check_scale, stray, lowest_cleared, highest_cleared;
    int owed_checks, rounds;
    bool shaded, suspect, moved;
} mppt_timing;

typedef struct {
    mppt_config config;
    mppt_climb climb;
    mppt_search search;
    mppt_timing timing;
    mppt_real no_current, dark_voltage, v_oc, last_power;
    int phase, look;
} mppt;

void mppt_start(mppt *tracker, const mppt_config *config);

/* Call it once each period, with the seconds since the start and the array's volts and amperes. */
mppt_command mppt_step(mppt *tracker, mppt_real time, mppt_real voltage, mppt_real current);

#endif
