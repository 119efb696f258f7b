package org.kneepoint.assembly.offgrid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Range;

/** What is asked about a new off-grid system. The form and the command's options come from these. */
public final class Questions {
    public static final Parameter NAME = Parameter.text("name", "Name", "The design's name, which heads its report.")
            .byDefault("An off-grid system");
    public static final Parameter WEATHER = Parameter.text(
                    "weather",
                    "Weather file",
                    "A typical year, as from PVGIS or NSRDB. With none, a year is generated.")
            .optional();
    public static final Parameter LATITUDE =
            number("latitude", "Latitude", "°", -90, 90, "North is positive. A weather file's own place comes first.");
    public static final Parameter LONGITUDE = number("longitude", "Longitude", "°", -180, 180, "East is positive.");
    public static final Parameter CLIMATE = Parameter.choice(
                    "climate",
                    "Sky",
                    Stream.of(Climate.values()).map(Climate::id).toList(),
                    "Of a generated year: dull in northern Europe, mixed in the eastern USA, sunny in Spain. By default dull.")
            .byDefault(Climate.DULL.id());
    public static final Parameter MEAN_TEMPERATURE = number(
            "mean_temperature",
            "Mean temperature",
            "°C",
            -40,
            40,
            "Of a generated year. By default from the latitude.");
    public static final Parameter LOWEST_TEMPERATURE =
            number("lowest_temperature", "Record low", "°C", -90, 70, "Panels give their highest voltage in frost.");
    public static final Parameter TILT =
            number("tilt", "Panels' tilt", "°", 0, 90, "0 is flat, as on a van. By default steep, for the winter.");
    public static final Parameter AZIMUTH =
            number("azimuth", "Panels face", "°", 0, 360, "90 is east and 180 south. By default towards the equator.");

    public static final Parameter PANEL = Parameter.choice(
                    "panel",
                    "Panel",
                    List.of("typical", "label", "library"),
                    "Where its figures come from. By default typical.")
            .byDefault("typical");
    public static final Parameter PANEL_POWER = Parameter.number(
                    "panel_power",
                    "Power of one",
                    "W",
                    Range.between(1, 1000),
                    "Up to 220 W it has 36 cells, for a 12 V battery. By default 200.")
            .byDefault("200")
            .onlyWhen(PANEL, List.of("typical"));
    public static final Parameter VOC = onLabel("voc", "Open circuit, Voc", "V");
    public static final Parameter VMP = onLabel("vmp", "At peak power, Vmp", "V");
    public static final Parameter ISC = onLabel("isc", "Short circuit, Isc", "A");
    public static final Parameter IMP = onLabel("imp", "At peak power, Imp", "A");
    public static final Parameter PANEL_NAME = Parameter.text(
                    "panel_name", "Product", "The panel's name in your library.")
            .onlyWhen(PANEL, List.of("library"));
    public static final Parameter PANELS = Parameter.integer(
                    "panels", "Number of panels", 1, 1000, "They are all alike. By default 2.")
            .byDefault("2");

    public static final Parameter BATTERY = Parameter.choice(
                    "battery",
                    "Chemistry",
                    List.of("lifepo4", "agm", "gel", "flooded"),
                    "Lithium takes no charge in frost, and lead-acid wears out sooner. By default lifepo4.")
            .byDefault("lifepo4");
    public static final Parameter VOLTAGE = Parameter.choice(
                    "voltage",
                    "System voltage",
                    List.of("12", "24", "48"),
                    "A higher one needs thinner cables. By default 12.")
            .byDefault("12");
    public static final Parameter CAPACITY = number(
            "capacity", "Capacity", "Ah", 1, 100_000, "At that voltage. By default enough for three days with no sun.");
    public static final Parameter BATTERY_PLACE = Parameter.choice(
                    "battery_place",
                    "It stands",
                    List.of("outdoors", "indoors"),
                    "Outdoors it has the air's temperature, and indoors 15 °C. By default outdoors.")
            .byDefault("outdoors");
    public static final Parameter UNSERVED_LIMIT = Parameter.number(
                    "unserved_limit",
                    "May go unserved",
                    "%",
                    Range.between(0, 100),
                    "The percentage of the year's energy that you can do without. By default 1.")
            .byDefault("1");

