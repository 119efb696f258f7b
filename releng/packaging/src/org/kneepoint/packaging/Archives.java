package org.kneepoint.packaging;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;

/** Writes what people download: a zip for Windows, and elsewhere a tar, which keeps the launcher executable. */
record Archives(Path folder, Path launchers, String version) {
    void write(Product product) throws IOException {
        String stem = "kneepoint-" + version + "-" + product.system() + "-" + product.processor();
        String app = "Kneepoint.app/Contents/";
        Map<String, byte[]> entries = read(product.home(), product.isMac() ? app + "Eclipse/" : "kneepoint/");
        if (product.isMac()) {
            String facts = Files.readString(launchers.resolve("Info.plist"))
                    .replace("@version@", version)
                    .replace("@processor@", product.processor().replace("aarch64", "arm64"));
            entries.put(app + "Info.plist", facts.getBytes(StandardCharsets.UTF_8));
            entries.put(app + "MacOS/kneepoint", Files.readAllBytes(launchers.resolve("mac-start")));
            entries.put(
                    app + "Resources/kneepoint.icns",
                    Objects.requireNonNull(entries.remove(app + "Eclipse/kneepoint.icns")));
        }
        if (product.isWindows()) {
            zip(entries, folder.resolve(stem + ".zip"));
        } else {
            tar(entries, folder.resolve(stem + ".tar.gz"));
        }
    }

    void writeRepository(Path repository) throws IOException {
        zip(read(repository, ""), folder.resolve("kneepoint-" + version + "-p2-repository.zip"));
    }

    private static Map<String, byte[]> read(Path top, String prefix) throws IOException {
        Map<String, byte[]> entries = new TreeMap<>();
        for (Path file : Folders.files(top)) {
            entries.put(prefix + Folders.nameIn(top, file), Files.readAllBytes(file));
        }
        return entries;
    }

    /** Returns the entries in their order. */
    static Map<String, byte[]> unzip(Path file) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    entries.put(entry.getName(), in.readAllBytes());
                }
            }
        }
        return entries;
    }

    /** Nearly all of it is jars, which are packed already. */
    static void zip(Map<String, byte[]> entries, Path file) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
    }

    private static void tar(Map<String, byte[]> entries, Path file) throws IOException {
        GzipParameters quick = new GzipParameters();
        quick.setCompressionLevel(Deflater.BEST_SPEED);
        try (OutputStream out = Files.newOutputStream(file);
                TarArchiveOutputStream tar = new TarArchiveOutputStream(new GzipCompressorOutputStream(out, quick))) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            for (Map.Entry<String, byte[]> content : entries.entrySet()) {
                TarArchiveEntry entry = new TarArchiveEntry(content.getKey());
                entry.setSize(content.getValue().length);
                entry.setMode(content.getKey().endsWith("/kneepoint") ? 0100755 : 0100644);
                tar.putArchiveEntry(entry);
                tar.write(content.getValue());
                tar.closeArchiveEntry();
            }
        }
    }
}
