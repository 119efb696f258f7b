package org.kneepoint.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.kneepoint.api.Parameter;
import org.kneepoint.tables.UnsettledException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Gives a command an option for each parameter that says how its file is read. */
final class FileOptions {
    private FileOptions() {}

    static String nameOf(String id) {
        return "--" + id.replace('_', '-');
    }

    static void add(CommandSpec spec, List<Parameter> parameters) {
        for (Parameter parameter : parameters) {
            String choices = parameter.choices().isEmpty() ? "" : " " + String.join(", ", parameter.choices()) + ".";
            if (spec.findOption(nameOf(parameter.id())) == null) {
                spec.addOption(OptionSpec.builder(nameOf(parameter.id()))
                        .type(String.class)
                        .paramLabel("VALUE")
                        .order(10 + spec.options().size())
                        .description((parameter.help() + choices).replace("%", "%%"))
                        .build());
            }
        }
    }

    /** Returns what was given for them, by their ids. */
    static Map<String, String> typed(CommandSpec spec, List<Parameter> parameters) {
        Map<String, String> typed = new HashMap<>();
        for (Parameter parameter : parameters) {
            Optional.ofNullable(spec.findOption(nameOf(parameter.id())))
                    .map(OptionSpec::originalStringValues)
                    .ifPresent(values -> values.forEach(value -> typed.put(parameter.id(), value)));
        }
        return typed;
    }

    /** Reads a file. If that needs an option, the error names it as this command has it. */
    static <T> T reading(Supplier<T> reading) {
        return UnsettledException.naming(FileOptions::nameOf, reading);
    }
}
