package org.kneepoint.ui.document;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.kneepoint.api.BadInputException;
import org.kneepoint.simulation.plant.Plant;
import org.kneepoint.simulation.plant.WeatherPlan;
import org.kneepoint.simulation.run.IdealRun;
import org.kneepoint.simulation.run.RunResult;

/** Reads the weather and simulates, off the UI thread. It works on a plant, so the design may change meanwhile. */
final class RunJob extends Job {
    private static final int TICKS = 1000;

    private final Plant plant;
    private final WeatherPlan weather;
    private final Display display = Display.getCurrent();
    private final DoubleConsumer progress;
    private final Consumer<RunResult> success;
    private final Consumer<String> failure;
    private volatile boolean stopped;
    private int ticksDone;

    /** The three listeners are called on the UI thread, and not at all once the job is stopped. */
    RunJob(
            Plant plant,
            WeatherPlan weather,
            DoubleConsumer progress,
            Consumer<RunResult> success,
            Consumer<String> failure) {
        super("Running " + plant.name());
        this.plant = plant;
        this.weather = weather;
        this.progress = progress;
        this.success = success;
        this.failure = failure;
    }

    void stop() {
        stopped = true;
        cancel();
    }

    @Override
    @NonNullByDefault({})
    protected IStatus run(IProgressMonitor monitor) {
        monitor.beginTask(getName(), TICKS);
        try {
            RunResult result = IdealRun.run(plant, weather.load(), true, share -> advance(monitor, share));
            report(() -> success.accept(result));
        } catch (CancellationException cancelled) {
            report(() -> failure.accept(Runs.STOPPED));
            return Status.CANCEL_STATUS;
        } catch (BadInputException refused) {
            report(() -> failure.accept(refused.getMessage()));
        } catch (OutOfMemoryError full) {
            report(() -> failure.accept(
                    "There is not enough memory for this run's traces. Use longer steps or a shorter duration."));
        } catch (RuntimeException unexpected) {
            Platform.getLog(RunJob.class).error("A run failed.", unexpected);
            report(() -> failure.accept("The run failed: " + unexpected));
        }
        return Status.OK_STATUS;
    }

    private void advance(IProgressMonitor monitor, double share) {
        if (monitor.isCanceled()) {
            throw new CancellationException();
        }
        int ticks = (int) (share * TICKS);
        if (ticks >= ticksDone + TICKS / 100) {
            monitor.worked(ticks - ticksDone);
            ticksDone = ticks;
            report(() -> progress.accept(share));
        }
    }

    private void report(Runnable news) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (!stopped) {
                    news.run();
                }
            });
        }
    }
}
