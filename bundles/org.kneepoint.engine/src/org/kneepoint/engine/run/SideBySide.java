package org.kneepoint.engine.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import org.kneepoint.api.Progress;

/** Does one job for each of a few items on several threads, with one measure of progress. */
public final class SideBySide {
    private SideBySide() {}

    public static int cores() {
        return Runtime.getRuntime().availableProcessors();
    }

    /**
     * Returns the results in the items' order. The first job to fail stops the others, and its failure is thrown.
     *
     * @param progress hears from one thread at a time
     */
    public static <T, R> List<R> run(List<T> items, int threads, Progress progress, BiFunction<T, Progress, R> job) {
        // What each thread has done, so that a report of progress costs no more with many items.
        double[] done = new double[Math.max(1, Math.min(threads, items.size()))];
        AtomicInteger started = new AtomicInteger();
        Map<Integer, R> results = new ConcurrentSkipListMap<>();
        Queue<Throwable> failures = new ConcurrentLinkedQueue<>();
        AtomicInteger taken = new AtomicInteger();
        Runnable worker = () -> {
            int own = started.getAndIncrement();
            for (int i = taken.getAndIncrement(); i < items.size() && failures.isEmpty(); i = taken.getAndIncrement()) {
                double earlier = done[own];
                try {
                    results.put(i, job.apply(items.get(i), share -> {
                        if (!failures.isEmpty()) {
                            throw new CancellationException();
                        }
                        synchronized (done) {
                            done[own] = earlier + share;
                            progress.reached(Arrays.stream(done).sum() / items.size());
                        }
                    }));
                } catch (RuntimeException | Error failure) {
                    failures.add(failure);
                }
            }
        };
        List<CompletableFuture<Void>> helpers = new ArrayList<>();
        for (int i = 1; i < done.length; i++) {
            helpers.add(CompletableFuture.runAsync(worker, SideBySide::onNewThread));
        }
        worker.run();
        helpers.forEach(CompletableFuture::join);
        for (Throwable failure : failures) {
            if (failure instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) failure;
        }
        return List.copyOf(results.values());
    }

    private static void onNewThread(Runnable work) {
        Thread thread = new Thread(work, "Kneepoint worker");
        thread.setDaemon(true);
        thread.start();
    }
}
