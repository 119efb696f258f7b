package org.kneepoint.ui.shell;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.ui.IWorkbenchPage;
import org.kneepoint.api.BadInputException;
import org.kneepoint.files.FileStamp;
import org.kneepoint.model.file.DesignFile;
import org.kneepoint.ui.document.DesignDocument;
import org.kneepoint.ui.document.DesignInput;
import org.kneepoint.ui.document.Documents;
import org.kneepoint.ui.document.RecoveryFile;
import org.kneepoint.ui.widgets.Messages;

/** Offers the unsaved work that a crash left behind. */
final class RecoveryOffer {
    private static final int RECOVER = 0;
    private static final int DISCARD = 1;

    private RecoveryOffer() {}

    static void makeFor(IWorkbenchPage page) {
        for (RecoveryFile orphan : RecoveryFile.orphans()) {
            try {
                if (offer(page, orphan)) {
                    orphan.delete();
                }
            } catch (BadInputException | IOException failure) {
                Messages.error("The work could not be recovered", failure.getMessage());
            }
        }
    }

    /** Returns whether the file has served its purpose. */
    private static boolean offer(IWorkbenchPage page, RecoveryFile orphan) {
        String name = orphan.origin()
                .map(Path::toString)
                .orElseGet(() -> "\"" + DesignFile.load(orphan.file()).getName() + "\", a new design");
        String when = DateTimeFormatter.ofPattern("d MMMM 'at' HH:mm", Locale.ENGLISH)
                .format(FileStamp.of(orphan.file()).modified().atZone(ZoneId.systemDefault()));
        int answer = Messages.ask(
                "Recover unsaved work",
                "Kneepoint ended on " + when + " with unsaved changes to " + name
                        + ".\n\nRecovering opens them without touching the saved file.",
                "Recover",
                "Discard",
                "Ask Next Time");
        if (answer != RECOVER) {
            return answer == DISCARD;
        }
        Optional<DesignDocument> document = Documents.open(
                page,
                orphan.origin()
                        .filter(RecoveryOffer::opens)
                        .map(DesignInput::of)
                        .orElseGet(DesignInput::empty));
        document.ifPresent(opened -> opened.recover(orphan.file()));
        return document.isPresent();
    }

    private static boolean opens(Path file) {
        try {
            DesignFile.load(file);
            return true;
        } catch (BadInputException goneOrDamaged) {
            return false;
        }
    }
}
