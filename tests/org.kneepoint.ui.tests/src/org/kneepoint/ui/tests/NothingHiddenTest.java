package org.kneepoint.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.testing.Checks.assertSays;
import static org.kneepoint.testing.TestFiles.inRepository;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IWorkbenchPage;
import org.junit.jupiter.api.Test;
import org.kneepoint.model.Study;
import org.kneepoint.model.parts.Edits;
import org.kneepoint.ui.document.DesignDocument;
import org.kneepoint.ui.document.DesignInput;
import org.kneepoint.ui.shell.DesignPerspective;
import org.kneepoint.ui.widgets.Widgets;

class NothingHiddenTest extends WorkbenchCase {
    @Test
    void tabsThatDoNotFitAreInAList() {
        List<DesignDocument> documents =
                Stream.generate(() -> open(DesignInput.empty())).limit(10).toList();
        documents
                .get(0)
                .history()
                .edit("Rename", () -> documents.get(0).design().setName("unsaved"));
        Control each = editor().canvas().control();
        while (!(each instanceof CTabFolder)) {
            each = each.getParent();
        }
        CTabFolder tabs = (CTabFolder) each;
        assertFalse(tabs.getItem(0).isShowing());
        ToolBar list = Stream.of(tabs.getChildren())
                .filter(child -> child instanceof ToolBar bar && bar.getItemCount() == 1)
                .map(ToolBar.class::cast)
                .findFirst()
                .orElseThrow();
        assertTrue(list.isVisible() && list.getBounds().x + list.getSize().x < tabs.getSize().x);
        User.click(at(list, 0.5));
        User.await("the list", () -> shell.getDisplay().getActiveShell() != shell);
        User.press("Return");
        User.await("the unsaved design", () -> document() == documents.get(0));
    }

    @Test
    void aListThatIsTooNarrowForItsTextStopsPainting() {
        Shell narrow = new Shell(shell);
        try {
            Combo list = Widgets.choice(narrow, List.of("Far more words than there is room for"), 0, index -> {});
            list.setBounds(10, 10, 90, 36);
            int[] paints = {0};
            narrow.addListener(SWT.Paint, event -> paints[0]++);
            narrow.setSize(120, 90);
            narrow.open();
            User.await("the first paint", () -> paints[0] > 0);
            User.xdotool("sleep", 0.5);
            int before = paints[0];
            User.xdotool("sleep", 0.5);
            assertTrue(paints[0] - before < 5, paints[0] + " paints");
        } finally {
            narrow.dispose();
        }
    }

    @Test
    void aMaximisedSweepViewMakesRoomForItsFormAndChartsTheMeasureThatIsAskedFor() throws IOException {
        DesignDocument document = open(Files.writeString(
                folder.resolve("van.kpd"),
                Files.readString(inRepository("examples/van.kpd"))
                        .replace("name=\"settle\" value=\"yes\"", "name=\"duration\" value=\"5 d\"")));
        view(DesignPerspective.SWEEP);
        page.setPartState(page.findViewReference(DesignPerspective.SWEEP), IWorkbenchPage.STATE_MAXIMIZED);
        press("New Study");
        Study study = (Study) document.selection().get(0);
        document.history().edit("Vary", () -> Edits.addVariation(study, "van.battery.capacity", "20, 400"));
        document.history().edit("Measure", () -> Edits.set(study, "measure", "Hours unserved"));
        assertEquals("Hours unserved", find(Text.class, "Measure").getText());
        press("Run Study");
        User.await("the best case", () -> labels().contains("Lowest hours unserved"));
        assertSays(cells(find(Table.class, "Cases").getSelection()[0]), "400|");
        chart("Sweep chart", chart -> chart.panes().get(0).y().label().equals("Hours unserved"));

        choose("Charted", "Unserved energy");
        User.await("the best by that", () -> labels().contains("Lowest unserved energy (Wh)"));
        document.history().edit("Misspell", () -> Edits.set(study, "measure", "Hours unsevred"));
        User.await("the refusal", () -> labels().contains("no figure or varied number \"Hours unsevred\""));
    }
}
