/*
 * What a shared library must export to be a Kneepoint tracker. C99, for 64-bit desktops.
 *
 * Each run loads a fresh copy of the library and calls kp_create, kp_step and kp_destroy from one thread. So global
 * and static variables are safe, and start from their first values as after a reset. Units are volts, amperes and
 * seconds, and text is UTF-8.
 */
#ifndef KNEEPOINT_TRACKER_H
#define KNEEPOINT_TRACKER_H

#include <stdint.h>

#define KP_ABI_VERSION 1

#if defined(_WIN32)
#define KP_EXPORT __declspec(dllexport)
#elif defined(__GNUC__)
#define KP_EXPORT __attribute__((visibility("default")))
#else
#define KP_EXPORT
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* A number that forms, --set and sweeps offer. Both ends of its range are allowed. */
typedef struct {
    const char *id;
    const char *label;
    const char *unit;
    const char *help;
    double default_value;
    double low;
    double high;
} kp_parameter;

typedef struct {
    int32_t abi_version; /* KP_ABI_VERSION */
    int32_t parameter_count;
    const char *id; /* What designs and commands call it. It must never change. */
    const char *label;
    const char *description;
    const kp_parameter *parameters;
} kp_description;

/* The array's ratings at 1000 W/m2 and 25 C, so that defaults can scale with it. */
typedef struct {
    double v_oc;
    double i_sc;
    double n_ns_vth; /* The volts by which v_oc grows when the light grows by a factor of e. */
    double period;   /* Between two steps. */
    uint64_t seed;   /* For any random choice. */
    int32_t has_pilot;
} kp_installation;

/* What the sensors read at the end of a period. */
typedef struct {
    double time; /* It jumps over the night, and over the time that a charger is in control. */
    double voltage;
    double current;
    double output_voltage;
    double output_current;
    double pilot_current; /* NaN unless has_pilot. */
} kp_sample;

enum { KP_VOLTAGE = 0, KP_CURRENT = 1, KP_DUTY = 2, KP_DISCONNECT = 3 };

/* What the converter is to do until the next step. It starts as KP_DISCONNECT, and stands if it is left alone. */
typedef struct {
    int32_t kind;
    int32_t probing; /* Not 0 books the cost of a KP_VOLTAGE as probing. */
    double value;    /* A duty cycle is from 0 to 1. */
} kp_command;

KP_EXPORT const kp_description *kp_describe(void);

/* Takes the parameters' values in their declared order. Returns the state for the other two, or NULL to refuse. */
KP_EXPORT void *kp_create(const kp_installation *installation, const double *values);

KP_EXPORT void kp_step(void *state, const kp_sample *sample, kp_command *command);

KP_EXPORT void kp_destroy(void *state);

#ifdef __cplusplus
}
#endif

#endif
