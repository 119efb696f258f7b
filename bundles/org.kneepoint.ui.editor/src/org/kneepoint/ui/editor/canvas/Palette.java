package org.kneepoint.ui.editor.canvas;

import java.util.EnumSet;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.kneepoint.model.parts.Kind;
import org.kneepoint.ui.document.DesignDocument;
import org.kneepoint.ui.editor.canvas.DesignActions.Offer;
import org.kneepoint.ui.shell.Perspective;
import org.kneepoint.ui.widgets.Icons;
import org.kneepoint.ui.widgets.Messages;
import org.kneepoint.ui.widgets.Search;
import org.kneepoint.ui.widgets.Widgets;

/** The installed components in groups, to search, to drag onto the canvas or to add with Enter or a double click. */
public final class Palette {
    private static final int WIDTH_IN_LETTERS = 26;
    private static final double LEAST_EDITOR_WIDTHS = 3.5;
    private static final String USUAL_PANEL = "desoto";

    private final SchematicCanvas canvas;
    private final Text search;
    private final Table list;

    private Palette(Composite parent, SchematicCanvas canvas) {
        this.canvas = canvas;
        search = Widgets.named("Search parts", Widgets.entry(parent));
        search.setMessage("Search parts");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
        list = Widgets.fill(Widgets.named(
                "Palette", new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.NO_SCROLL | SWT.V_SCROLL)));
    }

    public static Control create(Composite parent, SchematicCanvas canvas, DesignDocument document) {
        Composite panel = Widgets.panel(parent, 1);
        Palette palette = new Palette(panel, canvas);
        palette.fill();
        palette.followSearch();
        palette.followMouse();
        document.listen(panel, EnumSet.of(DesignDocument.Change.CATALOG), palette::fill);
        // A list that has not been on the screen yet, as after a restart, cannot tell its own width.
        GC gc = new GC(panel);
        int width = (int) (WIDTH_IN_LETTERS * gc.getFontMetrics().getAverageCharacterWidth());
        gc.dispose();
        GridDataFactory.fillDefaults().grab(false, true).hint(width, 50).applyTo(panel);
        // Beside a job's views the schematic needs all of its room.
        parent.addListener(
                SWT.Resize,
                event -> Widgets.show(panel, isDrawing() || parent.getSize().x >= LEAST_EDITOR_WIDTHS * width));
        return panel;
    }

    private static boolean isDrawing() {
        return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
                .map(IWorkbenchWindow::getActivePage)
                .map(IWorkbenchPage::getPerspective)
                .filter(shown -> shown.getId().equals(Perspective.DRAWING.id()))
                .isPresent();
    }

    /** A panel's model is chosen in its form, so only a search shows them all. */
    private void fill() {
        list.removeAll();
        String wanted = search.getText();
        Kind group = Kind.PANEL;
        for (Offer offer : canvas.actions().offers()) {
            boolean isPanel = offer.kind() == Kind.PANEL;
            boolean plainPanel = isPanel && wanted.isBlank();
            String label = plainPanel ? "Panel" : offer.type().label() + (isPanel ? " panel" : "");
            if (plainPanel
                    ? !offer.type().id().equals(USUAL_PANEL)
                    : !Search.matches(
                            wanted,
                            label + " " + heading(offer.kind()) + " "
                                    + offer.type().id())) {
                continue;
            }
            if (offer.kind() != group) {
                group = offer.kind();
                TableItem heading = new TableItem(list, SWT.NONE);
                heading.setText(heading(group));
                heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
            }
            TableItem item = new TableItem(list, SWT.NONE);
            item.setText(label);
            item.setImage(Icons.image(offer.kind().noun()));
            item.setData(offer);
        }
    }

    private static String heading(Kind kind) {
        return kind == Kind.BATTERY ? "Batteries" : kind.label() + "s";
    }

    private static Optional<Offer> offerOf(@Nullable Widget item) {
        return item != null && item.getData() instanceof Offer offer ? Optional.of(offer) : Optional.empty();
    }

    private void followSearch() {
        search.addModifyListener(event -> fill());
        search.addListener(
                SWT.DefaultSelection,
                event -> Stream.of(list.getItems())
                        .flatMap(item -> offerOf(item).stream())
                        .findFirst()
                        .filter(first -> !search.getText().isBlank())
                        .ifPresent(first -> {
                            canvas.actions().add(first);
                            search.setText("");
                        }));
    }

    private Optional<Offer> under(Event event) {
        return offerOf(list.getItem(new Point(event.x, event.y)));
    }

    private void followMouse() {
        list.addListener(SWT.DefaultSelection, event -> offerOf(event.item).ifPresent(canvas.actions()::add));
        list.addListener(
                SWT.MouseDown,
                event -> under(event)
                        .filter(offer -> event.button == 1)
                        .ifPresent(offer -> canvas.begin(new PlaceGesture(canvas, offer))));
        // While the button is down the list keeps the mouse, even over the canvas.
        list.addListener(SWT.MouseMove, event -> {
            Point over = event.display.map(list, canvas.control(), event.x, event.y);
            if (!canvas.dragTo(canvas.viewport().toSheet(over.x, over.y))) {
                list.setToolTipText(under(event)
                        .map(offer -> Messages.literal(offer.type().description()))
                        .orElse(""));
            }
        });
        list.addListener(SWT.MouseUp, event -> canvas.finishGesture());
        list.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ESC) {
                canvas.abandonGesture();
            }
        });
    }
}