    public static final Parameter CONTROLLER = Parameter.choice(
                    "controller",
                    "Controller",
                    List.of("mppt", "pwm"),
                    "PWM is cheaper, and wastes the panels' volts above the battery's. By default mppt.")
            .byDefault("mppt");
    public static final Parameter CONTROLLER_CURRENT = number(
            "controller_current",
            "Rated current",
            "A",
            0.1,
            10_000,
            "The controller's. By default enough for the panels.");
    public static final Parameter CONTROLLER_VOLTAGE = number(
            "controller_voltage",
            "Most PV voltage",
            "V",
            1,
            2000,
            "The controller's. By default enough for the panels in frost.");
    public static final Parameter SERIES = Parameter.integer(
                    "series",
                    "Panels in series",
                    1,
                    1000,
                    "In each string. By default what suits the controller and the battery.")
            .optional();
    public static final Parameter INVERTER = number(
            "inverter", "Inverter's rating", "W", 1, 1e6, "By default enough for the AC appliances that run together.");
    public static final Parameter INVERTER_IDLE = Parameter.choice(
                    "inverter_idle",
                    "With no load it",
                    List.of("sleeps", "stays-on"),
                    "Asleep an inverter takes 1 W, and awake 0.8 % of its rating. By default it sleeps.")
            .byDefault("sleeps");

    /** The order in which they are asked. */
    public enum Step {
        PLACE(NAME, WEATHER, LATITUDE, LONGITUDE, CLIMATE, MEAN_TEMPERATURE, LOWEST_TEMPERATURE, TILT, AZIMUTH),
        APPLIANCES,
        PANELS(PANEL, PANEL_POWER, VOC, VMP, ISC, IMP, PANEL_NAME, Questions.PANELS),
        BATTERY(Questions.BATTERY, VOLTAGE, CAPACITY, BATTERY_PLACE, UNSERVED_LIMIT),
        CONTROLLER(Questions.CONTROLLER, CONTROLLER_CURRENT, CONTROLLER_VOLTAGE, SERIES, INVERTER, INVERTER_IDLE);

        private final List<Parameter> questions;

        Step(Parameter... questions) {
            this.questions = List.of(questions);
        }

        public List<Parameter> questions() {
            return questions;
        }
    }

    private static final Map<String, String> LABELS = new HashMap<>(Map.ofEntries(
            Map.entry("typical", "A typical one"),
            Map.entry("label", "From its label"),
            Map.entry("library", "From my library"),
            Map.entry("lifepo4", "Lithium, LiFePO4"),
            Map.entry("agm", "Lead-acid, AGM"),
            Map.entry("gel", "Lead-acid, gel"),
            Map.entry("flooded", "Lead-acid, flooded"),
            Map.entry("12", "12 V"),
            Map.entry("24", "24 V"),
            Map.entry("48", "48 V"),
            Map.entry("outdoors", "Outdoors or unheated"),
            Map.entry("indoors", "Indoors, at 15 °C"),
            Map.entry("mppt", "MPPT"),
            Map.entry("pwm", "PWM"),
            Map.entry("sleeps", "Sleeps"),
            Map.entry("stays-on", "Stays on"),
            Map.entry("dc", "DC"),
            Map.entry("ac", "AC, by inverter")));

    static {
        Stream.of(Climate.values()).forEach(climate -> LABELS.put(climate.id(), climate.label));
    }

    private Questions() {}

    private static Parameter number(String id, String label, String unit, double low, double high, String help) {
        return Parameter.number(id, label, unit, Range.between(low, high), help).optional();
    }

    private static Parameter onLabel(String id, String label, String unit) {
        return Parameter.number(
                        id, label, unit, Range.between(0.01, 1000), "On the panel's label, for 1000 W/m² and 25 °C.")
                .onlyWhen(PANEL, List.of("label"));
    }

    public static List<Parameter> all() {
        return Stream.of(Step.values())
                .flatMap(step -> step.questions().stream())
                .toList();
    }

    /** Returns the words for one of a question's choices. */
    public static String labelOf(String choice) {
        return LABELS.getOrDefault(choice, choice);
    }

    /** Returns why a question does not arise, given the other answers, or nothing if it does. */
    public static String whyIdle(Parameter question, Map<String, String> typed, List<Appliance> appliances) {
        if (!question.appliesTo(typed)) {
            return "It counts only when " + question.describeCondition().orElseThrow() + ".";
        }
        if ((question == CLIMATE || question == MEAN_TEMPERATURE)
                && !WEATHER.textIn(typed).isBlank()) {
            return "The weather comes from the file.";
        }
        if (question == AZIMUTH && TILT.isZeroIn(typed)) {
            return "Flat panels face no way.";
        }
        boolean hasAc = appliances.stream()
                .anyMatch(each -> each.text(Appliance.SUPPLY).strip().equalsIgnoreCase("ac"));
        return (question == INVERTER || question == INVERTER_IDLE) && !hasAc ? "No appliance takes AC." : "";
    }
}
