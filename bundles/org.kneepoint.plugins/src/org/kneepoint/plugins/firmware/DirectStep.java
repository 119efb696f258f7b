package org.kneepoint.plugins.firmware;

/**
 * JNA's direct mapping, which is ten times as fast as its other calls but binds a class to one library. So each
 * tracker gets a copy of this class.
 */
final class DirectStep implements StepCall {

    private static native void step(long state, long sample, long command);

    @Override
    public void call(long state, long sample, long command) {
        step(state, sample, command);
    }
}
