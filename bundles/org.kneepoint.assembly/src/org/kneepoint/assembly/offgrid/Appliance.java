package org.kneepoint.assembly.offgrid;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Range;
import org.kneepoint.api.Settings;
import org.kneepoint.assembly.load.Usage;
import org.kneepoint.tables.Sections;

/** Something that uses power, as it was typed: text by the ids of {@link #PARAMETERS}. */
public record Appliance(Map<String, String> typed) {
    public static final Parameter NAME = Parameter.text("name", "Name", "It labels the load.");
    public static final Parameter POWER =
            Parameter.number("power", "Power", "W", Range.above(0).upTo(1e5), "Of one, while it runs.");
    public static final Parameter COUNT = Parameter.integer("count", "How many", 1, 1000, "They run together.")
            .byDefault("1");
    public static final Parameter SUPPLY = Parameter.choice(
                    "supply", "Supply", List.of("dc", "ac"), "From the battery, or through the inverter.")
            .byDefault("dc");
    public static final Parameter SCHEDULE = Parameter.text(
                    "schedule", "When", "Periods such as 18:00-23:00; Nov-Feb weekends. By default always.")
            .optional();
    public static final Parameter SHARE = Parameter.number(
                    "share",
                    "Runs for",
                    "%",
                    Range.between(1, 100),
                    "The percentage of that time, if it switches itself on and off as a fridge does.")
            .byDefault("100");
    public static final Parameter SURGE = Parameter.number(
                    "surge",
                    "Starting surge",
                    "",
                    Range.between(1, 100),
                    "A multiple of its power: 3 to 7 for a motor.")
            .byDefault("1");
    public static final List<Parameter> PARAMETERS = List.of(NAME, POWER, COUNT, SUPPLY, SCHEDULE, SHARE, SURGE);

    /** An appliance whose figures are legal. Its watts are those of all that run together. */
    record Checked(String name, double watts, boolean isAc, String schedule, Usage usage, double share, double surge) {
        double dailyWh() {
            return watts * share * usage.levels().mean() * 24;
        }

        /** Returns the longest usual cycle that fills each period of its schedule, so that its share holds in each. */
        int cycleMinutes() {
            return IntStream.of(45, 30, 15, 10, 5)
                    .filter(minutes -> usage.moments().allMatch(time -> Math.round(time) % (60 * minutes) == 0))
                    .findFirst()
                    .orElse(1);
        }
    }

    public Appliance {
        typed = Map.copyOf(typed);
    }

    /** Returns the list to choose from. */
    public static List<Appliance> typical() {
        List<Parameter> columns = List.of(NAME, POWER, SUPPLY, SCHEDULE, SHARE, SURGE);
        return Objects.requireNonNull(
                        Sections.read(Appliance.class, "appliances.txt").get("appliances"))
                .stream()
                .map(words -> {
                    String[] cells = String.join(" ", words).split("\\|");
                    Map<String, String> typed = new LinkedHashMap<>();
                    for (int i = 0; i < cells.length; i++) {
                        typed.put(columns.get(i).id(), cells[i].strip());
                    }
                    return new Appliance(typed);
                })
                .toList();
    }

    /** Returns the typical one of a name, or else one that still needs its power. */
    public static Appliance named(String name) {
        return typical().stream()
                .filter(each -> each.text(NAME).equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElse(new Appliance(Map.of(NAME.id(), name)));
    }

    public String text(Parameter parameter) {
        return parameter.textIn(typed);
    }

    public Appliance with(Parameter parameter, String text) {
        Map<String, String> changed = new LinkedHashMap<>(typed);
        changed.put(parameter.id(), text);
        return new Appliance(changed);
    }

    /** Returns the watt-hours of a mean day of the year, or throws as {@link #check} does. */
    public double dailyWh() {
        return check().dailyWh();
    }

    /** Returns the error in its figures, if there is one. */
    public Optional<BadInputException> problem() {
        try {
            check();
            return Optional.empty();
        } catch (BadInputException refused) {
            return Optional.of(refused);
        }
    }

    /** Throws a {@link BadInputException} that names the parameter at fault, if one is. */
    Checked check() {
        Settings settings = Settings.of(PARAMETERS, typed);
        String name = OffGridSystem.printable(text(NAME));
        if (name.isEmpty() || name.equals("*")) {
            throw new BadInputException(NAME, "It needs a name, other than *.");
        }
        return new Checked(
                name,
                settings.number(POWER) * settings.integer(COUNT),
                settings.text(SUPPLY).equals("ac"),
                text(SCHEDULE),
                usage(),
                settings.number(SHARE) / 100,
                settings.number(SURGE));
    }

    private Usage usage() {
        Usage usage;
        try {
            usage = Usage.of(text(SCHEDULE));
        } catch (BadInputException unclear) {
            throw new BadInputException(SCHEDULE, unclear.getMessage());
        }
        if (usage.levels().mean() == 0) {
            throw new BadInputException(SCHEDULE, "By this schedule it is never on. Leave it blank for always.");
        }
        return usage;
    }
}
