package org.kneepoint.assembly.offgrid;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Progress;
import org.kneepoint.api.Settings;
import org.kneepoint.api.weather.Location;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.assembly.weather.SiteWeather;
import org.kneepoint.assembly.weather.WeatherPlan;
import org.kneepoint.engine.plant.Sizing;
import org.kneepoint.model.Design;
import org.kneepoint.model.file.WeatherPath;
import org.kneepoint.model.parts.Designs;
import org.kneepoint.model.parts.Edits;
import org.kneepoint.model.parts.SiteParameters;
import org.kneepoint.model.parts.WeatherParameters;
import org.kneepoint.tables.UnsettledException;

/** Where a new system stands, with its weather. Making one reads or generates that, which may be slow. */
public final class Place {
    private static final Path HERE = Path.of("design.kpd").toAbsolutePath();
    private static final double STEEPEST = 70;
    private static final double TILT_BEYOND_LATITUDE = 15;

    /** With no record low, a controller is chosen for a morning this many kelvins colder than the weather's coldest. */
    private static final double RECORD_MARGIN = 15;

    /** A month, and the kWh that a square metre of the panels gets on its mean day. */
    record Sun(Month month, double kwhPerDay) {
        String monthName() {
            return month.getDisplayName(TextStyle.FULL, Locale.ENGLISH);
        }
    }

    private final Settings answers;
    private final Design draft = Designs.create("");
    private final Optional<Path> file;
    private final List<String> explanation = new ArrayList<>();
    private final Weather onPanels;

    /** Takes the typed answers by id, or throws a {@link BadInputException}. */
    public Place(Map<String, String> typed, Catalog catalog) {
        answers = Settings.of(Questions.Step.PLACE.questions(), typed);
        file = answers.has(Questions.WEATHER) ? Optional.of(pathOf(answers.text(Questions.WEATHER))) : Optional.empty();
        Stream.of(Questions.LATITUDE, Questions.LONGITUDE, Questions.LOWEST_TEMPERATURE)
                .forEach(question -> Edits.set(draft.getSite(), question.id(), question.textIn(typed)));
        if (file.isPresent()) {
            requireBothOrNeither();
            WeatherParameters.useFile(draft.getWeather(), file.get().toString(), catalog);
        } else {
            generate();
        }
        Weather recorded = load(catalog);
        file.ifPresent(given -> describeFile(recorded));
        aim(recorded);
        onPanels = WeatherPlan.of(draft, HERE, catalog).from(new SiteWeather(recorded), Progress.IGNORED);
        darkestMonth()
                .ifPresent(sun -> explanation.add("The darkest month is %s, when they get %s a day."
                        .formatted(sun.monthName(), Sizes.text(sun.kwhPerDay(), "kWh/m²"))));
    }

    private Weather load(Catalog catalog) {
        try {
            return WeatherPlan.of(draft, HERE, catalog).origin().load();
        } catch (BadInputException refused) {
            if (refused.getCause() instanceof UnsettledException) {
                // A reader's options are not among the questions.
                throw new BadInputException(
                        refused.getMessage() + " That needs a design, so make one with a latitude first.", refused);
            }
            throw refused;
        }
    }

    private static Path pathOf(String text) {
        try {
            return Path.of(text.strip()).toAbsolutePath().normalize();
        } catch (InvalidPathException foreign) {
            throw new BadInputException(Questions.WEATHER, "No file can have this name: " + foreign.getReason() + ".");
        }
    }

    private void requireBothOrNeither() {
        if (answers.has(Questions.LATITUDE) != answers.has(Questions.LONGITUDE)) {
            throw new BadInputException(
                    answers.has(Questions.LATITUDE) ? Questions.LONGITUDE : Questions.LATITUDE,
                    "Give both a latitude and a longitude, or neither if the file has its own place.");
        }
    }

    private void generate() {
        if (!answers.has(Questions.LATITUDE)) {
            throw new BadInputException(Questions.LATITUDE, "Give a weather file, or a latitude for a generated year.");
        }
        double latitude = answers.number(Questions.LATITUDE);
        if (!answers.has(Questions.LONGITUDE)) {
            // It only shifts noon within the time zone.
            Edits.set(draft.getSite(), SiteParameters.LONGITUDE.id(), "0");
        }
        Climate climate = Climate.valueOf(answers.text(Questions.CLIMATE).toUpperCase(Locale.ROOT));
        double mean = answers.optionalNumber(Questions.MEAN_TEMPERATURE).orElse(Climate.meanTemperature(latitude));
        double swing = Climate.yearlySwing(latitude);
        draft.getWeather().setType("cloudy-year");
        Edits.set(draft.getWeather(), "clearness", climate.clearness(latitude));
        Edits.set(draft.getWeather(), "mean_temperature", Sizes.setting(mean));
        Edits.set(draft.getWeather(), "yearly_swing", Sizes.setting(swing));
        explanation.add(
                ("With no weather file the year is generated, not measured. It assumes that %s of the sunlight gets through the air"
                                + " and clouds in summer and %s in winter, months from %s to %s, and no snow or shade."
                                + " Use a weather file before you buy.")
                        .formatted(
                                Sizes.text(100 * climate.summer, "%"),
                                Sizes.text(100 * climate.winter, "%"),
                                Sizes.text(mean - swing / 2, "°C"),
                                Sizes.text(mean + swing / 2, "°C")));
    }

