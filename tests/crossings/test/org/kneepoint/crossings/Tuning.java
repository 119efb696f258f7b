package org.kneepoint.crossings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Contribution;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Settings;

/**
 * Draws a contribution's settings from their declarations alone, so that a new contribution needs no word here. A rule
 * sizes what it knows by unit, and the rest stay near their defaults.
 */
record Tuning(Dice dice) {
    private static final int MOST_TRIES = 200;

    /** Units of quantities that mean something only near their usual value. */
    private static final Set<String> KEPT_UNITS = Set.of("V", "A", "°C", "°", "W/m²");

    /** Gives a parameter a value in its unit, or nothing to leave it to the declaration. */
    @FunctionalInterface
    interface Rule {
        Rule NONE = (parameter, usual) -> OptionalDouble.empty();

        /** Takes its default or starting value, or NaN if it has neither. */
        OptionalDouble valueOf(Parameter parameter, double usual);
    }

    /** Settings as typed, and what a contribution made of them. */
    record Tuned<T>(Map<String, String> typed, T made) {}

    /** Draws until the contribution itself accepts. Only it can say which of its values go together. */
    <T> Tuned<T> accepted(Contribution type, Rule rule, Function<Settings, T> maker) {
        BadInputException last = null;
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            Map<String, String> typed = draw(type.parameters(), rule);
            try {
                return new Tuned<>(typed, maker.apply(Settings.of(type.parameters(), typed)));
            } catch (BadInputException refused) {
                last = refused;
            }
        }
        throw new AssertionError(
                "\"" + type.id() + "\" refuses all that its declarations suggest. Give it starting values.", last);
    }

    Map<String, String> draw(List<Parameter> parameters, Rule rule) {
        Map<String, String> typed = new LinkedHashMap<>();
        for (Parameter parameter : parameters) {
            if (parameter.kind() == Parameter.Kind.CHOICE && dice.chance(0.6)) {
                typed.put(parameter.id(), dice.among(parameter.choices()));
            }
        }
        for (Parameter parameter : parameters) {
            if (parameter.kind() == Parameter.Kind.TEXT) {
                parameter.startingValue().ifPresent(text -> typed.put(parameter.id(), text));
            } else if (parameter.kind() != Parameter.Kind.CHOICE && parameter.appliesTo(typed)) {
                number(parameter, rule).ifPresent(text -> typed.put(parameter.id(), text));
            }
        }
        return typed;
    }

    private Optional<String> number(Parameter parameter, Rule rule) {
        double usual = parameter
                .startingValue()
                .or(parameter::defaultValue)
                .map(text -> (Double) parameter.parse(text))
                .orElse(Double.NaN);
        double value = rule.valueOf(parameter, usual).orElseGet(() -> near(parameter, usual));
        value = parameter.kind() == Parameter.Kind.INTEGER ? Math.rint(value) : value;
        return parameter.range().contains(value) && value != usual
                ? Optional.of(Dice.text(value))
                : parameter.startingValue();
    }

    private double near(Parameter parameter, double usual) {
        boolean moves = !KEPT_UNITS.contains(parameter.unit())
                && parameter.defaultValue().isPresent()
                && dice.chance(0.3);
        return moves ? usual * dice.decades(0.7, 1.4) : usual;
    }
}
