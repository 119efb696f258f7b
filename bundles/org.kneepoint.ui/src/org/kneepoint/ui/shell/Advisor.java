package org.kneepoint.ui.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.kneepoint.ui.document.DesignInput;
import org.kneepoint.ui.document.Documents;
import org.kneepoint.ui.widgets.Look;

/** Sets the workbench up, and opens what the user will want to see first. */
final class Advisor extends WorkbenchAdvisor {
    private static final Point WINDOW = new Point(1440, 900);

    private final List<Path> designs;
    private final Arrivals arrivals;
    private Optional<PerspectiveSwitch> perspectives = Optional.empty();

    Advisor(List<Path> designs, Arrivals arrivals) {
        this.designs = designs;
        this.arrivals = arrivals;
    }

    @Override
    @NonNullByDefault({})
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        // A plug-in's view must be known before the last layout is brought back.
        Documents.plugins().list();
        LostTabs.remove(configurer.getWorkbench());
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.WELCOME.id();
    }

    @Override
    @NonNullByDefault({})
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WorkbenchWindowAdvisor(configurer) {
            @Override
            public void preWindowOpen() {
                Look.tellPlatform(Look.isDark());
                Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
                configurer.setInitialSize(
                        new Point(Math.min(WINDOW.x, screen.width), Math.min(WINDOW.y, screen.height)));
                configurer.setShowCoolBar(true);
                configurer.setShowStatusLine(false);
            }

            @Override
            public void postWindowCreate() {
                PerspectiveSwitch made = new PerspectiveSwitch(configurer.getWindow());
                perspectives = Optional.of(made);
                new WindowCommands(configurer.getWindow(), made).install();
            }
        };
    }

    @Override
    public void postStartup() {
        IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
        PluginViews.closeOrphans(page);
        designs.forEach(file -> Documents.open(page, DesignInput.of(file)));
        if (page.getEditorReferences().length == 0) {
            WelcomeEditor.open(page);
        }
        perspectives.ifPresent(PerspectiveSwitch::start);
        Display.getCurrent().asyncExec(() -> RecoveryOffer.makeFor(page));
    }

    @Override
    @NonNullByDefault({})
    public void eventLoopIdle(Display display) {
        arrivals.openWaiting();
        super.eventLoopIdle(display);
    }

    @Override
    @NonNullByDefault({})
    public void eventLoopException(Throwable exception) {
        if (getWorkbenchConfigurer().emergencyClosing() || exception instanceof VirtualMachineError) {
            Documents.expectUnaskedClose();
        }
        super.eventLoopException(exception);
    }
}
