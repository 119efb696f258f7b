package org.kneepoint.assembly.load;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Settings;
import org.kneepoint.api.power.Load;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.engine.plant.Demand;
import org.kneepoint.engine.plant.LoadPlan;
import org.kneepoint.engine.plant.Profile;
import org.kneepoint.model.Component;
import org.kneepoint.model.check.Problem;
import org.kneepoint.model.file.WeatherPath;
import org.kneepoint.model.parts.LoadParameters;
import org.kneepoint.model.parts.Parts;
import org.kneepoint.model.parts.SettingPaths;
import org.kneepoint.weather.sky.Sun;

/** A load whose own values are sound, before the rest of its circuit is known. */
public record LoadDraft(
        Component component, Load load, double level, Optional<Profile> schedule, Optional<Path> table) {
    /** Checks a load's values, and throws a {@link BadInputException} that names the one at fault. */
    public static LoadDraft of(Component component, Load load, Settings given, Path designFile) {
        Optional<Path> table = given.has(LoadParameters.TABLE)
                ? WeatherPath.resolve(given.text(LoadParameters.TABLE), designFile)
                : Optional.empty();
        if (table.isPresent() && given.has(LoadParameters.SCHEDULE)) {
            throw new BadInputException(LoadParameters.TABLE, "It has both a schedule and a table. Keep one.");
        }
        if (table.isPresent() && !Files.isRegularFile(table.get())) {
            throw new BadInputException(
                    LoadParameters.TABLE, "There is no file " + table.get().normalize() + ". Choose another.");
        }
        try {
            Optional<Profile> schedule = given.has(LoadParameters.SCHEDULE)
                    ? Optional.of(
                            Schedule.parse(given.text(LoadParameters.SCHEDULE), given.number(LoadParameters.STANDBY)))
                    : Optional.empty();
            return new LoadDraft(component, load, given.number(LoadParameters.LEVEL), schedule, table);
        } catch (BadInputException refused) {
            throw new BadInputException(LoadParameters.SCHEDULE, "Schedule: " + refused.getMessage());
        }
    }

    /** Returns the load as it runs among some supplies. Its table is read only then. */
    public LoadPlan among(Supplies supplies, List<Problem> problems) {
        String title = Problem.warning(component, "").describe();
        Demand demand = table.<Demand>map(file -> new TableDemand(
                        file,
                        LoadParameters.tableOptions(Parts.values(component)),
                        load,
                        level,
                        supplies,
                        title,
                        SettingPaths.prefixOf(component)))
                .or(() -> schedule.map(profile -> new ScheduledDemand(profile, title)))
                .orElse(Demand.ALWAYS);
        supplies.battery()
                .filter(battery -> table.isEmpty())
                .flatMap(battery -> supplies.judge(
                        level * schedule.map(Profile::mean).orElse(1d) * watts(load, battery.voltage()), false))
                .ifPresent(warning -> problems.add(Problem.warning(component, warning)));
        return new LoadPlan(component.getId(), 1 / load.resistance(), load.current(), load.power(), level, demand);
    }

    static double watts(Load load, double volts) {
        return volts * volts / load.resistance() + volts * load.current() + load.power();
    }

    private record ScheduledDemand(Profile profile, String title) implements Demand {
        @Override
        public Profile over(Weather weather) {
            return profile;
        }

        @Override
        public List<String> warnings(Weather weather) {
            return farClock(weather).stream()
                    .map(words -> title + "Its schedule follows " + words)
                    .toList();
        }
    }

    /** Returns words on a weather's clock, if that is in UTC and far from the time of day at its place. */
    static Optional<String> farClock(Weather weather) {
        return weather.station()
                .location()
                .filter(place ->
                        weather.station().utcOffset().orElse(Double.NaN) == 0 && Math.abs(Sun.zoneOf(place)) >= 2)
                .map(place ->
                        "the weather's clock, which is UTC, and about %d h from local time. Name the weather's zone, such as America/Denver, to move it."
                                .formatted((int) Math.abs(Sun.zoneOf(place))));
    }
}
