package org.kneepoint.sweep.run;

import com.google.gson.Gson;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.extraction.PanelData;
import org.kneepoint.api.sweep.Evaluator;
import org.kneepoint.model.Design;
import org.kneepoint.model.file.DesignFile;
import org.kneepoint.model.file.WeatherPath;
import org.kneepoint.model.parts.Declarations;
import org.kneepoint.sweep.plan.CaseEdits;

/** A workload and its files as one zip archive. Each file keeps its name, which messages use, in a folder of its own. */
final class Parcel {
    private static final String CONTENTS = "contents.json";

    private record Contents(
            String design,
            List<String> paths,
            Map<String, PanelData> panels,
            List<String> names,
            boolean scores,
            Map<String, String> files) {}

    private Parcel() {}

    static byte[] pack(Workload work, Path designFile) {
        Map<Path, String> entries = new LinkedHashMap<>();
        UnaryOperator<String> include = text -> {
            Path file = WeatherPath.resolve(text, designFile).orElseThrow();
            entries.putIfAbsent(file, entries.size() + "/" + file.getFileName());
            return entries.getOrDefault(file, text);
        };
        Design design = EcoreUtil.copy(work.design());
        WeatherPath.rename(design, include);
        Map<String, String> files = new LinkedHashMap<>();
        work.files().forEach((text, local) -> files.put(text, include.apply(local)));
        Contents contents = new Contents(
                DesignFile.toXml(design),
                work.edits().paths(),
                work.edits().panels(),
                work.names(),
                work.scores(),
                files);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(CONTENTS));
            zip.write(new Gson().toJson(contents).getBytes(StandardCharsets.UTF_8));
            for (Map.Entry<Path, String> entry : entries.entrySet()) {
                if (Files.isRegularFile(entry.getKey())) {
                    zip.putNextEntry(new ZipEntry(entry.getValue()));
                    Files.copy(entry.getKey(), zip);
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException("The study's files could not be packed: " + failure, failure);
        }
        return bytes.toByteArray();
    }

    static Evaluator unpack(byte[] packed, Path folder, Catalog catalog) {
        Path root = folder.toAbsolutePath().normalize();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(packed))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Path file = root.resolve(entry.getName()).normalize();
                if (!file.startsWith(root)) {
                    throw new IOException(entry.getName() + " lies outside the folder");
                }
                Files.createDirectories(file.getParent());
                Files.copy(zip, file);
            }
            Contents contents = Objects.requireNonNull(
                    new Gson().fromJson(Files.readString(root.resolve(CONTENTS)), Contents.class));
            CaseEdits edits = new CaseEdits(contents.paths(), contents.panels(), new Declarations(catalog));
            return new DesignEvaluator(
                    new Workload(
                            DesignFile.parse("The packed design", contents.design()),
                            edits,
                            contents.names(),
                            contents.scores(),
                            contents.files()),
                    root.resolve(CONTENTS));
        } catch (IOException failure) {
            throw new UncheckedIOException("The study could not be unpacked: " + failure, failure);
        }
    }
}
