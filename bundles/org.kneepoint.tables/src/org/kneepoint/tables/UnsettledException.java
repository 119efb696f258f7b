package org.kneepoint.tables;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Parameter;

/** A table can be read in more than one way, and one option settles which. Each front end says how to give that. */
public final class UnsettledException extends BadInputException {
    private static final long serialVersionUID = 1L;

    private final String question;
    private final String option;

    public UnsettledException(Parameter option, String question) {
        super(option, question + " Settle it under \"" + option.label() + "\".");
        this.question = question;
        this.option = option.id();
    }

    /** Does some reading, and if it is unsettled words the way out from the option's id. */
    public static <T> T naming(UnaryOperator<String> wayToGive, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (UnsettledException doubt) {
            throw new BadInputException(
                    doubt.question + " Settle it with " + wayToGive.apply(doubt.option) + ".", doubt);
        }
    }
}
