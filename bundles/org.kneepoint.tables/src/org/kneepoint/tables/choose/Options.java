package org.kneepoint.tables.choose;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Settings;
import org.kneepoint.tables.Heading;

/** Declares and reads the options by which a user settles what a table cannot say itself. */
public final class Options {
    public static final String AUTOMATIC = "automatic";

    /** The name of a column that is to be left unread. */
    public static final String NONE = "none";

    private Options() {}

    /** Its id ends in {@code _column}, which makes a form offer the file's columns. */
    public static Parameter column(String id, String label, String help) {
        return Parameter.text(id + "_column", label, (help + " A title, a number from 1, or none.").strip())
                .optional();
    }

    public static Parameter choice(String id, String label, String help, List<String> choices) {
        return Parameter.choice(
                id, label, Stream.concat(Stream.of(AUTOMATIC), choices.stream()).toList(), help);
    }

    /** Returns what the user chose, unless that was left to the file. */
    public static Optional<String> given(Settings options, Parameter parameter) {
        return options.has(parameter)
                ? Optional.of(options.text(parameter).strip()).filter(text -> !text.equals(AUTOMATIC))
                : Optional.empty();
    }

    /** Returns the column that has some title or number. */
    public static Optional<Heading> named(List<Heading> headings, String name) {
        return Stream.<Predicate<Heading>>of(
                        heading -> heading.text().equalsIgnoreCase(name),
                        heading -> heading.is(name),
                        heading -> Heading.of(0, heading.text()).is(name),
                        heading -> name.equals(String.valueOf(heading.index() + 1)))
                .flatMap(test -> headings.stream().filter(test))
                .findFirst();
    }

    /** Returns whether a header has the column that the user named by its title, or if they did not, one that suits a role. */
    public static boolean isAmong(List<Heading> headings, Settings options, Parameter option, Role role) {
        return given(options, option)
                .filter(name -> !name.equalsIgnoreCase(NONE) && !name.matches("\\d+"))
                .map(name -> named(headings, name).isPresent())
                .orElseGet(() -> role.isAmong(headings));
    }
}
