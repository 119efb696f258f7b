package org.kneepoint.weather.read;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.weather.Location;
import org.kneepoint.tables.Preamble;
import org.kneepoint.tables.Row;
import org.kneepoint.tables.Table;
import org.kneepoint.tables.choose.Values;
import org.kneepoint.tables.time.Zones;

/** Finds where a table's weather is from: above the table, or in columns that never change. */
final class Places {
    private static final Pattern BOTH =
            Pattern.compile("(?i)\\blat\\w*[,;/\\t] ?lo?n\\w*:? +(-?\\d+\\.?\\d*)[,;\\t] *(-?\\d+\\.?\\d*)");
    private static final int STATION_ZONE = 3;
    private static final int STATION_LATITUDE = 4;
    private static final int STATION_LONGITUDE = 5;

    private Places() {}

    static Optional<Location> of(Table table) {
        Preamble above = table.preamble();
        return above.lines().stream()
                .flatMap(line -> BOTH.matcher(line).results())
                .findFirst()
                .flatMap(both -> at(table.name(), Preamble.number(both.group(1)), Preamble.number(both.group(2))))
                .or(() -> at(
                        table.name(),
                        degrees(above, "latitude|lat", "s", "south"),
                        degrees(above, "longitude|long|lon|lng", "w", "west")))
                .or(() -> stationLine(table)
                        .flatMap(cells -> at(
                                table.name(),
                                Preamble.number(cells.get(STATION_LATITUDE)),
                                Preamble.number(cells.get(STATION_LONGITUDE)))))
                .or(() -> at(table.name(), steady(table, "latitude|lat"), steady(table, "longitude|lon")));
    }

    /** Returns the zone of a station's line, as TMY3 and SolarAnywhere write one, or nothing. */
    static String stationZone(Table table) {
        return stationLine(table)
                .map(cells -> Zones.checked(
                        table.name(), Preamble.number(cells.get(STATION_ZONE)).orElse(0)))
                .orElse("");
    }

    private static Optional<List<String>> stationLine(Table table) {
        return table.preamble().rows().stream()
                .map(Row::cells)
                .filter(cells -> cells.size() > STATION_LONGITUDE + 1
                        && cells.get(0).matches("\\d+")
                        && Preamble.number(cells.get(1)).isEmpty()
                        && Preamble.number(cells.get(2)).isEmpty()
                        && cells.subList(STATION_ZONE, STATION_LONGITUDE + 1).stream()
                                .allMatch(cell -> Preamble.number(cell).isPresent())
                        && Math.abs(Preamble.number(cells.get(STATION_ZONE)).orElse(0)) < 24)
                .findFirst();
    }

    /** "Positive west" turns a sign, and "deg W" is west with a sign or without. */
    private static OptionalDouble degrees(Preamble above, String names, String letter, String word) {
        return above.entry(names).stream()
                .mapToDouble(entry -> {
                    List<String> remark =
                            List.of(entry.remark().toLowerCase(Locale.ROOT).split("[^a-z]+"));
                    boolean turned = (remark.contains(letter) || remark.contains(word))
                            && !remark.contains("negative")
                            && remark.stream().noneMatch(other -> other.matches("n|e|north|east"));
                    return !turned
                            ? entry.value()
                            : remark.contains("positive") ? -entry.value() : -Math.abs(entry.value());
                })
                .findFirst();
    }

    private static OptionalDouble steady(Table table, String names) {
        return table.headings().stream()
                .filter(heading -> heading.name().matches(names))
                .map(heading -> Values.of(table, heading))
                .filter(Values::areConstant)
                .mapToDouble(Values::highest)
                .findFirst();
    }

    /** Returns a file's place, if it gives both numbers. Longitudes may run to 360° east. */
    static Optional<Location> at(String fileName, OptionalDouble latitude, OptionalDouble longitude) {
        if (latitude.isEmpty() || longitude.isEmpty()) {
            return Optional.empty();
        }
        double east = longitude.getAsDouble();
        try {
            return Optional.of(new Location(latitude.getAsDouble(), east > 180 && east <= 360 ? east - 360 : east));
        } catch (IllegalArgumentException nowhere) {
            throw new BadInputException(
                    fileName + ": its header gives no place on Earth. " + nowhere.getMessage(), nowhere);
        }
    }
}
