package org.kneepoint.ui.widgets;

import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Progress;
import org.kneepoint.api.SimulationException;

/** Long work as a job off the UI thread, which reports its progress and can be stopped. */
public final class Task<T> extends Job {
    private static final int TICKS = 1000;

    private final Function<Progress, T> work;
    private final Display display = Display.getCurrent();
    private final DoubleConsumer progress;
    private final Consumer<T> success;
    private final Consumer<String> failure;
    private volatile boolean stopped;
    private int ticksDone;

    /** The three listeners are called on the UI thread, and not at all once the task is stopped. */
    public Task(
            String name,
            Function<Progress, T> work,
            DoubleConsumer progress,
            Consumer<T> success,
            Consumer<String> failure) {
        super(name);
        this.work = work;
        this.progress = progress;
        this.success = success;
        this.failure = failure;
    }

    public void stop() {
        stopped = true;
        cancel();
    }

    @Override
    @NonNullByDefault({})
    protected IStatus run(IProgressMonitor monitor) {
        monitor.beginTask(getName(), TICKS);
        try {
            T result = work.apply(share -> advance(monitor, share));
            report(() -> success.accept(result));
        } catch (CancellationException cancelled) {
            report(() -> failure.accept("It was stopped."));
            return Status.CANCEL_STATUS;
        } catch (BadInputException | SimulationException | UncheckedIOException refused) {
            report(() -> failure.accept(String.valueOf(refused.getMessage())));
        } catch (OutOfMemoryError full) {
            report(() ->
                    failure.accept("There is not enough memory for this. Use longer steps or a shorter duration."));
        } catch (RuntimeException | LinkageError unexpected) {
            Platform.getLog(Task.class).error(getName() + " failed.", unexpected);
            report(() -> failure.accept("It failed: " + unexpected));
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
