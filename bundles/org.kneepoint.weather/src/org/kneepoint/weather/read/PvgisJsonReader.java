package org.kneepoint.weather.read;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Settings;
import org.kneepoint.api.weather.Location;
import org.kneepoint.api.weather.WeatherReader;
import org.kneepoint.tables.Table;
import org.osgi.service.component.annotations.Component;

/** Reads PVGIS's JSON, by way of the table that its CSV would hold. */
@Component(service = WeatherReader.class)
public final class PvgisJsonReader extends BaseReader {
    /** Twenty years of hours take a fifth of this, and a larger tree would not fit in memory. */
    private static final int MOST_CHARACTERS = 100 << 20;

    public PvgisJsonReader() {
        super(
                "pvgis-json",
                "PVGIS JSON",
                "A typical year on flat ground, or hourly light on a plane, in UTC.",
                WeatherOptions.OF_ANY_FILE);
    }

    @Override
    public Match recognise(String text) {
        return top(text).stripLeading().startsWith("{") && text.contains("\"inputs\"") && text.contains("\"location\"")
                ? Match.CERTAIN
                : Match.NO;
    }

    @Override
    Readings readings(String fileName, String text, Settings options) {
        if (text.length() > MOST_CHARACTERS) {
            throw new BadInputException(fileName + ": the file is over the limit of " + (MOST_CHARACTERS >> 20)
                    + " MB for JSON. Ask PVGIS for CSV.");
        }
        JsonObject root;
        try {
            root = JsonParser.parseString(text).getAsJsonObject();
        } catch (JsonParseException damaged) {
            throw new BadInputException(fileName + ": the JSON is cut short or damaged. Download it again.", damaged);
        }
        JsonObject place = object(object(root, "inputs"), "location");
        JsonObject outputs = object(root, "outputs");
        List<JsonObject> entries = Stream.of("tmy_hourly", "hourly")
                .filter(name -> outputs.get(name) instanceof JsonArray)
                .flatMap(name -> outputs.getAsJsonArray(name).asList().stream())
                .map(entry -> entry instanceof JsonObject object ? object : new JsonObject())
                .toList();
        Table table = Table.find(fileName, asTable(entries), Pvgis::isHeader)
                .orElseThrow(() -> new BadInputException(fileName
                        + ": it has no hourly time, irradiance and T2m. Ask PVGIS for hourly data or a typical year."));
        Optional<Location> location = Places.at(fileName, number(place, "latitude"), number(place, "longitude"));
        JsonObject slope = object(object(object(object(root, "inputs"), "mounting_system"), "fixed"), "slope");
        Readings readings = Pvgis.read(
                table,
                location,
                number(place, "irradiance_time_offset").orElse(0),
                number(slope, "value").orElse(Double.NaN) == 0);
        readings.notes().countEntries();
        return readings;
    }

    private static JsonObject object(JsonObject parent, String name) {
        return parent.get(name) instanceof JsonObject object ? object : new JsonObject();
    }

    private static OptionalDouble number(JsonObject parent, String name) {
        return parent.get(name) instanceof JsonPrimitive value && value.isNumber()
                ? OptionalDouble.of(value.getAsDouble())
                : OptionalDouble.empty();
    }

    private static String asTable(List<JsonObject> entries) {
        List<String> keys = entries.stream()
                .limit(1)
                .flatMap(entry -> entry.keySet().stream())
                .toList();
        StringBuilder table = new StringBuilder(String.join("\t", keys));
        for (JsonObject entry : entries) {
            table.append(keys.stream()
                    .map(key -> entry.get(key) instanceof JsonPrimitive value
                            ? value.getAsString().replaceAll("[\\s\"]", " ")
                            : "")
                    .collect(Collectors.joining("\t", "\n", "")));
        }
        return table.toString();
    }
}
