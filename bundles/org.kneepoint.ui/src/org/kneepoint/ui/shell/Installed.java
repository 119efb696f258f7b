package org.kneepoint.ui.shell;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.program.Program;
import org.kneepoint.ui.widgets.Messages;

/** What is installed beside the workbench. */
final class Installed {
    private Installed() {}

    /** Returns a folder of the installation, unless the property {@code kneepoint.NAME} names another. */
    static Path folder(String name) {
        return Path.of(System.getProperty(
                "kneepoint." + name,
                new File(Platform.getInstallLocation().getURL().getPath(), name).toString()));
    }

    static void openManual() {
        Path page = folder("manual").resolve("index.html").toAbsolutePath();
        if (!Files.exists(page)) {
            Messages.error("There is no manual", page + " is missing. Install Kneepoint again.");
        } else if (!Program.launch(page.toString())) {
            Messages.error("No browser would open the manual", "Open this file in one:\n" + page);
        }
    }
}
