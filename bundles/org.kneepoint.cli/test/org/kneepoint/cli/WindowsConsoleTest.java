package org.kneepoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowsConsoleTest {
    private static final class Console implements WindowsConsole.Kernel {
        int page;

        @Override
        public int call(String function, Object... arguments) {
            if (function.equals("SetConsoleOutputCP")) {
                page = (Integer) arguments[0];
                return 1;
            }
            assertEquals("GetConsoleOutputCP", function);
            return page;
        }
    }

    /** Windows numbers UTF-8 65001, and answers 0 to a process with no console. */
    @ParameterizedTest
    @CsvSource({"437, 65001", "65001, 65001", "0, 0"})
    void itReadsUtf8WhileACommandRunsAndItsOwnPageAfterwards(int own, int meanwhile) {
        Console console = new Console();
        console.page = own;
        Runnable undo = WindowsConsole.useUtf8(console);
        assertEquals(meanwhile, console.page);
        undo.run();
        assertEquals(own, console.page);
    }
}
