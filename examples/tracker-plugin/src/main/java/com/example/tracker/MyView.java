package com.example.tracker;

import jakarta.inject.Inject;
import java.util.concurrent.CompletableFuture;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.kneepoint.api.run.Experiment;
import org.kneepoint.api.run.OpenDesigns;

/** Scores the tracker on the open design's panel. The workbench lists it in the View menu. */
public final class MyView {
    private final Label result;

    @Inject
    public MyView(Composite parent, OpenDesigns designs) {
        parent.setLayout(new GridLayout());
        Button button = new Button(parent, SWT.PUSH);
        button.setText("Score My Tracker");
        result = new Label(parent, SWT.WRAP);
        result.setLayoutData(new GridData(GridData.FILL_BOTH));
        button.addListener(
                SWT.Selection,
                event -> designs.active().ifPresentOrElse(this::score, () -> result.setText("Open a design first.")));
    }

    private void score(Experiment design) {
        Display display = result.getDisplay();
        CompletableFuture.supplyAsync(() -> design.score("my-tracker"))
                .handle((score, failure) -> failure != null
                        ? failure.getCause().getMessage()
                        : "On ramps it harvests %.2f %%.".formatted(100 * score.figure("dynamic")))
                .thenAcceptAsync(
                        text -> {
                            if (!result.isDisposed()) {
                                result.setText(text);
                            }
                        },
                        display);
    }
}
