package org.kneepoint.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.Progress;
import org.kneepoint.api.Settings;
import org.kneepoint.api.run.Outcome;
import org.kneepoint.api.sweep.Case;
import org.kneepoint.api.sweep.Evaluator;
import org.kneepoint.api.sweep.SweepRunner;

/**
 * Hands cases to a cluster in parcels of a few seconds' work. Each parcel is a job of its own, so its results are kept
 * as soon as it ends, and a slow one holds up no other.
 */
public final class SparkRunner extends AbstractContribution implements SweepRunner {
    static final String ID = "spark";

    private static final long PARCEL_NANOS = 2_000_000_000L;
    private static final int MOST_IN_PARCEL = 4096;
    private static final long POLL_NANOS = 5_000_000;

    /** An optimiser calls for each generation, and its study is sent only once. */
    private static final Map<Evaluator, Broadcast<Shipment>> SENT = new HashMap<>();

    private static Optional<JavaSparkContext> started = Optional.empty();

    private record Row(String name, Map<String, Double> figures, String failure) implements Serializable {}

    private record Job(List<Case> cases, JavaFutureAction<List<List<Row>>> rows, long began) {}

    public SparkRunner() {
        super(ID, "Apache Spark", "Runs the cases on the cluster that spark-submit names.", List.of());
    }

    private static synchronized JavaSparkContext context() {
        if (started.isEmpty()) {
            started = Optional.of(new JavaSparkContext(new SparkConf().setIfMissing("spark.app.name", "Kneepoint")));
        }
        return started.get();
    }

    static synchronized void stop() {
        started.ifPresent(JavaSparkContext::close);
    }

    private static synchronized Broadcast<Shipment> sent(Evaluator evaluator) {
        return Objects.requireNonNull(
                SENT.computeIfAbsent(evaluator, key -> context().broadcast(Shipment.of(evaluator))));
    }

    @Override
    public void run(
            Evaluator evaluator,
            List<Case> cases,
            Settings settings,
            BiConsumer<Case, List<Outcome>> results,
            Progress progress) {
        Broadcast<Shipment> shipment = sent(evaluator);
        List<Job> running = new ArrayList<>();
        int taken = 0;
        int done = 0;
        int size = 1;
        try {
            while (done < cases.size()) {
                int slots = 2 * context().defaultParallelism();
                while (running.size() < slots && taken < cases.size()) {
                    int count = Math.min(size, Math.max(1, (cases.size() - taken) / slots));
                    running.add(submit(List.copyOf(cases.subList(taken, taken + count)), shipment));
                    taken += count;
                }
                LockSupport.parkNanos(POLL_NANOS);
                for (Job job :
                        running.stream().filter(each -> each.rows().isDone()).toList()) {
                    running.remove(job);
                    deliver(job, results);
                    done += job.cases().size();
                    size = Math.max(
                            1,
                            Math.min(
                                    MOST_IN_PARCEL,
                                    System.nanoTime() - job.began() < PARCEL_NANOS
                                            ? 2 * job.cases().size()
                                            : job.cases().size() / 2));
                }
                progress.reached((double) done / cases.size());
            }
        } finally {
            running.forEach(job -> job.rows().cancel(true));
        }
    }

    private static Job submit(List<Case> cases, Broadcast<Shipment> shipment) {
        List<Map.Entry<Integer, List<String>>> plain = new ArrayList<>();
        cases.forEach(one -> plain.add(new AbstractMap.SimpleEntry<>(one.index(), new ArrayList<>(one.values()))));
        return new Job(
                cases,
                context()
                        .parallelize(plain, 1)
                        .map(one -> evaluate(new Case(one.getKey(), one.getValue()), shipment.value()))
                        .collectAsync(),
                System.nanoTime());
    }

    private static List<Row> evaluate(Case one, Shipment shipment) {
        return new ArrayList<>(shipment.evaluator().evaluate(one, Progress.IGNORED).stream()
                .map(outcome -> new Row(outcome.name(), new LinkedHashMap<>(outcome.figures()), outcome.failure()))
                .toList());
    }

    private static void deliver(Job job, BiConsumer<Case, List<Outcome>> results) {
        try {
            List<List<Row>> rows = job.rows().get();
            for (int i = 0; i < rows.size(); i++) {
                results.accept(
                        job.cases().get(i),
                        rows.get(i).stream()
                                .map(row -> new Outcome(row.name(), row.figures(), row.failure()))
                                .toList());
            }
        } catch (ExecutionException | InterruptedException failure) {
            throw new UncheckedIOException(
                    "Spark gave up. The finished cases are kept, so submit the study again. "
                            + String.valueOf(failure.getMessage())
                                    .lines()
                                    .findFirst()
                                    .orElse(""),
                    new IOException(failure));
        }
    }
}
