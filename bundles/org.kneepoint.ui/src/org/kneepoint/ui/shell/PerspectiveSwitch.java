package org.kneepoint.ui.shell;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.menus.UIElement;
import org.eclipse.ui.services.IEvaluationService;
import org.kneepoint.model.check.Problem;
import org.kneepoint.ui.document.DesignDocument;
import org.kneepoint.ui.document.Documents;
import org.kneepoint.ui.widgets.Look;
import org.kneepoint.ui.widgets.Views;
import org.kneepoint.ui.widgets.Widgets;

/**
 * Shows the perspective of the design that is in front. A design gets the one that fits as it opens, and from then on
 * only the user changes it. It is kept with the design's tab, and so outlasts a restart.
 */
final class PerspectiveSwitch {
    private static final String KEY = "org.kneepoint.perspective";

    private final IWorkbenchWindow window;
    private final Map<Perspective, Choice> choices = new EnumMap<>(Perspective.class);
    private boolean switching;

    PerspectiveSwitch(IWorkbenchWindow window) {
        this.window = window;
        for (Perspective each : Perspective.ofDesigns()) {
            Choice choice = new Choice(each);
            choices.put(each, choice);
            window.getService(IHandlerService.class).activateHandler(each.id(), choice);
        }
    }

    /** Call this once the last layout is back. */
    void start() {
        window.getPartService().addPartListener(new FrontListener());
        tidy();
        follow();
    }

    /** Shows a run's result, or the reason that there can be none, unless the user is looking at another view of it. */
    void showRunOf(DesignDocument document) {
        IWorkbenchPage page = window.getActivePage();
        if (document.problems().stream().anyMatch(Problem::isError)) {
            Views.show(page, DesignPerspective.PROBLEMS, IWorkbenchPage.VIEW_VISIBLE);
            return;
        }
        boolean watching = Stream.of(
                        DesignPerspective.ENERGY,
                        DesignPerspective.SCOPE,
                        DesignPerspective.LOG,
                        DesignPerspective.RUNS)
                .flatMap(id -> Stream.ofNullable(page.findView(id)))
                .anyMatch(page::isPartVisible);
        if (!watching) {
            if (present() == Perspective.DRAWING) {
                choose(Perspective.fitting(document));
            }
            Views.show(page, present().viewOfRun(document), IWorkbenchPage.VIEW_VISIBLE);
        }
    }

    private Perspective present() {
        return Optional.ofNullable(window.getActivePage())
                .map(IWorkbenchPage::getPerspective)
                .flatMap(shown -> Perspective.withId(shown.getId()))
                .orElse(Perspective.WELCOME);
    }

    /** Returns what is saved with the tab in front. */
    private Map<String, String> tabState() {
        return window.getActivePage()
                .getActiveEditor()
                .getSite()
                .getService(MPart.class)
                .getPersistedState();
    }

    private void choose(Perspective chosen) {
        tabState().put(KEY, chosen.id());
        follow();
    }

    private void follow() {
        if (switching || window.getWorkbench().isClosing()) {
            return;
        }
        Optional<DesignDocument> design = Documents.active(window);
        switching = true;
        try {
            design.ifPresentOrElse(this::showPerspectiveOf, this::showWelcome);
        } finally {
            switching = false;
        }
        choices.values().forEach(choice -> choice.refresh(design.isPresent()));
        window.getService(IEvaluationService.class).requestEvaluation(KEY);
    }

    private void showPerspectiveOf(DesignDocument design) {
        Optional<Perspective> kept = Perspective.withId(tabState().getOrDefault(KEY, ""));
        Perspective wanted = kept.orElseGet(() -> Perspective.fitting(design));
        tabState().put(KEY, wanted.id());
        show(wanted);
        if (kept.isEmpty()) {
            Views.show(window.getActivePage(), wanted.firstView(design), IWorkbenchPage.VIEW_VISIBLE);
        }
    }

    /** Closing the last design leads to the welcome page, not to an empty window. */
    private void showWelcome() {
        IWorkbenchPage page = window.getActivePage();
        boolean wasLast = present() != Perspective.WELCOME && page.getEditorReferences().length == 0;
        show(Perspective.WELCOME);
        if (wasLast) {
            WelcomeEditor.open(page);
        }
    }

    private void show(Perspective wanted) {
        if (wanted == present()) {
            return;
        }
        IWorkbenchPage page = window.getActivePage();
        IEditorPart editor = page.getActiveEditor();
        page.setPerspective(window.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(wanted.id()));
        tidy();
        if (editor != null) {
            page.activate(editor);
            // It loses the focus as it moves, and can take it again only once it has been laid out.
            Widgets.later(window.getShell(), () -> {
                if (page.getActivePart() == editor) {
                    editor.setFocus();
                }
            });
        }
    }

    private void tidy() {
        IWorkbenchPage page = window.getActivePage();
        if (present() == Perspective.WELCOME) {
            Stream.of(page.getViewReferences()).forEach(page::hideView);
        } else if (page.findViewReference(DesignPerspective.PROBLEMS) != null) {
            // Its tab counts the problems, so it must run even while it is behind another.
            Views.show(page, DesignPerspective.PROBLEMS, IWorkbenchPage.VIEW_CREATE);
        }
    }

    /** An editor is brought to the top before it is active, which is too early to move it. */
    @NonNullByDefault({})
    private final class FrontListener implements IPartListener2 {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
            follow();
        }

        @Override
        public void partClosed(IWorkbenchPartReference part) {
            Widgets.later(window.getShell(), PerspectiveSwitch.this::follow);
        }
    }

    /** A perspective's button, menu entry and key. */
    private final class Choice extends AbstractHandler implements IElementUpdater {
        private final Perspective perspective;

        Choice(Perspective perspective) {
            this.perspective = perspective;
        }

        void refresh(boolean possible) {
            setBaseEnabled(possible);
            window.getService(ICommandService.class).refreshElements(perspective.id(), null);
            // On the tool bar's own colour, a pressed button hardly differs from the others.
            MUIElement button = window.getService(EModelService.class)
                    .find(perspective.id() + ".button", window.getService(MWindow.class));
            if (button != null && button.getWidget() instanceof ToolItem item) {
                Look.change(perspective == present() ? Look.Role.CHOSEN : Look.Role.PLAIN, item);
            }
        }

        @Override
        public @Nullable Object execute(@Nullable ExecutionEvent event) {
            choose(perspective);
            return null;
        }

        @Override
        @NonNullByDefault({})
        public void updateElement(UIElement element, @SuppressWarnings("rawtypes") Map parameters) {
            element.setChecked(perspective == present());
        }
    }
}
