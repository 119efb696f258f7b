package org.kneepoint.cli;

import com.sun.jna.Function;

/** Commands write UTF-8. A Windows console reads bytes in its own code page, and would garble ² and °. */
final class WindowsConsole {
    private static final int UTF_8 = 65_001;

    /** Calls a function of kernel32. */
    @FunctionalInterface
    interface Kernel {
        int call(String function, Object... arguments);
    }

    private WindowsConsole() {}

    static void useUtf8UntilExit() {
        try {
            Runnable undo = useUtf8(
                    (name, arguments) -> Function.getFunction("kernel32", name).invokeInt(arguments));
            Runtime.getRuntime().addShutdownHook(new Thread(undo));
        } catch (LinkageError noNativeCalls) {
            // A garbled unit is no reason to refuse the command.
        }
    }

    /** Returns what undoes it, since the console outlives the command. */
    static Runnable useUtf8(Kernel kernel) {
        int own = kernel.call("GetConsoleOutputCP");
        boolean changed = own != 0 && own != UTF_8 && kernel.call("SetConsoleOutputCP", UTF_8) != 0;
        return changed ? () -> kernel.call("SetConsoleOutputCP", own) : () -> {};
    }
}
