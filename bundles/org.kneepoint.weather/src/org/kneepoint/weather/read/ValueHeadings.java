package org.kneepoint.weather.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kneepoint.api.weather.Weather.Column;
import org.kneepoint.tables.Heading;

/** Recognises a table's columns of light, temperature and wind by their titles. */
final class ValueHeadings {
    /** From the most wanted: light measured on the panels' own plane beats light on the ground. */
    private static final List<Pattern> IRRADIANCE = List.of(
            words("poa|gti|plane|tilted"),
            words("ghi|gh|global|globalstrahlung"),
            words("irradiance|irrad|irr|radiation|insolation|pyranometer|einstrahlung|solar|sun"),
            Pattern.compile("^g( k?w ?m ?2)?$"));

    private static final Pattern NOT_IRRADIANCE = words(
            "accumulated|cumulative|total|sum|clear ?sky|direct|diffuse|dni|dhi|beam|normal"
                    + "|uv|illum\\w*|source|uncert\\w*|flags?|units?|qc|std|min|max|temp\\w*|zenith|azimuth|angle|elevation|height|time");
    private static final Pattern TEMPERATURE =
            words("temp\\w*|t2m|tdry|t ?amb\\w*|t ?air|t ?cell|t ?mod\\w*|ambient|dry ?bulb");
    private static final Pattern OF_CELLS = words("(t|temp ?)?(cell|mod|module|panel|pv)\\w*|back");
    private static final Pattern NOT_WEATHER = words(
            "dew\\w*|wet|batt\\w*|soil|logger|cpu|case|dome|inverter|source|uncert\\w*|flags?|units?|qc|std|min|max");

    private static final Pattern DIRECT = words("dni|dn|direct( normal| nip)?|beam( normal)?");
    private static final Pattern DIFFUSE = words("dhi|df|diffuse|diffus");
    private static final Pattern NOT_A_PART = words(
            "accumulated|cumulative|total|clear ?sky|poa|tilted|plane|uv|illum\\w*|source|uncert\\w*|flags?|units?|qc|std|min|max|temp\\w*|fraction|ratio");
    private static final Pattern WIND = words("wind|wind ?speed|wspd|ws|ws ?10m|windgeschwindigkeit");
    private static final Pattern NOT_SPEED = words("dir\\w*|gust\\w*|peak|chill|run");

    private static final Pattern HEIGHT = Pattern.compile("@ ?(\\d{1,4}) ?m\\b");

    private ValueHeadings() {}

    private static Pattern words(String alternatives) {
        return Pattern.compile("\\b(" + alternatives + ")\\b");
    }

    /** Returns the columns that may hold irradiance, the best first. */
    static List<Heading> irradiance(List<Heading> headings) {
        List<Heading> found = new ArrayList<>();
        for (Pattern pattern : IRRADIANCE) {
            for (Heading heading : headings) {
                if (has(pattern, heading) && !has(NOT_IRRADIANCE, heading) && !found.contains(heading)) {
                    found.add(heading);
                }
            }
        }
        return found;
    }

    static boolean isOnPanels(Heading heading) {
        return has(IRRADIANCE.get(0), heading) || heading.unit().equals("i");
    }

    /** Returns the first column that holds something other than the global irradiance. */
    static Optional<Heading> find(List<Heading> headings, Column column) {
        return all(headings, column).stream().findFirst();
    }

    /** Returns every such column. Of a mast's several, the lowest comes first. */
    static List<Heading> all(List<Heading> headings, Column column) {
        return headings.stream()
                .filter(heading -> holds(heading, column))
                .sorted(Comparator.comparingDouble(ValueHeadings::height))
                .toList();
    }

    private static double height(Heading heading) {
        Matcher metres = HEIGHT.matcher(heading.text());
        return metres.find() ? Double.parseDouble(metres.group(1)) : 0;
    }

    private static boolean holds(Heading heading, Column column) {
        boolean warmth = has(TEMPERATURE, heading)
                || (heading.is("t") && ElapsedColumn.unitOf(heading).isEmpty());
        return switch (column) {
            case AIR_TEMPERATURE, CELL_TEMPERATURE ->
                warmth && !has(NOT_WEATHER, heading) && has(OF_CELLS, heading) == (column == Column.CELL_TEMPERATURE);
            case DIRECT_NORMAL ->
                has(DIRECT, heading)
                        && !has(NOT_A_PART, heading)
                        && !heading.name().contains("horiz");
            case DIFFUSE_HORIZONTAL -> has(DIFFUSE, heading) && !has(NOT_A_PART, heading);
            case WIND_SPEED -> has(WIND, heading) && !has(NOT_WEATHER, heading) && !has(NOT_SPEED, heading);
            default -> false;
        };
    }

    private static boolean has(Pattern pattern, Heading heading) {
        return pattern.matcher(heading.name()).find();
    }
}
