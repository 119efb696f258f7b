package org.kneepoint.ui.shell;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.kneepoint.api.BadInputException;
import org.kneepoint.files.Home;
import org.kneepoint.files.Inbox;
import org.kneepoint.model.file.DesignFile;

/** Starts the workbench with the designs named on the command line, or hands them to one that is running. */
public final class Application implements IApplication {
    private static final int BAD_INPUT = 2;
    private static final int FAILED = 1;
    private static final int MAX_WINDOWS = 20;

    /** A running workbench that takes no files in this time is stuck. */
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    @Override
    @NonNullByDefault({})
    public Object start(IApplicationContext context) {
        // Figures have a decimal point wherever the user is.
        Locale.setDefault(Locale.Category.FORMAT, Locale.ROOT);
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        List<Path> designs = PlatformUI.getTestableObject().getTestHarness() != null
                ? List.of()
                : Stream.of(arguments).map(Path::of).toList();
        try {
            // With no console to say what is wrong with a design, the window must.
            if (!Boolean.getBoolean("kneepoint.no.console")) {
                designs.forEach(DesignFile::load);
            }
        } catch (BadInputException refused) {
            return exit(BAD_INPUT, refused.getMessage());
        }
        try (Inbox inbox = new Inbox(inboxOfScreen())) {
            if (inbox.handOver(designs, PATIENCE)) {
                return EXIT_OK;
            }
            chooseWorkspace();
            return runWorkbench(designs, inbox);
        } catch (IOException | UncheckedIOException unusable) {
            return exit(
                    FAILED,
                    "Kneepoint cannot keep its settings in " + Home.resolve("")
                            + ". Set KNEEPOINT_HOME to a folder that you can write.");
        }
    }

    /** A workbench on another screen, as over ssh, is of no use to this user. */
    private static Path inboxOfScreen() {
        String screen = Stream.of("WAYLAND_DISPLAY", "DISPLAY")
                .map(name -> System.getenv().getOrDefault(name, ""))
                .collect(Collectors.joining());
        return Home.resolve("inbox").resolve("screen" + screen.replaceAll("\\W", "-"));
    }

    private static Integer runWorkbench(List<Path> designs, Inbox inbox) {
        Display display;
        try {
            Display.setAppName("Kneepoint");
            display = PlatformUI.createDisplay();
        } catch (SWTError | UnsatisfiedLinkError noDisplay) {
            return exit(
                    FAILED,
                    "The workbench needs a display, and on Linux GTK 3. The commands need neither: see 'kneepoint --help'.");
        }
        try {
            Arrivals arrivals = new Arrivals(inbox, display);
            arrivals.listen();
            PlatformUI.createAndRunWorkbench(display, new Advisor(designs, arrivals));
            return EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    /** Ends at once: the Eclipse launcher would add a report of its own to any status but 0. */
    private static Integer exit(int status, String message) {
        System.err.writeBytes((message + System.lineSeparator()).getBytes(StandardCharsets.UTF_8));
        System.exit(status);
        return status;
    }

    /** Takes the first workspace that no other Kneepoint holds. */
    private static void chooseWorkspace() throws IOException {
        Location location = Platform.getInstanceLocation();
        for (int number = 1; number <= MAX_WINDOWS && !location.isSet(); number++) {
            Path folder = Files.createDirectories(Home.resolve(number == 1 ? "workspace" : "workspace-" + number));
            // Eclipse reads a location's URL without decoding it.
            location.set(new URL("file", "", folder + "/"), true);
        }
        if (!location.isSet()) {
            throw new IOException("Every workspace is locked.");
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            IWorkbench workbench = PlatformUI.getWorkbench();
            workbench.getDisplay().syncExec(workbench::close);
        }
    }
}
