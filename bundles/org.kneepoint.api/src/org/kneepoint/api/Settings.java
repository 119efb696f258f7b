package org.kneepoint.api;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Checked values for a list of declared parameters, with the defaults filled in. */
public final class Settings {
    private final Map<String, Object> values;

    private Settings(Map<String, Object> values) {
        this.values = values;
    }

    /**
     * Reads the declared parameters from text by id. Blank text is no value, and other ids are ignored.
     *
     * @throws BadInputException if a value is illegal or a required one is missing
     */
    public static Settings of(List<Parameter> declared, Map<String, String> typed) {
        Map<String, Object> values = new HashMap<>();
        for (Parameter parameter : declared) {
            if (!parameter.appliesTo(typed)) {
                continue;
            }
            String text = parameter.textIn(typed);
            if (!text.isEmpty()) {
                values.put(parameter.id(), parameter.parse(text));
            } else if (parameter.isRequired()) {
                throw missing(parameter);
            }
        }
        return new Settings(values);
    }

    public boolean has(Parameter parameter) {
        return values.containsKey(parameter.id());
    }

    /**
     * Returns a number in the parameter's unit.
     *
     * @throws BadInputException if an optional parameter has no value
     */
    public double number(Parameter parameter) {
        return (Double) value(parameter);
    }

    public OptionalDouble optionalNumber(Parameter parameter) {
        return has(parameter) ? OptionalDouble.of(number(parameter)) : OptionalDouble.empty();
    }

    public int integer(Parameter parameter) {
        return (int) number(parameter);
    }

    /** Returns a choice or free text. */
    public String text(Parameter parameter) {
        return (String) value(parameter);
    }

    private Object value(Parameter parameter) {
        Object value = values.get(parameter.id());
        if (value == null) {
            throw missing(parameter);
        }
        return value;
    }

    private static BadInputException missing(Parameter parameter) {
        return new BadInputException(parameter, parameter.title() + " needs a value. " + parameter.help());
    }
}
