package org.kneepoint.model.check;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.kneepoint.api.BadInputException;
import org.kneepoint.model.parts.Parts;

/**
 * Something wrong with a part of a design. An error stops a run, and a warning does not.
 *
 * @param message the cause and the way out, without the place
 */
public record Problem(boolean isError, EObject part, Optional<String> parameterId, String message) {
    public static Problem error(EObject part, String message) {
        return new Problem(true, part, Optional.empty(), message);
    }

    public static Problem error(EObject part, BadInputException cause) {
        return new Problem(true, part, cause.parameterId(), cause.getMessage());
    }

    public static Problem warning(EObject part, String message) {
        return new Problem(false, part, Optional.empty(), message);
    }

    /** Returns the place and the message. */
    public String describe() {
        return Parts.place(part) + ": " + message;
    }
}
