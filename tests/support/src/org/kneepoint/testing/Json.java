package org.kneepoint.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kneepoint.testing.Json.number;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;

/** Figures by the paths that the command line gives them. */
public final class Json {
    private Json() {}

    public static double number(JsonObject object, String path) {
        JsonElement element = object;
        for (String key : path.split("\\.")) {
            element = element.getAsJsonObject().get(key);
        }
        return element.getAsDouble();
    }

    public static void assertLossesAddUp(JsonObject circuit) {
        double sum = circuit.getAsJsonObject("losses_wh").asMap().values().stream()
                .mapToDouble(JsonElement::getAsDouble)
                .sum();
        double available = number(circuit, "available_wh");
        assertEquals(available - number(circuit, "delivered_wh"), sum, 1e-10 * available);
    }

    /** Takes maps, lists, numbers and texts. */
    public static JsonObject jsonOf(Object keys) {
        return new GsonBuilder()
                .serializeSpecialFloatingPointValues()
                .create()
                .toJsonTree(keys)
                .getAsJsonObject();
    }
}
