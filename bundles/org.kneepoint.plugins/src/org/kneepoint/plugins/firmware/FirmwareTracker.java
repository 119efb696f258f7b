package org.kneepoint.plugins.firmware;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.tracking.Command;
import org.kneepoint.api.tracking.Installation;
import org.kneepoint.api.tracking.Sample;
import org.kneepoint.api.tracking.Tracker;

/** One run of some firmware, in a copy of its library. The offsets are those of the header's structs. */
final class FirmwareTracker implements Tracker {
    private static final int COMMAND = 48;
    private static final int INSTALLATION = 64;
    private static final int VALUES = 112;
    private static final int VOLTAGE = 0;
    private static final int CURRENT = 1;
    private static final int DUTY = 2;
    private static final int DISCONNECT = 3;

    private final LibraryCopy copy;
    private final ByteBuffer memory;
    private final long address;
    private final long state;
    private final StepCall step;

    FirmwareTracker(byte[] code, Installation array, double[] values) {
        memory = ByteBuffer.allocateDirect(VALUES + Double.BYTES * (values.length + 1))
                .order(ByteOrder.nativeOrder());
        memory.putInt(COMMAND, DISCONNECT).position(INSTALLATION);
        memory.putDouble(array.vOc())
                .putDouble(array.iSc())
                .putDouble(array.nNsVth())
                .putDouble(array.period())
                .putLong(array.seed())
                .putInt(array.hasPilot() ? 1 : 0);
        memory.position(VALUES).asDoubleBuffer().put(values);
        Pointer start = Native.getDirectBufferPointer(memory);
        address = Pointer.nativeValue(start);
        copy = new LibraryCopy(code);
        state = Pointer.nativeValue(copy.library
                .getFunction("kp_create")
                .invokePointer(new Object[] {start.share(INSTALLATION), start.share(VALUES)}));
        if (state == 0) {
            copy.close();
            throw new BadInputException(
                    "The firmware refuses these values or this array: its kp_create returned NULL.");
        }
        step = bind();
    }

    private StepCall bind() {
        try (InputStream template = DirectStep.class.getResourceAsStream("DirectStep.class")) {
            Class<?> own = MethodHandles.lookup()
                    .defineHiddenClass(Objects.requireNonNull(template).readAllBytes(), true)
                    .lookupClass();
            Native.register(own, copy.library);
            return (StepCall) own.getDeclaredConstructor().newInstance();
        } catch (IOException | ReflectiveOperationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    @Override
    public void step(Sample sample, Command command) {
        memory.putDouble(0, sample.time()).putDouble(8, sample.voltage()).putDouble(16, sample.current());
        memory.putDouble(24, sample.outputVoltage())
                .putDouble(32, sample.outputCurrent())
                .putDouble(40, sample.pilotCurrent());
        step.call(state, address, address + COMMAND);
        double value = memory.getDouble(COMMAND + 8);
        int kind = memory.getInt(COMMAND);
        if (kind == VOLTAGE && memory.getInt(COMMAND + 4) != 0) {
            command.probeVoltage(value);
            return;
        }
        switch (kind) {
            case VOLTAGE -> command.holdVoltage(value);
            case CURRENT -> command.holdCurrent(value);
            case DUTY -> command.holdDuty(value);
            case DISCONNECT -> command.disconnect();
            default -> throw new IllegalStateException("a command of the unknown kind " + kind);
        }
    }

    @Override
    public void close() {
        copy.library.getFunction("kp_destroy").invokeVoid(new Object[] {new Pointer(state)});
        // The firmware may hold on to the values until now.
        Reference.reachabilityFence(memory);
        Native.unregister(step.getClass());
        copy.close();
    }
}
