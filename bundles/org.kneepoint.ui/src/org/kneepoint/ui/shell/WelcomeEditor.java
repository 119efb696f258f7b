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
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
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

/** The first page: a card for each job with its examples, and the ways to a design of one's own. */
public final class WelcomeEditor extends EditorPart {
    private static final String ID = "org.kneepoint.ui.welcome";
    private static final int RECENT_SHOWN = 4;
    private static final int MARGIN = 24;
    private static final int GAP = 16;
    private static final int NARROWEST_CARD = 240;
    private static final int WIDEST = 1400;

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
        GridLayoutFactory.swtDefaults().margins(MARGIN, 16).spacing(0, 14).applyTo(content);
        heading(content, "What do you want to find out?");
        Composite jobs = new Composite(content, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(jobs);
        List<Example> installed = Example.all();
        for (Job job : Job.values()) {
            addJob(jobs, job, installed);
        }
        page = jobs;
        addOwnDesigns(content);
        Runnable fit = () -> {
            fitColumns(jobs, content.getParent().getClientArea().width);
            scrolling.refit();
        };
        content.getParent().addListener(SWT.Resize, event -> fit.run());
        fit.run();
    }

    /** The cards stand in one row where they fit, and else in two or four. */
    private static void fitColumns(Composite jobs, int pageWidth) {
        int room = Math.min(WIDEST, pageWidth - 2 * MARGIN);
        int columns = room >= 4 * NARROWEST_CARD + 3 * GAP ? 4 : room >= 2 * NARROWEST_CARD + GAP ? 2 : 1;
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .equalWidth(true)
                .spacing(GAP, GAP)
                .applyTo(jobs);
        int width = Math.max(NARROWEST_CARD, (room - (columns - 1) * GAP) / columns);
        int height = 0;
        for (Control column : jobs.getChildren()) {
            GridDataFactory.fillDefaults().hint(width, SWT.DEFAULT).applyTo(column);
            height = Math.max(height, cardOf(column).computeSize(width, SWT.DEFAULT).y);
        }
        for (Control column : jobs.getChildren()) {
            GridDataFactory.fillDefaults().hint(width, height).applyTo(cardOf(column));
        }
        ((GridLayout) jobs.getParent().getLayout()).marginWidth = Math.max(MARGIN, (pageWidth - room) / 2);
    }

    private static Control cardOf(Control column) {
        return ((Composite) column).getChildren()[0];
    }

    private void addJob(Composite jobs, Job job, List<Example> installed) {
        Composite column = new Composite(jobs, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 1).applyTo(column);
        Widgets.named(
                job.question,
                new Card(column, Icons.image(job.picture), job.question, job.action, () -> begin(job, installed)));
        for (Example example : job.examples(installed)) {
            Link link = link(column, example.name(), () -> DesignInput.fromTemplate(example.file()));
            link.setToolTipText(Messages.literal(example.notes()));
            GridDataFactory.fillDefaults().indent(4, 9).hint(50, SWT.DEFAULT).applyTo(link);
            Label summary = Look.as(Look.Role.MUTED, Widgets.paragraph(column, example.summary()));
            ((GridData) summary.getLayoutData()).horizontalIndent = 4;
        }
    }

    private void begin(Job job, List<Example> installed) {
        IWorkbenchPage workbench = getSite().getPage();
        if (job == Job.SIZING) {
            NewDesignDialog.askOffGrid(workbench);
        } else {
            job.start(installed)
                    .ifPresentOrElse(
                            example -> Documents.open(workbench, DesignInput.fromTemplate(example.file())),
                            () -> Messages.error("The example is missing", "Install Kneepoint again."));
        }
    }

    private void addOwnDesigns(Composite content) {
        Composite row = new Composite(content, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(row);
        RowLayoutFactory.fillDefaults().center(true).spacing(12).applyTo(row);
        Widgets.button(row, "New Design…", () -> NewDesignDialog.ask(getSite().getPage()))
                .setImage(Icons.image("new"));
        Widgets.button(row, "Open…", () -> WindowCommands.open(getSite().getWorkbenchWindow()))
                .setImage(Icons.image("open"));
        List<Path> recent = RecentFiles.list();
        if (!recent.isEmpty()) {
            Look.as(Look.Role.MUTED, new Label(row, SWT.NONE)).setText("Recent:");
            recent.stream()
                    .limit(RECENT_SHOWN)
                    .forEach(file -> link(row, file.getFileName().toString(), () -> DesignInput.of(file))
                            .setToolTipText(Messages.literal(file.toString())));
        }
    }

    private static void heading(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(text);
        Font font = FontDescriptor.createFrom(label.getFont())
                .setHeight(17)
                .setStyle(SWT.BOLD)
                .createFont(label.getDisplay());
        label.setFont(font);
        label.addDisposeListener(event -> font.dispose());
    }

    private Link link(Composite parent, String text, Supplier<DesignInput> input) {
        Link link = Widgets.named(text, new Link(parent, SWT.NONE));
        link.setText("<a>" + Messages.literal(text).replace('<', '‹') + "</a>");
        link.addListener(SWT.Selection, event -> Documents.open(getSite().getPage(), input.get()));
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
