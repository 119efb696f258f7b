package org.kneepoint.weather.read;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.kneepoint.api.weather.Location;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.api.weather.Weather.Column;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.Notes;
import org.kneepoint.tables.Table;
import org.kneepoint.tables.time.StampColumn;
import org.kneepoint.tables.time.Stamps;
import org.kneepoint.tables.time.Timeline;

/** What PVGIS's formats share. Its stamps are in UTC, and its light is that of an instant. */
final class Pvgis {
    /** The hours from a stamp to that instant, as the lines above a table call it. */
    static final String OFFSET = "irradiance time offset";

    private static final Map<String, Column> FLAT =
            Map.of("g(h)", Column.IRRADIANCE, "gb(n)", Column.DIRECT_NORMAL, "gd(h)", Column.DIFFUSE_HORIZONTAL);
    private static final Map<String, Column> AIR = Map.of("t2m", Column.AIR_TEMPERATURE, "ws10m", Column.WIND_SPEED);
    private static final Set<String> TILTED_PARTS = Set.of("gb(i)", "gd(i)", "gr(i)");
    private static final Pattern STAMP = Pattern.compile("(\\d{8}):(\\d{2})(\\d{2})");

    private Pvgis() {}

    static boolean isHeader(List<Heading> row) {
        return row.stream().anyMatch(heading -> heading.is("time"))
                && row.stream().map(Pvgis::key).anyMatch(key -> key.matches("g\\([hi]\\)|gb\\(i\\)"))
                && row.stream().anyMatch(heading -> heading.is("t2m"));
    }

    private static String key(Heading heading) {
        return heading.text().toLowerCase(Locale.ROOT).replace(" ", "");
    }

    /** With {@code level}, its plane is fixed at a slope of 0, and so has the light of flat ground. */
    static Readings read(Table table, Optional<Location> place, double offsetHours, boolean level) {
        boolean flat =
                table.headings().stream().anyMatch(heading -> key(heading).equals("g(h)"));
        boolean whole =
                table.headings().stream().anyMatch(heading -> key(heading).equals("g(i)"));
        Harvest harvest = new Harvest(table, new Notes());
        for (Heading heading : table.headings()) {
            Column column = flat && FLAT.containsKey(key(heading)) ? FLAT.get(key(heading)) : AIR.get(key(heading));
            if (column != null) {
                harvest.take(column, heading);
            } else if (!flat && (whole ? key(heading).equals("g(i)") : TILTED_PARTS.contains(key(heading)))) {
                harvest.take(Column.IRRADIANCE, heading);
            }
            if (level && !flat && key(heading).equals("gd(i)")) {
                harvest.take(Column.DIFFUSE_HORIZONTAL, heading);
            }
        }
        Heading time = table.headings().stream()
                .filter(heading -> heading.is("time"))
                .findFirst()
                .orElseThrow();
        return harvest.read(new StampColumn(
                        table, time, row -> STAMP.matcher(row.cell(time)).replaceFirst("$1 $2:$3"), Optional.empty()))
                .at(place)
                .onPanels(!flat && !level)
                .estimatingBeam(level && !flat)
                .timed(stamps -> stamps.with(Stamps.INSTANT).inZone(0).shifted(Math.rint(3600 * offsetHours)));
    }

    /** Moves a typical year from UTC to a zone. What that pushes out of the year comes round to its other end. */
    static Timeline toZone(Timeline time, double hours) {
        double[] seconds = time.seconds();
        LocalDate first = LocalDate.ofEpochDay((long) Math.floor(seconds[0] / Weather.SECONDS_PER_DAY))
                .withDayOfYear(1);
        double begin = first.toEpochDay() * (double) Weather.SECONDS_PER_DAY;
        double length = first.lengthOfYear() * (double) Weather.SECONDS_PER_DAY;
        boolean wholeYear = seconds.length == length / 3600;
        Arrays.setAll(
                seconds,
                i -> wholeYear
                        ? begin + (seconds[i] + 3600 * hours - begin + length) % length
                        : seconds[i] + 3600 * hours);
        return time;
    }
}
