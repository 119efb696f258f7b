package org.kneepoint.ui.document;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kneepoint.api.BadInputException;
import org.kneepoint.files.FileStamp;
import org.kneepoint.model.Design;
import org.kneepoint.model.file.DesignFile;
import org.kneepoint.model.file.WeatherPath;
import org.kneepoint.model.parts.Edits;

/** A design's file: whether the design differs from it, and whether something else has changed it. */
public final class DesignStore {
    /** What happened to the file behind the editor's back. */
    public enum Notice {
        NONE,
        /** It changed while there was no unsaved work, so the design followed it. */
        RELOADED,
        /** It changed, and so has the design. */
        CONFLICT,
        UNREADABLE,
        DELETED
    }

    private final Design design;
    private final History history;
    private final Runnable changed;
    private final Path anchor;
    private DesignInput input;
    private String savedXml;
    private Optional<FileStamp> stamp;
    private Notice notice = Notice.NONE;

    DesignStore(DesignInput input, Design design, History history, Runnable changed) {
        this.input = input;
        this.design = design;
        this.history = history;
        this.changed = changed;
        anchor = input.source().orElse(DesignInput.UNSAVED_ANCHOR);
        savedXml = input.isUnsavedWork() ? "" : history.xml();
        stamp = file().map(FileStamp::of);
    }

    public DesignInput input() {
        return input;
    }

    /** Returns the file, unless the design has never been saved. */
    public Optional<Path> file() {
        return input.file();
    }

    /**
     * Returns the file to which the weather's path in memory is relative. It stays through Save As, so
     * that the paths in earlier steps still hold when they are undone.
     */
    public Path anchor() {
        return anchor;
    }

    public boolean isDirty() {
        return !history.xml().equals(savedXml) || notice == Notice.DELETED || notice == Notice.UNREADABLE;
    }

    public Notice notice() {
        return notice;
    }

    /** Returns whether saving would replace changes that the user has not yet chosen to drop. */
    public boolean wouldOverwrite() {
        checkDisk();
        return notice == Notice.CONFLICT || notice == Notice.UNREADABLE;
    }

    /** Saves atomically, keeping a backup, and makes that file the design's. Throws as {@link DesignFile#save} does. */
    public void saveTo(Path file) {
        DesignFile.save(copyFor(file), file);
        input = DesignInput.of(file);
        settle(history.xml(), Notice.NONE);
    }

    /** Returns the design as it must be written to some file. */
    Design copyFor(Path file) {
        Design copy = EcoreUtil.copy(design);
        WeatherPath.follow(copy, anchor, file);
        return copy;
    }

    /** Takes what the file holds, as one edit that can be undone. */
    public void reload() {
        Path file = file().orElseThrow();
        replaceWith(DesignFile.load(file), file, "Reload");
        settle(history.xml(), Notice.RELOADED);
    }

    void replaceWith(Design other, Path itsFile, String label) {
        WeatherPath.follow(other, itsFile, anchor);
        history.edit(label, () -> Edits.replace(design, other));
    }

    /** Drops the notice. A design that no longer matches its file stays unsaved. */
    public void dismissNotice() {
        settle(notice == Notice.RELOADED || notice == Notice.NONE ? savedXml : "", Notice.NONE);
    }

    void checkDisk() {
        Optional<FileStamp> now = file().map(FileStamp::of);
        if (now.equals(stamp)) {
            return;
        }
        boolean hasOwnWork = !history.xml().equals(savedXml);
        if (!now.orElseThrow().exists()) {
            settle(savedXml, Notice.DELETED);
            return;
        }
        try {
            Design onDisk = DesignFile.load(now.get().file());
            WeatherPath.follow(onDisk, now.get().file(), anchor);
            String xml = DesignFile.toXml(onDisk);
            if (xml.equals(savedXml) || xml.equals(history.xml())) {
                settle(xml, Notice.NONE);
            } else if (hasOwnWork) {
                settle(xml, Notice.CONFLICT);
            } else {
                reload();
            }
        } catch (BadInputException damaged) {
            settle(savedXml, Notice.UNREADABLE);
        }
    }

    private void settle(String xmlOnDisk, Notice news) {
        savedXml = xmlOnDisk;
        notice = news;
        stamp = file().map(FileStamp::of);
        changed.run();
    }
}
