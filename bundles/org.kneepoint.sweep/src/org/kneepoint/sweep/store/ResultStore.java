package org.kneepoint.sweep.store;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.CRC32;
import org.kneepoint.api.run.Outcome;

/**
 * A study's results, in a file that only grows. Each record is its length, its CRC-32 and its bytes, written at once,
 * so a kill can tear only the last. A record holds a list of keys, or a case whose rows refer to such lists. Only
 * where each case lies is held in memory.
 */
public final class ResultStore implements AutoCloseable {
    private static final int KEYS = -1;
    private static final int FAILED = -1;
    private static final int HEAD = 2 * Integer.BYTES;
    private static final int LONGEST_REASON = 2000;
    private static final int LONGEST_RECORD = 1 << 24;

    private final Path path;
    private final Optional<RandomAccessFile> file;
    private final List<List<String>> keyLists = new ArrayList<>();

    /** For each list of keys, the first row that has it, so that the columns do not depend on the order of arrival. */
    private final Map<Integer, Long> firstRows = new HashMap<>();

    /** One more than the position of each case's record, or 0. */
    private long[] places = new long[0];

    /** The case that was read last. Each of its rows asks for it, and it may have thousands. */
    private Map<Integer, List<Outcome>> last = Map.of();

    private long end;
    private int count;
    private int failures;

    private ResultStore(Path path, boolean writing) throws IOException {
        this.path = path;
        file = writing || Files.isReadable(path)
                ? Optional.of(new RandomAccessFile(path.toFile(), writing ? "rw" : "r"))
                : Optional.empty();
        if (file.isPresent()) {
            scan();
            if (writing) {
                file.get().setLength(end);
            }
        }
    }

    /** Opens whatever there is of a file, which another process may be adding to. */
    public static ResultStore read(Path path) {
        try {
            return new ResultStore(path, false);
        } catch (IOException failure) {
            throw failed(path, failure);
        }
    }

    /** Opens a file that the caller has claimed, and drops a torn end, or with {@code afresh} everything. */
    public static ResultStore write(Path path, boolean afresh) {
        try {
            if (afresh) {
                Files.deleteIfExists(path);
            }
            return new ResultStore(path, true);
        } catch (IOException failure) {
            throw failed(path, failure);
        }
    }

    private static UncheckedIOException failed(Path path, IOException failure) {
        return new UncheckedIOException(
                path + ": the study's results cannot be kept or read: " + failure.getMessage(), failure);
    }

    private void scan() throws IOException {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(path), 1 << 16))) {
            for (byte[] head = in.readNBytes(HEAD); head.length == HEAD; head = in.readNBytes(HEAD)) {
                ByteBuffer numbers = ByteBuffer.wrap(head);
                int length = numbers.getInt();
                byte[] body = in.readNBytes(length < 0 || length > LONGEST_RECORD ? 0 : length);
                if (body.length == 0 || body.length < length || numbers.getInt() != checksum(body)) {
                    return;
                }
                index(body);
            }
        }
    }

    private static int checksum(byte[] body) {
        CRC32 crc = new CRC32();
        crc.update(body);
        return (int) crc.getValue();
    }

    private void index(byte[] body) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(body));
        int index = in.readInt();
        int size = in.readInt();
        if (index == KEYS) {
            List<String> keys = new ArrayList<>();
            while (keys.size() < size) {
                keys.add(in.readUTF());
            }
            keyLists.add(keys);
        } else {
            for (int row = 0; row < size; row++) {
                int keys = in.readInt();
                failures += keys == FAILED ? 1 : 0;
                firstRows.merge(keys, (long) index * size + row, Math::min);
            }
            places = index < places.length ? places : Arrays.copyOf(places, index + index / 2 + 16);
            places[index] = end + 1;
            count++;
        }
        end += HEAD + body.length;
    }

    private void append(ByteArrayOutputStream bytes) throws IOException {
        byte[] body = bytes.toByteArray();
        file.orElseThrow().seek(end);
        file.orElseThrow()
                .write(ByteBuffer.allocate(HEAD + body.length)
                        .putInt(body.length)
                        .putInt(checksum(body))
                        .put(body)
                        .array());
        index(body);
    }

    /** Keeps a case, unless a runner has handed it in before. */
    public synchronized void put(int index, List<Outcome> outcomes) {
        if (has(index)) {
            return;
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeInt(index);
            out.writeInt(outcomes.size());
            for (Outcome outcome : outcomes) {
                out.writeInt(
                        outcome.failed()
                                ? FAILED
                                : numberOf(List.copyOf(outcome.figures().keySet())));
            }
            for (Outcome outcome : outcomes) {
                out.writeUTF(outcome.failure()
                        .substring(0, Math.min(LONGEST_REASON, outcome.failure().length())));
                for (double figure :
                        outcome.failed() ? List.<Double>of() : outcome.figures().values()) {
                    out.writeDouble(figure);
                }
            }
            append(bytes);
        } catch (IOException failure) {
            throw failed(path, failure);
        }
    }

    private int numberOf(List<String> keys) throws IOException {
        if (!keyLists.contains(keys)) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            DataOutputStream out = new DataOutputStream(bytes);
            out.writeInt(KEYS);
            out.writeInt(keys.size());
            for (String key : keys) {
                out.writeUTF(key);
            }
            append(bytes);
        }
        return keyLists.indexOf(keys);
    }

    public synchronized boolean has(int index) {
        return index < places.length && places[index] > 0;
    }

    /** Returns the outcomes of a case that it has, given the rows' names. */
    synchronized List<Outcome> get(int index, List<String> names) {
        if (!last.containsKey(index)) {
            last = Map.of(index, readCase(index, names));
        }
        return Objects.requireNonNull(last.get(index));
    }

    private List<Outcome> readCase(int index, List<String> names) {
        try {
            byte[] head = new byte[HEAD];
            file.orElseThrow().seek(places[index] - 1);
            file.orElseThrow().readFully(head);
            byte[] body = new byte[ByteBuffer.wrap(head).getInt()];
            file.orElseThrow().readFully(body);
            ByteBuffer numbers = ByteBuffer.wrap(body, HEAD, Integer.BYTES * names.size());
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(body, numbers.limit(), body.length));
            List<Outcome> outcomes = new ArrayList<>();
            for (String name : names) {
                int keys = numbers.getInt();
                String failure = in.readUTF();
                Map<String, Double> figures = new LinkedHashMap<>();
                for (String key : keys == FAILED ? List.<String>of() : keyLists.get(keys)) {
                    figures.put(key, in.readDouble());
                }
                outcomes.add(new Outcome(name, figures, failure));
            }
            return outcomes;
        } catch (IOException failure) {
            throw failed(path, failure);
        }
    }

    /** Returns the key of every figure that some row has. */
    synchronized List<String> keys() {
        return firstRows.entrySet().stream()
                .filter(entry -> entry.getKey() != FAILED)
                .sorted(Map.Entry.comparingByValue())
                .flatMap(entry -> keyLists.get(entry.getKey()).stream())
                .distinct()
                .toList();
    }

    synchronized int finishedCases() {
        return count;
    }

    synchronized int failedRows() {
        return failures;
    }

    @Override
    public synchronized void close() {
        try {
            if (file.isPresent()) {
                file.get().close();
            }
        } catch (IOException failure) {
            throw failed(path, failure);
        }
    }
}
