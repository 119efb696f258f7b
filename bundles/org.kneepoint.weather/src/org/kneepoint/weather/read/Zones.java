package org.kneepoint.weather.read;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.tables.Heading;

/** Puts a file's stamps on one clock with no daylight saving. */
final class Zones {
    private static final Pattern OFFSET =
            Pattern.compile("(?i)(?:utc|gmt)? ?(?:([+\\-\u2212])? ?(\\d{1,2})(?::(\\d{2})|([.,]\\d+))? ?h?)?");
    private static final Map<String, Integer> NAMED = Map.ofEntries(
            Map.entry("utc", 0),
            Map.entry("gmt", 0),
            Map.entry("cet", 1),
            Map.entry("cest", 2),
            Map.entry("est", -5),
            Map.entry("edt", -4),
            Map.entry("cst", -6),
            Map.entry("cdt", -5),
            Map.entry("mst", -7),
            Map.entry("mdt", -6),
            Map.entry("pst", -8),
            Map.entry("pdt", -7),
            Map.entry("akst", -9),
            Map.entry("akdt", -8),
            Map.entry("hst", -10));

    private Zones() {}

    /** Returns the hours from UTC that a column's title names, as in {@code MST} or {@code time (UTC+1)}. */
    static OptionalDouble named(Heading heading) {
        Matcher explicit =
                Pattern.compile("(?i)(?:utc|gmt) ?[+-] ?\\d{1,2}(:\\d{2})?").matcher(heading.text());
        if (explicit.find()) {
            return offset(explicit.group());
        }
        return Stream.of((heading.name() + " " + heading.unit().toLowerCase(Locale.ROOT)).split(" "))
                .filter(NAMED::containsKey)
                .mapToDouble(name -> NAMED.getOrDefault(name, 0))
                .findFirst();
    }

    /** Reads hours from UTC, unless the text is none that any place has. */
    static OptionalDouble offset(String text) {
        Integer known = NAMED.get(text.toLowerCase(Locale.ROOT));
        Matcher match = OFFSET.matcher(text);
        if (known != null || !match.matches() || match.group(2) == null) {
            return known == null ? OptionalDouble.empty() : OptionalDouble.of(known);
        }
        double hours = Integer.parseInt(match.group(2))
                + (match.group(3) == null ? 0 : Integer.parseInt(match.group(3)) / 60d)
                + (match.group(4) == null
                        ? 0
                        : Double.parseDouble(match.group(4).replace(',', '.')));
        boolean west = match.group(1) != null && !match.group(1).equals("+");
        return hours > 14 ? OptionalDouble.empty() : OptionalDouble.of(west ? 0 - hours : hours);
    }

    /**
     * Returns the timeline in the zone that the user named. A clock with daylight saving becomes standard time.
     *
     * @throws BadInputException if there is no such zone
     */
    static Timeline apply(Timeline time, String zone) {
        OptionalDouble fixed = offset(zone);
        if (fixed.isPresent()) {
            return time.inZone(fixed.getAsDouble());
        }
        ZoneRules rules = ZoneId.getAvailableZoneIds().stream()
                .filter(id -> id.equalsIgnoreCase(zone.replace(' ', '_')))
                .findFirst()
                .map(id -> ZoneId.of(id).getRules())
                .orElseThrow(() -> new BadInputException(
                        Options.ZONE,
                        "There is no time zone \"" + zone
                                + "\". Give hours from UTC, such as -7, or a name such as America/Denver."));
        double[] seconds = time.seconds();
        int standard = rules.getStandardOffset(Instant.ofEpochSecond((long) seconds[0]))
                .getTotalSeconds();
        if (time.dated()) {
            toStandard(seconds, rules, standard, time.utcOffset());
        }
        return time.inZone(standard / 3600d);
    }

    /** The hour that a clock shows twice is summer time until the stamps have gone back. */
    private static void toStandard(double[] seconds, ZoneRules rules, int standard, OptionalDouble stated) {
        double latest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < seconds.length; i++) {
            if (stated.isPresent()) {
                seconds[i] += standard - 3600 * stated.getAsDouble();
                continue;
            }
            LocalDateTime shown = LocalDateTime.ofEpochSecond((long) Math.floor(seconds[i]), 0, ZoneOffset.UTC);
            List<ZoneOffset> valid = rules.getValidOffsets(shown);
            double first = seconds[i] + standard - rules.getOffset(shown).getTotalSeconds();
            seconds[i] = valid.size() == 2 && first <= latest
                    ? seconds[i] + standard - valid.get(1).getTotalSeconds()
                    : first;
            latest = seconds[i];
        }
    }

    /** Returns whether stamps skip or repeat an hour in the night before a Sunday, as clocks with daylight saving do. */
    static boolean suggestDaylightSaving(double[] seconds, double step) {
        return step <= 3600
                && IntStream.range(1, seconds.length).anyMatch(i -> {
                    double slip = seconds[i] - seconds[i - 1] - step;
                    if (Math.abs(Math.abs(slip) - 3600) > 1) {
                        return false;
                    }
                    LocalDateTime shown = LocalDateTime.ofEpochSecond((long) seconds[i], 0, ZoneOffset.UTC);
                    return shown.getDayOfWeek() == DayOfWeek.SUNDAY
                            && shown.getHour() <= 4
                            && Set.of(3, 4, 9, 10, 11).contains(shown.getMonthValue());
                });
    }
}
