package org.kneepoint.ui.document;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;
import org.kneepoint.model.Design;
import org.kneepoint.model.file.DesignFile;
import org.kneepoint.model.parts.Designs;
import org.kneepoint.model.parts.Edits;
import org.kneepoint.ui.widgets.Icons;

/** What an editor opens: a file, or a new design. The workbench keeps inputs, so one never holds the design itself. */
public final class DesignInput implements IEditorInput, IPersistableElement {
    public static final String EDITOR_ID = "org.kneepoint.ui.editor.design";

    /** What the paths in a design that never had a file are relative to. */
    public static final Path UNSAVED_ANCHOR =
            Path.of("untitled" + DesignFile.EXTENSION).toAbsolutePath();

    private static final String PATH = "path";

    private final Optional<Path> source;
    private final boolean isNew;
    private final Optional<String> unsavedXml;

    private DesignInput(Optional<Path> source, boolean isNew) {
        this(source, isNew, Optional.empty());
    }

    private DesignInput(Optional<Path> source, boolean isNew, Optional<String> unsavedXml) {
        this.unsavedXml = unsavedXml;
        this.source = source.map(path -> path.toAbsolutePath().normalize());
        this.isNew = isNew;
    }

    public static DesignInput of(Path file) {
        return new DesignInput(Optional.of(file), false);
    }

    /** Returns an unsaved copy of a file. */
    public static DesignInput fromTemplate(Path template) {
        return new DesignInput(Optional.of(template), true);
    }

    public static DesignInput empty() {
        return new DesignInput(Optional.empty(), true);
    }

    /** Returns a design that the user has made elsewhere, which counts as unsaved work from the start. */
    public static DesignInput unsaved(Design design) {
        return new DesignInput(Optional.empty(), true, Optional.of(DesignFile.toXml(design)));
    }

    boolean isUnsavedWork() {
        return unsavedXml.isPresent();
    }

    public Optional<Path> file() {
        return isNew ? Optional.empty() : source;
    }

    Optional<Path> source() {
        return source;
    }

    /** Returns the design, or throws as {@link DesignFile#load} does. */
    public Design load() {
        return source.map(DesignFile::load)
                .or(() -> unsavedXml.map(xml -> DesignFile.parse(getName(), xml)))
                .orElseGet(() -> {
                    Design design = Designs.create("New design");
                    Edits.addCircuit(design, "circuit");
                    return design;
                });
    }

    @Override
    public String getName() {
        return source.orElse(UNSAVED_ANCHOR).getFileName().toString();
    }

    @Override
    public String getToolTipText() {
        return file().map(Path::toString).orElse("Not saved yet");
    }

    @Override
    public boolean exists() {
        return !isNew;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Icons.descriptor("design");
    }

    @Override
    public @Nullable IPersistableElement getPersistable() {
        return isNew ? null : this;
    }

    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Class<T> adapter) {
        return null;
    }

    @Override
    public String getFactoryId() {
        return "org.kneepoint.ui.designInput";
    }

    @Override
    @NonNullByDefault({})
    public void saveState(IMemento memento) {
        memento.putString(PATH, source.orElseThrow().toString());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof DesignInput input && !isNew && input.file().equals(file()));
    }

    @Override
    public int hashCode() {
        return source.hashCode();
    }

    /** Brings back the inputs of the editors that were open at the last exit. */
    public static final class Factory implements IElementFactory {
        @Override
        @NonNullByDefault({})
        public IAdaptable createElement(IMemento memento) {
            return of(Path.of(memento.getString(PATH)));
        }
    }
}
