package org.kneepoint.api;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Something the user gave cannot be used. The message is shown as it is, with no stack trace, so it
 * names the place, the cause and the way out.
 */
public class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final @Nullable String parameterId;

    public BadInputException(String message) {
        super(message);
        parameterId = null;
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
        parameterId = null;
    }

    /** Blames one parameter, so that a form can mark its field. */
    public BadInputException(Parameter parameter, String message) {
        super(message);
        parameterId = parameter.id();
    }

    public Optional<String> parameterId() {
        return Optional.ofNullable(parameterId);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
