package org.kneepoint.ui.views;

import java.util.EnumSet;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.kneepoint.model.check.Problem;
import org.kneepoint.ui.document.DesignDocument;
import org.kneepoint.ui.document.DesignDocument.Change;
import org.kneepoint.ui.document.Run;
import org.kneepoint.ui.document.Runs;
import org.kneepoint.ui.widgets.Banner;
import org.kneepoint.ui.widgets.Messages;
import org.kneepoint.ui.widgets.Widgets;

/** What every view of a run has around it: a notice of the run's state, and advice while there is none to show. */
final class RunFrame {
    private final DesignDocument document;
    private final Banner banner;
    private final Label note;
    private final Composite body;

    RunFrame(Composite parent, DesignDocument document) {
        this.document = document;
        banner = new Banner(parent);
        note = Widgets.note(parent, "");
        body = Widgets.panel(parent, 1);
        document.listen(parent, EnumSet.of(Change.DESIGN, Change.RUNS, Change.PROGRESS), this::update);
        update();
    }

    /** Returns the panel that is shown once there is a run. It has a grid layout of one column. */
    Composite body() {
        return body;
    }

    private void update() {
        Runs runs = document.runs();
        Widgets.show(body, runs.shown().isPresent());
        Widgets.show(note, runs.shown().isEmpty());
        Banner.Offer again = new Banner.Offer("Run", runs::start);
        boolean flawed = document.problems().stream().anyMatch(Problem::isError);
        String running = "Running, " + Math.round(100 * runs.progress()) + " % done. Shift+F5 stops it.";
        note.setText(Messages.literal(
                runs.isRunning()
                        ? running
                        : flawed
                                ? "The design cannot run yet. The Problems view says what it needs."
                                : runs.failure()
                                        .filter(reason -> !runs.wasTooLong())
                                        .orElse("Press F5 to run the design.")));
        if (runs.wasTooLong()) {
            banner.show(runs.failure().orElse(""), new Banner.Offer("Run Anyway", runs::startAnyway));
        } else if (runs.shown().isEmpty()) {
            banner.hide();
        } else if (runs.isRunning()) {
            banner.show(running);
        } else if (runs.failure().isPresent()) {
            banner.show(runs.failure().get(), again);
        } else if (runs.isOutOfDate(runs.shown().get())) {
            Run run = runs.shown().get();
            banner.show(
                    runs.isVariant(run)
                            ? "This is not the design as it stands, but " + run.label() + "."
                            : "Out of date: the design or its weather has changed since this run.",
                    again);
        } else {
            banner.hide();
        }
        note.requestLayout();
    }
}
