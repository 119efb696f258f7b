package org.kneepoint.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.lang.reflect.Method;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.junit.jupiter.api.Test;

/** Sends the event by which SWT passes on a double click in the Finder. */
class FinderTest extends WorkbenchCase {
    @Test
    void aDesignGetsItsTabOnceTheWorkbenchIsIdle() throws Exception {
        Event event = new Event();
        event.text = example().toString();
        Method send = Display.class.getDeclaredMethod("sendEvent", int.class, Event.class);
        send.setAccessible(true);
        send.invoke(shell.getDisplay(), SWT.OpenDocument, event);
        User.settle();
        assertNull(page.getActiveEditor());

        // Tests run inside an event, as a dialog does, so the workbench is never idle by itself.
        IWorkbench workbench = PlatformUI.getWorkbench();
        Method advisor = workbench.getClass().getDeclaredMethod("getAdvisor");
        advisor.setAccessible(true);
        ((WorkbenchAdvisor) advisor.invoke(workbench)).eventLoopIdle(shell.getDisplay());
        assertEquals("example.kpd", page.getActiveEditor().getTitle());
    }
}
