package org.kneepoint.ui.tests;

import static org.kneepoint.testing.Checks.assertSays;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;
import org.kneepoint.ui.shell.DesignPerspective;

class PdfExportTest extends WorkbenchCase {
    @Test
    void aReportAndAFigureAreWrittenAsPdf() throws Exception {
        open(example());
        awaitRun();
        Path report = folder.resolve("report.pdf");
        Path figure = folder.resolve("figure.pdf");
        shell.getDisplay().asyncExec(() -> {
            try {
                page.getWorkbenchWindow()
                        .getService(IHandlerService.class)
                        .executeCommand("org.kneepoint.ui.exportReport", null);
            } catch (CommandException failure) {
                throw new IllegalStateException(failure);
            }
        });
        User.answer("shift", "Export Report", folder.resolve("report").toString(), "Return");
        User.await("the report", () -> Files.exists(report));
        assertSays(Files.readString(report, StandardCharsets.ISO_8859_1), "%PDF", "LiberationSans-Bold");

        view(DesignPerspective.CURVES);
        chart("Curves chart", any -> true);
        User.moveTo(at(find(Canvas.class, "Curves chart"), 0.5));
        User.xdotool("click", 3);
        User.press("Up", "Up", "Up", "Up");
        User.answer(List.of(
                List.of("Return", "Figure for a Paper", "127", "Return"),
                List.of("shift", "Export Figure", figure.toString(), "Return")));
        User.await("the figure", () -> Files.exists(figure));
        assertSays(Files.readString(figure, StandardCharsets.ISO_8859_1), "/MediaBox[0 0 360 ");
    }
}
