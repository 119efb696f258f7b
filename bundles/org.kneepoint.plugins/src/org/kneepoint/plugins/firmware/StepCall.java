package org.kneepoint.plugins.firmware;

/** Calls a library's {@code kp_step}, with the addresses of its three arguments. */
interface StepCall {
    void call(long state, long sample, long command);
}
