package org.kneepoint.api.extraction;

import java.util.List;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Contribution;

/** Reads one format of module file or list, which it recognises by content. It is handed decoded text. */
public interface ModuleReader extends Contribution {
    /** A file's panels, and a message for each entry that had to be left out. */
    record Modules(List<PanelData> panels, List<String> problems) {}

    boolean recognises(String text);

    /** Returns the panels, or throws a {@link BadInputException} if there can be none. */
    Modules read(String fileName, String text);
}
