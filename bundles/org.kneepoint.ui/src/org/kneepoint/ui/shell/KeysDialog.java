package org.kneepoint.ui.shell;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.kneepoint.ui.widgets.Look;

/** Lists the keys and gestures that no menu shows. */
final class KeysDialog extends Dialog {
    private static final String KEYS = """
            On the schematic
            A|Add a component
            W|Wire the selected component
            Tab, Shift+Tab|Select the next or previous part
            Arrows|Move the selection, or scroll
            Enter|Edit the selection's properties
            Drag from a port|Draw a wire
            Shift+click, drag a box|Select several
            Ctrl+wheel|Zoom
            Middle drag, Space+drag|Pan
            Esc|Give up a drag, or select nothing
            On the shade picture
            Arrows, Space, Delete|Move, paint and erase
            On a chart
            Left, Right|Move the cursor
            Drag, wheel, + and -|Zoom
            Shift+drag, Shift+arrows|Pan
            Double click, 0|Show all
            """;

    KeysDialog(Shell parent) {
        super(parent);
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Keyboard and Mouse");
        Composite area = (Composite) super.createDialogArea(parent);
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .margins(18, 8)
                .spacing(24, 4)
                .applyTo(area);
        KEYS.lines().map(line -> line.split("\\|")).forEach(cells -> {
            Label first = new Label(area, SWT.NONE);
            first.setText(cells[0]);
            if (cells.length == 1) {
                first.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
                GridDataFactory.swtDefaults().span(2, 1).indent(0, 10).applyTo(first);
            } else {
                Look.as(Look.Role.MUTED, new Label(area, SWT.NONE)).setText(cells[1]);
            }
        });
        return area;
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
    }
}