    private void describeFile(Weather weather) {
        explanation.add("The weather is that of %s%s.%s"
                .formatted(
                        file.orElseThrow().getFileName(),
                        weather.station()
                                .location()
                                .map(place -> ", at " + place.describe())
                                .orElse(""),
                        weather.isGenerated() ? " It has only totals, so its hours are generated." : ""));
        if (weather.span() < 0.98 * Sizing.SECONDS_PER_YEAR) {
            explanation.add("It covers only %s, so the verdict says nothing of the rest of the year."
                    .formatted(Sizes.text(weather.span() / Weather.SECONDS_PER_DAY, "days")));
        }
    }

    private void aim(Weather weather) {
        Optional<Location> location = weather.station().location();
        if (!weather.station().horizontal() || weather.firstDay().isEmpty()) {
            explanation.add("Its light is taken as that on the panels, whatever their tilt.");
            return;
        }
        double latitude = location.map(Location::latitude).orElse(0d);
        double tilt = answers.optionalNumber(Questions.TILT)
                .orElse(
                        location.isEmpty()
                                ? 0
                                : Math.min(STEEPEST, Math.rint(Math.abs(latitude)) + TILT_BEYOND_LATITUDE));
        if (tilt == 0) {
            explanation.add("The panels lie flat.");
            return;
        }
        double azimuth = answers.optionalNumber(Questions.AZIMUTH).orElse(latitude < 0 ? 0 : 180);
        Edits.set(draft.getSite(), SiteParameters.TILT.id(), Sizes.setting(tilt));
        Edits.set(draft.getSite(), SiteParameters.AZIMUTH.id(), Sizes.setting(azimuth));
        List<String> compass =
                List.of("north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west");
        explanation.add("The panels are tilted by %s° and face %s."
                .formatted(Sizes.text(tilt, ""), compass.get((int) Math.round(azimuth / 45) % compass.size())));
    }

    /** Returns it only for weather that has every month. */
    Optional<Sun> darkestMonth() {
        double[] joules = new double[12];
        double[] seconds = new double[12];
        onPanels.firstDay().ifPresent(first -> {
            for (int step = 0; step < onPanels.size(); step++) {
                long day = (long) (onPanels.start(step) / Weather.SECONDS_PER_DAY);
                int month = first.plusDays(day).getMonth().ordinal();
                joules[month] += Math.max(0, onPanels.irradiance(step)) * onPanels.duration(step);
                seconds[month] += onPanels.duration(step);
            }
        });
        return IntStream.range(0, 12).anyMatch(month -> seconds[month] == 0)
                ? Optional.empty()
                : IntStream.range(0, 12)
                        .mapToObj(month -> new Sun(Month.of(month + 1), joules[month] / seconds[month] * 24 / 1000))
                        .min(Comparator.comparingDouble(Sun::kwhPerDay));
    }

    /** Returns the °C of the coldest morning that a controller should survive. */
    double coldest() {
        double lowest = IntStream.range(0, onPanels.size())
                .mapToDouble(onPanels::airTemperature)
                .filter(Double::isFinite)
                .min()
                .orElse(0);
        boolean hasWinter = darkestMonth().isPresent();
        return answers.optionalNumber(Questions.LOWEST_TEMPERATURE)
                .orElse(Math.max(-90, Math.floor(hasWinter ? lowest : Math.min(0, lowest)) - RECORD_MARGIN));
    }

    /** Returns what was taken or assumed, in sentences. */
    public List<String> explain() {
        return List.copyOf(explanation);
    }

    /** Returns the weather, with its light that on the panels. */
    public Weather weather() {
        return onPanels;
    }

    /** Gives a design this site and weather. */
    void applyTo(Design design, Path designFile) {
        design.setSite(EcoreUtil.copy(draft.getSite()));
        design.setWeather(EcoreUtil.copy(draft.getWeather()));
        file.ifPresent(given -> design.getWeather().setFile(WeatherPath.relative(given, designFile)));
    }

    /** Returns what a report must say of weather that is made up. */
    Optional<String> caveat() {
        return file.isPresent() ? Optional.empty() : Optional.of(explanation.get(0));
    }
}
