package org.kneepoint.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** SHA-256 of files and values, in hexadecimal. */
public final class Digests {
    private static final Map<FileStamp, String> OF_CODE = new ConcurrentHashMap<>();
    private static final ClassValue<String> OF_CLASSES = new ClassValue<>() {
        @Override
        @NonNullByDefault({})
        protected @NonNull String computeValue(Class<?> type) {
            return ofCode(type);
        }
    };

    private Digests() {}

    private static MessageDigest sha() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Takes a file's bytes. One that cannot be read gives the empty text. */
    public static String of(Path file) {
        MessageDigest digest = sha();
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file);
                OutputStream out = new DigestOutputStream(OutputStream.nullOutputStream(), digest)) {
            in.transferTo(out);
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException unreadable) {
            return "";
        }
    }

    /** Takes the jar or folder that a class came from, as it was when first asked for that class. */
    public static String ofCodeOf(Class<?> type) {
        return Objects.requireNonNull(OF_CLASSES.get(type));
    }

    private static String ofCode(Class<?> type) {
        return CodePlace.of(type)
                .map(place -> OF_CODE.computeIfAbsent(FileStamp.of(place), stamp -> ofTree(stamp.file())))
                .orElse(type.getName());
    }

    private static String ofTree(Path root) {
        try (Stream<Path> files = Files.walk(root.toRealPath())) {
            return ofValue(files.sorted().map(Digests::of).toList());
        } catch (IOException unreadable) {
            // Code that cannot be told from other code must never pass for the same.
            return UUID.randomUUID().toString();
        }
    }

    /** Takes lists, maps in any order, and the text of anything else. */
    public static String ofValue(Object value) {
        MessageDigest digest = sha();
        add(value, digest);
        return HexFormat.of().formatHex(digest.digest());
    }

    private static void add(Object value, MessageDigest digest) {
        if (value instanceof Map<?, ?> map) {
            add(
                    map.entrySet().stream()
                            .sorted(Comparator.comparing(entry -> String.valueOf(entry.getKey())))
                            .map(entry -> Arrays.asList(entry.getKey(), entry.getValue()))
                            .toList(),
                    digest);
        } else if (value instanceof List<?> list) {
            digest.update(("[" + list.size() + "]").getBytes(StandardCharsets.UTF_8));
            list.forEach(item -> add(Objects.requireNonNull(item), digest));
        } else {
            String text = value.toString();
            digest.update((text.length() + ":" + text).getBytes(StandardCharsets.UTF_8));
        }
    }
}
