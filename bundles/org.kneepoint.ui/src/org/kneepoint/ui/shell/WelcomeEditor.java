package org.kneepoint.ui.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.kneepoint.ui.document.DesignInput;
import org.kneepoint.ui.document.Documents;
import org.kneepoint.ui.document.RecentFiles;
import org.kneepoint.ui.widgets.Icons;
import org.kneepoint.ui.widgets.Look;
import org.kneepoint.ui.widgets.Messages;
import org.kneepoint.ui.widgets.ScrollingPanel;
import org.kneepoint.ui.widgets.Widgets;

/** The first page: the examples, and the ways to a design of one's own. */
public final class WelcomeEditor extends EditorPart {
    private static final String ID = "org.kneepoint.ui.welcome";
    private static final int RECENT_SHOWN = 4;

    private @Nullable Control page;

    static void open(IWorkbenchPage page) {
        try {
            page.openEditor(Input.ONLY, ID);
        } catch (PartInitException failure) {
            Messages.error("The welcome page cannot be shown", failure.getMessage());
        }
    }

    @Override
    @NonNullByDefault({})
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        ScrollingPanel scrolling = new ScrollingPanel(parent);
        Composite content = scrolling.content();
        page = content;
        GridLayoutFactory.swtDefaults().margins(24, 14).spacing(0, 2).applyTo(content);
        heading(content, "Kneepoint", 17, 0);
        Look.as(
                Look.Role.MUTED,
                Widgets.paragraph(content, "Wire panels, converters and loads, and see what they harvest."));
        Composite buttons = new Composite(content, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(0, 6).applyTo(buttons);
        Widgets.button(
                        buttons,
                        "New Design…",
                        () -> NewDesignDialog.ask(getSite().getPage()))
                .setImage(Icons.image("new"));
        Widgets.button(buttons, "Open…", () -> WindowCommands.open(getSite().getWorkbenchWindow()))
                .setImage(Icons.image("open"));
        List<Path> recent = RecentFiles.list();
        if (!recent.isEmpty()) {
            heading(content, "Recent", 11, 6);
            recent.stream()
                    .limit(RECENT_SHOWN)
                    .forEach(file -> link(content, file.getFileName().toString(), () -> DesignInput.of(file))
                            .setToolTipText(Messages.literal(file.toString())));
        }
        heading(content, "Examples", 11, 6);
        for (Example example : Example.all()) {
            link(content, example.name(), () -> DesignInput.fromTemplate(example.file()));
            Look.as(Look.Role.MUTED, Widgets.paragraph(content, example.notes()));
        }
        scrolling.refit();
    }

    private static void heading(Composite parent, String text, int points, int above) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(text);
        Font font = FontDescriptor.createFrom(label.getFont())
                .setHeight(points)
                .setStyle(SWT.BOLD)
                .createFont(label.getDisplay());
        label.setFont(font);
        label.addDisposeListener(event -> font.dispose());
        GridDataFactory.swtDefaults().indent(0, above).applyTo(label);
    }

    private Link link(Composite parent, String text, Supplier<DesignInput> input) {
        Link link = Widgets.named(text, new Link(parent, SWT.NONE));
        link.setText("<a>" + Messages.literal(text).replace('<', '‹') + "</a>");
        link.addListener(SWT.Selection, event -> Documents.open(getSite().getPage(), input.get()));
        GridDataFactory.swtDefaults().indent(0, 4).applyTo(link);
        return link;
    }

    @Override
    public void setFocus() {
        Optional.ofNullable(page).ifPresent(Control::setFocus);
    }

    @Override
    public void doSave(@Nullable IProgressMonitor monitor) {
        // The page is never dirty.
    }

    @Override
    public void doSaveAs() {
        // Nor can it be saved under a name.
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @NonNullByDefault({})
    private enum Input implements IEditorInput {
        ONLY;

        @Override
        public boolean exists() {
            return false;
        }

        @Override
        public ImageDescriptor getImageDescriptor() {
            return Icons.descriptor("kneepoint");
        }

        @Override
        public String getName() {
            return "Welcome";
        }

        @Override
        public IPersistableElement getPersistable() {
            return null;
        }

        @Override
        public String getToolTipText() {
            return "Welcome";
        }

        @Override
        public <T> T getAdapter(Class<T> adapter) {
            return null;
        }
    }
}
