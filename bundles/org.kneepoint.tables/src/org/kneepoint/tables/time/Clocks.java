package org.kneepoint.tables.time;

import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.NumberColumn;
import org.kneepoint.tables.Row;
import org.kneepoint.tables.Table;
import org.kneepoint.tables.Unit;
import org.kneepoint.tables.choose.Chooser;
import org.kneepoint.tables.choose.Values;

/** Spells the clock of a row whose date stands apart, from a column of clocks or of numbers. */
final class Clocks {
    private static final Set<Double> STEPS_OF_A_DAY = Set.of(48d, 96d);

    static final Pattern PACKED_WITH_ZONE = Pattern.compile("^(\\d\\d)(\\d\\d) ?(UTC|GMT|Z)$");

    private Clocks() {}

    /** A table that was once numbers in a program has 6.0 for 6. */
    static String whole(String cell) {
        return cell.endsWith("0") && (cell.indexOf('.') > 0 || cell.indexOf(',') > 0)
                ? cell.replaceFirst("[.,]0+$", "")
                : cell;
    }

    /** Takes the symbol of the unit in which the user or the title gives the hour's column, if either does. */
    static Function<Row, String> reader(
            Chooser chooser, Heading hour, Optional<String> unit, Optional<Heading> minute, Optional<Heading> second) {
        Values values = chooser.values(hour);
        if (!values.areNumbers()) {
            return row ->
                    PACKED_WITH_ZONE.matcher(StampColumn.start(row.cell(hour))).replaceFirst("$1:$2 $3");
        }
        if (minute.isPresent()) {
            return row -> whole(row.cell(hour)) + ":" + whole(row.cell(minute.get())) + ":"
                    + second.map(row::cell).orElse("0");
        }
        DoubleUnaryOperator toSeconds = toSeconds(chooser.table(), hour, values, unit);
        return row -> {
            double seconds = Math.rint(toSeconds.applyAsDouble(NumberColumn.roughly(row.cell(hour))));
            return seconds >= 0
                    ? (long) seconds / 3600 + ":" + (long) seconds / 60 % 60 + ":" + (long) seconds % 60
                    : row.cell(hour);
        };
    }

    private static DoubleUnaryOperator toSeconds(Table table, Heading hour, Values values, Optional<String> unit) {
        double highest = values.highest();
        double stated = unit.filter(symbol -> !symbol.equals(TimeOptions.SPREADSHEET))
                .map(symbol -> Unit.named(symbol).factor())
                .orElse(0d);
        if (stated > 0 && (stated != 3600 || highest <= 24)) {
            return value -> value * stated;
        }
        // Loggers write 9:05 as 905, and name that column after its zone.
        boolean packed =
                values.areWhole() && highest <= 2400 && values.present().allMatch(value -> value % 100 < 60);
        if (packed
                && (highest >= 100 || !Zones.of(hour).isEmpty() && !hour.name().contains("hour"))) {
            return value -> Math.floor(value / 100) * 3600 + value % 100 * 60;
        }
        if (highest <= 24) {
            double scale = highest <= 1 && !values.areWhole() ? Weather.SECONDS_PER_DAY : 3600;
            return value -> value * scale;
        }
        if (values.lowest() == 1 && STEPS_OF_A_DAY.contains(highest)) {
            return value -> value * Weather.SECONDS_PER_DAY / highest;
        }
        throw table.doubt(
                TimeOptions.TIME_UNIT,
                "column \"%s\" runs to %s, so it holds neither hours nor clocks such as 905."
                        .formatted(hour.label(), Quantities.format(highest, "")));
    }
}
