package org.kneepoint.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.SparkFiles;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.run.Engine;
import org.kneepoint.api.sweep.Evaluator;
import org.kneepoint.plugins.Plugin;
import org.kneepoint.plugins.Plugins;

/**
 * All that a worker needs for a study.
 *
 * @param study the design with its files
 * @param plugins the user's plug-ins, by their files' names
 */
record Shipment(UUID id, byte[] study, Map<String, byte[]> plugins) implements Serializable {
    /** A worker's tasks share one evaluator, and with it the weather. */
    private static final Map<UUID, Evaluator> UNPACKED = new ConcurrentHashMap<>();

    static Shipment of(Evaluator evaluator) {
        Map<String, byte[]> files = new HashMap<>();
        for (Plugin plugin : new Plugins(Catalog.onClassPath(), Plugins.folderOfUser()).list()) {
            try {
                if (plugin.isInUse()) {
                    files.put(plugin.file().getFileName().toString(), Files.readAllBytes(plugin.file()));
                }
            } catch (IOException failure) {
                throw new UncheckedIOException(plugin.file() + " cannot be read: " + failure, failure);
            }
        }
        return new Shipment(UUID.randomUUID(), evaluator.pack(), files);
    }

    Evaluator evaluator() {
        return Objects.requireNonNull(UNPACKED.computeIfAbsent(id, key -> unpack()));
    }

    /** Spark deletes its folder of files when the application ends. */
    private Evaluator unpack() {
        Locale.setDefault(Locale.ROOT);
        try {
            Path folder = Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "kneepoint-");
            Path installed = Files.createDirectory(folder.resolve("plugins"));
            for (Map.Entry<String, byte[]> plugin : plugins.entrySet()) {
                Files.write(installed.resolve(plugin.getKey()), plugin.getValue());
            }
            Plugins catalog = new Plugins(Catalog.onClassPath(), installed);
            for (Plugin plugin : catalog.list()) {
                // That is the cluster's fault and not the case's, so it must not be kept as a result.
                if (!plugin.isInUse()) {
                    throw new IllegalStateException(
                            "The plug-in " + plugin.id() + " does not load on a worker: " + plugin.problem());
                }
            }
            return Engine.onClassPath().unpack(study, folder.resolve("study"), catalog);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
