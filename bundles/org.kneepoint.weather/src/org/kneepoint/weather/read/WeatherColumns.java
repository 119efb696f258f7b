package org.kneepoint.weather.read;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.Range;
import org.kneepoint.api.Settings;
import org.kneepoint.api.weather.Weather.Column;
import org.kneepoint.tables.BadRows;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.Unit;
import org.kneepoint.tables.choose.Chooser;
import org.kneepoint.tables.choose.Options;
import org.kneepoint.tables.choose.Role;
import org.kneepoint.tables.choose.Terms;
import org.kneepoint.tables.choose.Values;
import org.kneepoint.tables.choose.Vocabulary;

/** Chooses a table's columns of light, temperature and wind, and their units. */
final class WeatherColumns {
    private static final Vocabulary WORDS = new Vocabulary(WeatherColumns.class, "weather.txt");
    private static final Role GLOBAL = WORDS.role("irradiance");
    private static final Role DIRECT = WORDS.role("direct normal irradiance");
    private static final Role DIRECT_FLAT = WORDS.role("direct horizontal irradiance");
    private static final Role DIFFUSE = WORDS.role("diffuse irradiance");
    private static final Role AIR = WORDS.role("air temperature");
    private static final Role CELL = WORDS.role("cell temperature");
    private static final Role WIND = WORDS.role("wind speed");
    private static final Terms ON_PANELS = WORDS.list("on-panels");

    /** The highest air temperature on record, in °C. */
    private static final double HOTTEST_AIR = 57;

    private static final Range KELVINS = Range.between(200, 370);

    private final Chooser chooser;
    private final Harvest harvest;
    private final Optional<Heading> global;
    private final boolean onPanels;
    private Optional<Unit> lightUnit = Optional.empty();

    /** Asks a harvest for each column that the table has. */
    WeatherColumns(Chooser chooser, Harvest harvest) {
        this.chooser = chooser;
        this.harvest = harvest;
        global = chooser.one(GLOBAL, WeatherOptions.IRRADIANCE_COLUMN);
        onPanels = Options.given(chooser.options(), WeatherOptions.MEASURED_ON)
                .map("panels"::equals)
                .orElse(global.filter(ON_PANELS::areIn).isPresent());
        global.ifPresent(heading -> takeLight(Column.IRRADIANCE, GLOBAL, heading, 1));
        if ((onPanels || !takeParts()) && global.isEmpty()) {
            throw chooser.missing(GLOBAL, WeatherOptions.IRRADIANCE_COLUMN);
        }
        takeTemperature(Column.CELL_TEMPERATURE, CELL, WeatherOptions.CELL_COLUMN);
        takeTemperature(Column.AIR_TEMPERATURE, AIR, WeatherOptions.AIR_COLUMN);
        takeWind();
    }

    static boolean areAmong(List<Heading> row, Settings options) {
        return Options.isAmong(row, options, WeatherOptions.IRRADIANCE_COLUMN, GLOBAL) || DIFFUSE.isAmong(row);
    }

    boolean onPanels() {
        return onPanels;
    }

    boolean hasLightUnit() {
        return lightUnit.isPresent();
    }

    /** Open-Meteo offers each light as a mean or as an instant. */
    boolean areInstants() {
        return global.filter(heading -> heading.name().endsWith(" instant")).isPresent();
    }

    /** A part with no unit has that of the light before it. */
    private void takeLight(Column column, Role role, Heading heading, int sign) {
        Optional<Unit> own = chooser.unit(heading, role, WeatherOptions.IRRADIANCE_UNIT);
        Unit unit = own.or(() -> lightUnit).orElse(Unit.named("W/m2"));
        lightUnit = lightUnit.or(() -> own);
        harvest.take(column, heading, unit, sign);
        if (chooser.used().stream().noneMatch(use -> use.quantity().equals(role.quantity()))) {
            chooser.use(role.quantity(), List.of(heading), unit.symbol());
        }
    }

