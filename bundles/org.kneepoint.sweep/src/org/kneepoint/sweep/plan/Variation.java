package org.kneepoint.sweep.plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Quantities;
import org.kneepoint.model.parts.StudyParameters;

/**
 * One path of a study, with its values.
 *
 * @param number the path's parameter, if it is a number
 */
public record Variation(String path, Optional<Parameter> number, Values values) {
    private static final Pattern TOLERANCE = Pattern.compile("([^±~]*?)\\s*(±|\\+/?-|~)\\s*(.+)");

    /**
     * Reads {@code A,B,C}, or for a number also {@code FROM:TO:STEP}, {@code FROM:TO}, {@code [VALUE]±WIDTH} or
     * {@code [VALUE]~DEVIATION}.
     *
     * @param nominal gives the design's own value, which a tolerance may lie around
     */
    static Variation parse(String path, Optional<Parameter> number, String text, DoubleSupplier nominal) {
        Matcher tolerance = TOLERANCE.matcher(text.strip());
        if (number.isPresent() && text.contains(":")) {
            return new Variation(path, number, range(number.get(), text.split(":", -1)));
        }
        if (number.isPresent() && tolerance.matches()) {
            double centre =
                    tolerance.group(1).isEmpty() ? nominal.getAsDouble() : finite(tolerance.group(1), number.get());
            return new Variation(
                    path, number, around(centre, tolerance.group(2).equals("~"), tolerance.group(3), number.get()));
        }
        List<String> items = StudyParameters.items(text);
        if (items.isEmpty()) {
            throw new BadInputException(
                    "it has no values, so there would be 0 cases. Write a list like 1,2,5 or steps like 0:90:15.");
        }
        number.ifPresent(parameter -> items.forEach(item -> Quantities.parse(item, parameter.unit())));
        return new Variation(path, number, new Values.Listed(items));
    }

    private static Values range(Parameter parameter, String[] parts) {
        if (parts.length > 3 || Stream.of(parts).anyMatch(String::isBlank)) {
            throw new BadInputException(
                    "the range is incomplete, so there would be 0 cases. Write it as FROM:TO:STEP, like 0:90:15.");
        }
        double from = finite(parts[0], parameter);
        double to = finite(parts[1], parameter);
        if (to < from) {
            throw new BadInputException("the range runs backward, from " + parts[0].strip() + " down to "
                    + parts[1].strip() + ", so there would be 0 cases. Put the lower end first.");
        }
        if (parts.length == 2) {
            if (to == from) {
                throw new BadInputException("the span is empty, so there would be 0 cases. Give two different ends.");
            }
            return new Values.Uniform(from, to, isWhole(parameter));
        }
        double step = finite(parts[2], parameter);
        if (step <= 0) {
            throw new BadInputException(
                    step == 0
                            ? "the step is zero, so the cases would never end. Give a step above 0."
                            : "the step is negative, so there would be 0 cases. Give a step above 0.");
        }
        BigDecimal first = BigDecimal.valueOf(from);
        BigDecimal count = BigDecimal.valueOf(to)
                .subtract(first)
                .divide(BigDecimal.valueOf(step), new MathContext(15))
                .setScale(0, RoundingMode.FLOOR)
                .add(BigDecimal.ONE);
        if (count.doubleValue() > 1e15) {
            throw CaseList.tooMany(count.doubleValue());
        }
        return new Values.Steps(first, BigDecimal.valueOf(step), count.longValue());
    }

    private static Values around(double centre, boolean normal, String spread, Parameter parameter) {
        double width =
                spread.endsWith("%") ? Math.abs(centre) * Quantities.parse(spread, "") : finite(spread, parameter);
        if (!(width > 0 && Double.isFinite(width + centre))) {
            throw new BadInputException(
                    "a tolerance of " + spread + " around " + Quantities.format(centre, parameter.unit())
                            + " is empty, so there would be 0 cases. Give a width above 0.");
        }
        return normal
                ? new Values.Normal(centre, width, isWhole(parameter))
                : new Values.Uniform(centre - width, centre + width, isWhole(parameter));
    }

    private static boolean isWhole(Parameter parameter) {
        return parameter.kind() == Parameter.Kind.INTEGER;
    }

    private static double finite(String text, Parameter parameter) {
        double value = Quantities.parse(text, parameter.unit());
        if (!Double.isFinite(value)) {
            throw new BadInputException("a range or a tolerance cannot reach infinity. Use a list.");
        }
        return value;
    }

    public boolean isDrawn() {
        return values.count() == 0;
    }

    public String unit() {
        return number.map(Parameter::unit).orElse("");
    }

    /** Returns one of its values for a table: a number in the parameter's unit, or else the text. */
    public Object cell(String text) {
        return number.isPresent() ? (Object) Quantities.parse(text, unit()) : text;
    }
}
