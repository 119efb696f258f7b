/* Holds a share of the rated open-circuit voltage. It reads and writes each kind of structure. */
#include "kneepoint_tracker.h"
#include <stdlib.h>

static const kp_parameter parameters[] = {{"share", "Share", "", "Of the open-circuit voltage.", 0.7, 0, 1}};
static const kp_description description = {KP_ABI_VERSION, 1, "released-c", "Released firmware", "", parameters};

const kp_description *kp_describe(void) { return &description; }

void *kp_create(const kp_installation *installation, const double *values) {
    double *volts = installation->period > 0 && !installation->has_pilot ? malloc(sizeof *volts) : NULL;
    if (volts) {
        *volts = values[0] * installation->v_oc;
    }
    return volts;
}

void kp_step(void *state, const kp_sample *sample, kp_command *command) {
    command->kind = sample->output_voltage > 0 ? KP_VOLTAGE : KP_DISCONNECT;
    command->value = *(double *)state;
}

void kp_destroy(void *state) { free(state); }
