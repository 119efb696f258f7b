package org.kneepoint.extraction.library;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.extraction.ModuleReader;
import org.kneepoint.api.extraction.PanelData;
import org.kneepoint.files.TextFile;
import org.kneepoint.tables.TableFile;

/** Hands a module file to the reader that knows it. */
public final class ModuleFiles {
    private ModuleFiles() {}

    /** Returns whether a file is named as PVsyst names its modules, or reads as one. */
    public static boolean isPan(Path file) {
        return isNamedPan(file) || new PanReader().recognises(TextFile.read(file));
    }

    /** Returns whether a file is a PAN file, or one that some reader recognises. */
    public static boolean isKnown(Path file, Catalog catalog) {
        String text = isNamedPan(file) ? "" : TableFile.read(file);
        return text.isEmpty() || catalog.all(ModuleReader.class).stream().anyMatch(reader -> reader.recognises(text));
    }

    private static boolean isNamedPan(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".pan");
    }

    /** Returns a file's panels, or throws a {@link BadInputException}. */
    public static ModuleReader.Modules read(Path file, Catalog catalog) {
        if (isNamedPan(file) && isBinary(TextFile.bytes(file))) {
            throw new BadInputException(
                    file
                            + ": this is a binary PAN file, from PVsyst before 6.40. Open it in a newer PVsyst and save it again as text, or ask the maker for a text one.");
        }
        String text = TableFile.read(file);
        return catalog.all(ModuleReader.class).stream()
                .filter(reader -> reader.recognises(text))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        file + ": this is not a text PAN file or a list of modules with their ratings."))
                .read(file.toString(), text);
    }

    /** Without its zeros, a text file in any encoding has its key words and few control characters. */
    private static boolean isBinary(byte[] bytes) {
        String letters =
                new String(bytes, 0, Math.min(bytes.length, 4000), StandardCharsets.ISO_8859_1).replace("\0", "");
        return !letters.toLowerCase(Locale.ROOT).contains("pvobject_")
                && letters.chars().anyMatch(c -> c < '\t' || (c > '\r' && c < ' '));
    }

    /** Reads several files. One that is refused stops no other, unless that leaves no panel at all. */
    public static ModuleReader.Modules readAll(List<Path> files, Catalog catalog) {
        List<PanelData> panels = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        for (Path file : files) {
            try {
                ModuleReader.Modules modules = read(file, catalog);
                panels.addAll(modules.panels());
                problems.addAll(modules.problems());
            } catch (BadInputException refused) {
                problems.add(refused.getMessage());
            }
        }
        if (panels.isEmpty() && !problems.isEmpty()) {
            throw new BadInputException(problems.get(0));
        }
        return new ModuleReader.Modules(panels, problems);
    }
}
