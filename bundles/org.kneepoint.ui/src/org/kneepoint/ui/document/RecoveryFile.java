package org.kneepoint.ui.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.files.Home;
import org.kneepoint.files.OutputFile;
import org.kneepoint.files.TextFile;
import org.kneepoint.model.Design;
import org.kneepoint.model.file.DesignFile;

/**
 * Unsaved work, kept as an ordinary design beside a note of where it belongs. Its name holds its
 * owner's process and start time, which tells the remains of a crash from another window's work.
 */
public record RecoveryFile(Path file) {
    private static final String FOLDER = "recovery";

    static RecoveryFile fresh() {
        return new RecoveryFile(Home.resolve(FOLDER)
                .resolve(owner(ProcessHandle.current()) + UUID.randomUUID() + DesignFile.EXTENSION));
    }

    private static String owner(ProcessHandle process) {
        return process.pid() + "_"
                + process.info().startInstant().map(Instant::getEpochSecond).orElse(0L) + "_";
    }

    /** Returns the files whose owners no longer run. */
    public static List<RecoveryFile> orphans() {
        try (Stream<Path> files = Files.list(Home.resolve(FOLDER))) {
            return files.filter(each -> each.getFileName().toString().matches("\\d{1,18}_\\d{1,18}_.*\\.kpd"))
                    .sorted()
                    .map(RecoveryFile::new)
                    .filter(each -> !each.isOwned())
                    .toList();
        } catch (IOException noFolderYet) {
            return List.of();
        }
    }

    private boolean isOwned() {
        String[] parts = file.getFileName().toString().split("_");
        // Two processes can differ by a second about when one of them started.
        return ProcessHandle.of(Long.parseLong(parts[0]))
                .filter(process ->
                        Math.abs(Long.parseLong(owner(process).split("_")[1]) - Long.parseLong(parts[1])) <= 2)
                .isPresent();
    }

    private Path note() {
        return file.resolveSibling(file.getFileName() + ".origin");
    }

    /** Returns the file that the work belongs to, unless it was never saved. */
    public Optional<Path> origin() {
        try {
            return Optional.of(Path.of(TextFile.read(note())));
        } catch (BadInputException | InvalidPathException none) {
            return Optional.empty();
        }
    }

    void write(Design design, Optional<Path> origin) throws IOException {
        Files.createDirectories(file.getParent());
        String xml = DesignFile.toXml(design);
        OutputFile.writeText(note(), out -> out.write(origin.map(Path::toString).orElse("")));
        OutputFile.writeText(file, out -> out.write(xml));
    }

    public void delete() throws IOException {
        Files.deleteIfExists(file);
        Files.deleteIfExists(note());
    }
}
