package org.kneepoint.ui.panels.wizard;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.extraction.Extractor;
import org.kneepoint.api.extraction.PanelData;
import org.kneepoint.extraction.library.PanelLibrary;
import org.kneepoint.ui.widgets.Look;
import org.kneepoint.ui.widgets.Messages;
import org.kneepoint.ui.widgets.Widgets;

/** Gets a panel from the library or from any extractor, and draws it over its data while the user types. */
final class NewPanelDialog extends Dialog {
    static final int REPLACE = IDialogConstants.CLIENT_ID;

    private static final int KEEP = IDialogConstants.CLIENT_ID + 1;
    private static final int FORM_WIDTH = 400;

    private final Catalog catalog;
    private final boolean canReplace;
    private final Map<String, String> typed = new HashMap<>();
    private Optional<PanelData> panel = Optional.empty();
    private Optional<Label> status = Optional.empty();

    NewPanelDialog(Shell parent, Catalog catalog, boolean canReplace) {
        super(parent);
        this.catalog = catalog;
        this.canReplace = canReplace;
    }

    Optional<PanelData> panel() {
        return panel;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText("New Panel");
        Composite area = (Composite) super.createDialogArea(parent);
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .margins(12, 10)
                .spacing(14, 6)
                .applyTo(area);
        Composite left = Widgets.panel(area, 1);
        GridDataFactory.fillDefaults().grab(false, true).hint(FORM_WIDTH, 620).applyTo(left);
        GridLayoutFactory.fillDefaults().spacing(0, 6).applyTo(left);
        FitPreview preview = new FitPreview(area, catalog, this::offer);
        List<Extractor> extractors = catalog.all(Extractor.class).stream()
                .sorted(Comparator.comparing(Extractor::input))
                .toList();
        List<String> sources = Stream.concat(
                        Stream.of("Library and module files"),
                        extractors.stream().map(Extractor::label))
                .toList();
        Composite page = Widgets.panel(left, 1);
        IntConsumer show = index -> {
            Stream.of(page.getChildren()).forEach(Control::dispose);
            if (index == 0) {
                new LibraryPage(page, catalog, preview).load();
            } else {
                new ExtractorPage(page, extractors.get(index - 1), typed, preview).fit();
            }
            page.layout(true, true);
        };
        Combo source = Widgets.named("Panel from", Widgets.choice(left, sources, 0, show));
        GridDataFactory.fillDefaults().applyTo(source);
        source.moveAbove(page);
        show.accept(0);
        Widgets.later(page, page::setFocus);
        return area;
    }

    private void offer(Optional<PanelData> found) {
        panel = found;
        status.ifPresent(label -> label.setText(""));
        IntStream.of(OK, REPLACE, KEEP)
                .mapToObj(this::getButton)
                .filter(Objects::nonNull)
                .forEach(button -> button.setEnabled(found.isPresent()));
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        GridDataFactory.fillDefaults().grab(true, false).applyTo(parent);
        GridLayout row = (GridLayout) parent.getLayout();
        row.makeColumnsEqualWidth = false;
        createButton(parent, KEEP, "Keep in Library", false);
        row.numColumns++;
        status = Optional.of(Look.as(Look.Role.MUTED, Widgets.paragraph(parent, "")));
        if (canReplace) {
            createButton(parent, REPLACE, "Replace Selected", false);
        }
        createButton(parent, OK, "Add to Design", true);
        createButton(parent, CANCEL, IDialogConstants.CANCEL_LABEL, false);
        offer(panel);
    }

    @Override
    protected void buttonPressed(int id) {
        if (id != KEEP) {
            setReturnCode(id);
            close();
        } else if (panel.isPresent()
                && Messages.writing(() -> PanelLibrary.ofUser().add(List.of(panel.get())))) {
            status.ifPresent(label -> label.setText("It is in your library."));
        }
    }
}
