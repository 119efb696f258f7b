package org.kneepoint.ui.panels.offgrid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.kneepoint.api.BadInputException;
import org.kneepoint.assembly.offgrid.Appliance;
import org.kneepoint.assembly.offgrid.OffGridSystem;
import org.kneepoint.assembly.offgrid.Questions;
import org.kneepoint.assembly.offgrid.Questions.Step;
import org.kneepoint.model.Design;
import org.kneepoint.ui.document.DesignInput;
import org.kneepoint.ui.widgets.Look;
import org.kneepoint.ui.widgets.Messages;
import org.kneepoint.ui.widgets.Widgets;

/** Asks about a new off-grid system in five steps, and says under each what comes of the answers. */
final class NewSystemDialog extends Dialog {
    private static final int BACK = IDialogConstants.BACK_ID;
    private static final int NEXT = IDialogConstants.NEXT_ID;
    private static final int FOOT_HEIGHT = 70;
    private static final List<String> HEADINGS = List.of(
            "Where will it stand?",
            "What must it supply?",
            "Which panels?",
            "Which battery?",
            "Which controller and inverter?");

    private @Nullable Steps steps;
    private Optional<Design> made = Optional.empty();

    private NewSystemDialog(Shell parent) {
        super(parent);
    }

    static Optional<Design> ask(Shell parent) {
        NewSystemDialog dialog = new NewSystemDialog(parent);
        dialog.open();
        return dialog.made;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    protected Control createContents(Composite parent) {
        Control contents = super.createContents(parent);
        Optional.ofNullable(steps).ifPresent(Steps::begin);
        return contents;
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText("New Off-Grid System");
        Composite area = (Composite) super.createDialogArea(parent);
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .extendedMargins(11, 11, 7, -5)
                .spacing(0, 10)
                .applyTo(area);
        GridDataFactory.fillDefaults().grab(true, true).hint(860, 560).applyTo(area);
        steps = new Steps(area);
        return area;
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, CANCEL, IDialogConstants.CANCEL_LABEL, false);
        createButton(parent, BACK, "&Back", false);
        createButton(parent, NEXT, "&Next", true);
    }

    @Override
    protected void buttonPressed(int id) {
        if (id == CANCEL) {
            cancelPressed();
        } else {
            Optional.ofNullable(steps).ifPresent(id == NEXT ? Steps::next : Steps::back);
        }
    }

    /** An error names a question by its label and its id, and here there are only labels. */
    private static String withoutIds(String message) {
        return Stream.concat(Questions.all().stream(), Appliance.PARAMETERS.stream())
                .map(question -> " (" + question.id() + ")")
                .reduce(message, (text, id) -> text.replace(id, ""));
    }

    private final class Steps {
        private final Answers answers;
        private final Label heading;
        private final Label progress;
        private final Label outcome;
        private final Label problem;
        private final Preview preview;
        private final List<Composite> holders = new ArrayList<>();
        private final List<StepPage> pages = new ArrayList<>();
        private int index;
        private String atFault = "";

        /** Next was pressed while the weather was still being worked out. */
        private boolean waiting;

        /** Until something has been tried on a page, what it lacks is a request and not an error. */
        private boolean touched;

        Steps(Composite area) {
            answers = new Answers(area, this::update);
            heading = new Label(area, SWT.NONE);
            heading.setFont(JFaceResources.getHeaderFont());
            GridDataFactory.fillDefaults().grab(true, false).applyTo(heading);
            progress = Look.as(Look.Role.MUTED, new Label(area, SWT.NONE));
            for (Step step : Step.values()) {
                Composite holder = Widgets.panel(area, 1);
                GridDataFactory.fillDefaults()
                        .grab(true, !hasPreview(step))
                        .span(2, 1)
                        .hint(50, SWT.DEFAULT)
                        .applyTo(holder);
                holders.add(holder);
                pages.add(
                        step == Step.APPLIANCES
                                ? new AppliancesPage(holder, answers)
                                : new QuestionsPage(holder, step.questions(), answers));
            }
            preview = new Preview(area);
            GridDataFactory.fillDefaults().span(2, 1).applyTo(new Label(area, SWT.SEPARATOR | SWT.HORIZONTAL));
            Composite foot = Widgets.panel(area, 1);
            GridDataFactory.fillDefaults().span(2, 1).hint(50, FOOT_HEIGHT).applyTo(foot);
            outcome = Widgets.named("Outcome", Widgets.paragraph(foot, ""));
            problem = Look.as(Look.Role.ERROR, Widgets.named("Problem", Widgets.paragraph(foot, "")));
        }

        /** There is a system to run once its place and its appliances are known. */
        private static boolean hasPreview(Step step) {
            return step.compareTo(Step.APPLIANCES) > 0;
        }

        private Step step() {
            return Step.values()[index];
        }

        void begin() {
            answers.loadPlace();
            show(0);
        }

        private void show(int page) {
            index = page;
            waiting = false;
            touched = false;
            heading.setText(HEADINGS.get(index));
            progress.setText("Step " + (index + 1) + " of " + pages.size());
            holders.forEach(holder -> Widgets.show(holder, holder == holders.get(index)));
            preview.setShown(hasPreview(step()));
            getButton(BACK).setEnabled(index > 0);
            getButton(NEXT).setText(isLast() ? "&Finish" : "&Next");
            update();
            pages.get(index).setFocus("");
        }

        private boolean isLast() {
            return index == pages.size() - 1;
        }

        private void update() {
            pages.get(index).update();
            if (answers.isLoading()) {
                say("Working out the weather…", false);
            } else if (waiting) {
                next();
            } else {
                review();
            }
        }

        /** Says what comes of the answers so far, and returns whether they will do. */
        private boolean review() {
            try {
                OffGridSystem system = answers.system();
                say(String.join(" ", system.explain(step())), false);
                preview.follow(Optional.of(system).filter(any -> hasPreview(step())));
                touched = true;
                return true;
            } catch (BadInputException refused) {
                say(withoutIds(refused.getMessage()), touched);
                atFault = refused.parameterId().orElse("");
                preview.follow(Optional.empty());
                return false;
            }
        }

        private void say(String text, boolean isProblem) {
            Label label = isProblem ? problem : outcome;
            label.setText(Messages.literal(text));
            // It grows only for a long text, so that the page does not jump with each key.
            Composite foot = label.getParent();
            ((GridData) foot.getLayoutData()).heightHint =
                    Math.max(FOOT_HEIGHT, label.computeSize(Math.max(400, foot.getSize().x), SWT.DEFAULT).y);
            Widgets.show(problem, isProblem);
            Widgets.show(outcome, !isProblem);
            heading.getParent().layout(true, true);
        }

        void back() {
            show(index - 1);
        }

        void next() {
            touched = true;
            waiting = answers.isLoading();
            if (waiting) {
                return;
            }
            if (!review()) {
                pages.get(index).setFocus(atFault);
            } else if (isLast()) {
                finish();
            } else {
                show(index + 1);
            }
        }

        private void finish() {
            try {
                made = Optional.of(answers.system().design(DesignInput.UNSAVED_ANCHOR));
                close();
            } catch (BadInputException refused) {
                say(refused.getMessage(), true);
            }
        }
    }
}