    /** Returns whether they are enough to make up the global light. */
    private boolean takeParts() {
        Optional<Heading> diffuse = chooser.one(DIFFUSE, WeatherOptions.DIFFUSE_COLUMN);
        Optional<Heading> direct = chooser.one(DIRECT, WeatherOptions.DIRECT_COLUMN);
        boolean isFlat = chooser.given(WeatherOptions.DIRECT_COLUMN).isEmpty()
                && direct.isPresent()
                && diffuse.isPresent()
                && addUpToGlobal(direct.get(), diffuse.get());
        Optional<Heading> normal = direct.filter(heading -> !isFlat);
        Optional<Heading> flat = isFlat
                ? direct
                : chooser.ranked(DIRECT_FLAT).stream()
                        .map(Role.Evidence::heading)
                        .findFirst();
        normal.ifPresent(heading -> takeLight(Column.DIRECT_NORMAL, DIRECT, heading, 1));
        diffuse.ifPresent(heading -> takeLight(Column.DIFFUSE_HORIZONTAL, DIFFUSE, heading, 1));
        if (flat.isPresent() && global.isEmpty() && diffuse.isPresent()) {
            takeLight(Column.IRRADIANCE, DIFFUSE, diffuse.get(), 1);
            takeLight(Column.IRRADIANCE, DIRECT_FLAT, flat.get(), 1);
        } else if (flat.isPresent()
                && global.isPresent()
                && diffuse.isEmpty()
                && chooser.given(WeatherOptions.DIFFUSE_COLUMN).isEmpty()) {
            takeLight(Column.DIFFUSE_HORIZONTAL, GLOBAL, global.get(), 1);
            takeLight(Column.DIFFUSE_HORIZONTAL, DIRECT_FLAT, flat.get(), -1);
        }
        return diffuse.isPresent() && (normal.isPresent() || flat.isPresent());
    }

    /** A beam that makes up the global light with the diffuse, at any height of the sun, is that on flat ground. */
    private boolean addUpToGlobal(Heading direct, Heading diffuse) {
        if (global.isEmpty() || direct.name().matches(".*(dni|normal).*")) {
            return false;
        }
        double[] whole = chooser.inBaseUnit(global.get(), GLOBAL);
        double[] beam = chooser.inBaseUnit(direct, DIRECT);
        double[] sky = chooser.inBaseUnit(diffuse, DIFFUSE);
        int[] known = IntStream.range(0, whole.length)
                .filter(i -> !Double.isNaN(whole[i] + beam[i] + sky[i]))
                .toArray();
        return IntStream.of(known)
                        .mapToDouble(i -> Math.abs(whole[i] - beam[i] - sky[i]) - 0.02 * beam[i])
                        .sum()
                < 0;
    }

    private void takeTemperature(Column column, Role role, Parameter option) {
        List<Role.Evidence> ranking = chooser.ranked(role);
        if (chooser.given(option).isEmpty()
                && !ranking.isEmpty()
                && !ranking.get(0).named()
                && (ranking.size() > 1
                        || DoubleStream.of(chooser.inBaseUnit(ranking.get(0).heading(), role))
                                .anyMatch(celsius -> role == AIR && celsius > HOTTEST_AIR))) {
            chooser.notes()
                    .add("nothing shows whether column %s is the %s, so none is read."
                            .formatted(
                                    Chooser.list(ranking.stream()
                                            .map(Role.Evidence::heading)
                                            .toList()),
                                    role.quantity()));
            return;
        }
        chooser.one(role, option).ifPresent(heading -> {
            Unit unit = chooser.unit(heading, role, WeatherOptions.TEMPERATURE_UNIT)
                    .orElseGet(() -> unstatedTemperature(heading, role));
            harvest.take(column, heading, unit, 1);
            chooser.use(role.quantity(), List.of(heading), unit.symbol());
        });
    }

    /** Whole numbers in the range of kelvins may be tenths of a degree. */
    private Unit unstatedTemperature(Heading heading, Role role) {
        Values values = chooser.values(heading);
        if (values.areNumbers() && values.present().allMatch(KELVINS::contains) && !values.areWhole()) {
            chooser.notes().add("column \"" + heading.label() + "\" has no unit. Only kelvins fit its values.");
            return Unit.named("K");
        }
        long tooHot = values.present()
                .filter(value -> value > (role == AIR ? HOTTEST_AIR : KELVINS.low()) && value != 99.9 && value != 999)
                .count();
        if (!BadRows.areFew(tooHot, values.present().count())) {
            throw chooser.table()
                    .doubt(
                            WeatherOptions.TEMPERATURE_UNIT,
                            "column \"%s\" has no unit, and reaches %s, which is no %s in °C."
                                    .formatted(
                                            heading.label(), Quantities.format(values.highest(), ""), role.quantity()));
        }
        return Unit.named("°C");
    }

    private void takeWind() {
        Optional<Heading> speed = chooser.one(WIND, WeatherOptions.WIND_COLUMN);
        List<Heading> parts = speed.map(List::of)
                .orElseGet(() -> chooser.given(WeatherOptions.WIND_COLUMN)
                        .orElseGet(() -> Stream.of("eastward wind", "northward wind")
                                .flatMap(name -> chooser.ranked(WORDS.role(name)).stream()
                                        .limit(1))
                                .map(Role.Evidence::heading)
                                .toList()));
        if (speed.isPresent() || parts.size() == 2) {
            Unit unit =
                    chooser.unit(parts.get(0), WIND, WeatherOptions.WIND_UNIT).orElse(Unit.named("m/s"));
            parts.forEach(heading -> harvest.take(Column.WIND_SPEED, heading, unit, 1));
            chooser.use(WIND.quantity(), parts, unit.symbol());
        }
    }
}
