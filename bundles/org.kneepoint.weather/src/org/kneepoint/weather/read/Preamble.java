package org.kneepoint.weather.read;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.weather.Location;
import org.kneepoint.tables.Row;

/** What the lines above a table say of its place and zone, as {@code name: value} or as a row of names over one of values. */
final class Preamble {
    private static final Pattern NAMED_NUMBER = Pattern.compile(
            "(?i)(latitude|longitude|\\blat\\b|\\blong?\\b|time ?zone|irradiance time offset)(?: ?\\([^)]*\\))?[\\s:=,;\"]+([+-]?\\d+(?:[.,]\\d+)?) ?°? ?([NSEW]\\b)?");

    private final String fileName;
    private final Map<String, Double> values = new HashMap<>();

    Preamble(String fileName, List<Row> rows) {
        this.fileName = fileName;
        for (int i = 0; i < rows.size(); i++) {
            List<String> cells = rows.get(i).cells();
            Matcher match = NAMED_NUMBER.matcher(String.join(";", cells));
            while (match.find()) {
                boolean negative =
                        match.group(3) != null && "SW".contains(match.group(3).toUpperCase(Locale.ROOT));
                put(match.group(1), (negative ? "-" : "") + match.group(2));
            }
            List<String> below = i + 1 < rows.size() ? rows.get(i + 1).cells() : List.of();
            for (int column = 0; column < Math.min(cells.size(), below.size()); column++) {
                put(cells.get(column), below.get(column));
            }
        }
    }

    private void put(String name, String text) {
        String key = name.toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z]", "")
                .replaceFirst("^lat$", "latitude")
                .replaceFirst("^lo?ng?$", "longitude")
                .replaceFirst("^tz$", "timezone");
        number(text).ifPresent(value -> values.putIfAbsent(key, value));
    }

    /** Reads a number with either decimal mark. */
    static OptionalDouble number(String text) {
        return text.matches("[+-]?\\d+([.,]\\d*)?")
                ? OptionalDouble.of(Double.parseDouble(text.replace(',', '.')))
                : OptionalDouble.empty();
    }

    /** Returns the value under a name, in lower case and with only its letters. */
    OptionalDouble get(String key) {
        Double value = values.get(key);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    Optional<Location> location() {
        return location(fileName, get("latitude"), get("longitude"));
    }

    /** Returns a file's place, if it gives both numbers. Longitudes may run to 360° east. */
    static Optional<Location> location(String fileName, OptionalDouble latitude, OptionalDouble longitude) {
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

    /** Returns a timeline in a header's zone, if that gives one. */
    static Timeline inZone(String fileName, Timeline time, OptionalDouble hours) {
        if (Math.abs(hours.orElse(0)) > 14) {
            throw new BadInputException(fileName + ": its header gives a time zone of "
                    + Quantities.format(hours.getAsDouble(), "h") + ", which no place has.");
        }
        return hours.isPresent() && time.utcOffset().isEmpty() ? time.inZone(hours.getAsDouble()) : time;
    }
}
