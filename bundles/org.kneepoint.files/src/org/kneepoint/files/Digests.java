package org.kneepoint.files;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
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

/** SHA-256 of files and values, in hexadecimal. */
public final class Digests {
    private static final Map<String, String> OF_CODE = new ConcurrentHashMap<>();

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

    /** Takes the jar or folder that a class came from, as it was when first asked for. */
    public static String ofCodeOf(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        URL location = source == null ? null : source.getLocation();
        if (location == null) {
            return type.getName();
        }
        return Objects.requireNonNull(OF_CODE.computeIfAbsent(location.toString(), key -> ofTree(fileOf(location))));
    }

    /** The JDK escapes a location and Equinox does not. */
    private static Path fileOf(URL location) {
        File plain = new File(location.getPath());
        return (plain.exists()
                        ? plain
                        : new File(URLDecoder.decode(location.getPath().replace("+", "%2B"), StandardCharsets.UTF_8)))
                .toPath();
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
