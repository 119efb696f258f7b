package org.kneepoint.tables.load;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.power.Load;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.Table;
import org.kneepoint.tables.Unit;
import org.kneepoint.tables.choose.Chooser;
import org.kneepoint.tables.choose.Role;
import org.kneepoint.tables.choose.Terms;
import org.kneepoint.tables.choose.UnitsBeside;
import org.kneepoint.tables.choose.Values;
import org.kneepoint.tables.choose.Vocabulary;
import org.kneepoint.tables.choose.Words;
import org.kneepoint.tables.time.Layouts;
import org.kneepoint.tables.time.RunningTotal;

/**
 * The columns of a table that hold its load.
 *
 * @param parts several are added up, as tariffs and phases are
 * @param units one for each part, all of one dimension
 * @param voltage what amperes are multiplied by
 */
record LoadColumns(List<Heading> parts, List<Unit> units, Optional<Heading> voltage) {
    private static final Vocabulary WORDS = new Vocabulary(LoadColumns.class, "load.txt");
    static final Role LOAD = WORDS.role("load");
    static final Role VOLTAGE = WORDS.role("voltage");
    static final Terms RUNNING = WORDS.list("running");
    private static final Role CURRENT = WORDS.role("current");
    private static final Terms PART = WORDS.list("part");
    private static final Terms LEVEL = WORDS.list("level");
    private static final Terms CONSUMED = WORDS.list("consumed");
    private static final Terms OF_POWER = WORDS.list("of-power");
    private static final Terms OF_ENERGY = WORDS.list("of-energy");

    /** In kilowatts, a mean above this would be far beyond any system that Kneepoint is for. */
    private static final double SURELY_WATTS = 30;

    /** A load is seldom switched to more than so many times itself. */
    private static final double HIGHEST_LIKELY_LEVEL = 10;

    private static final int MOST_BESIDE_LEVELS = 2;

    static LoadColumns of(Chooser chooser, boolean timed, Optional<Load> load) {
        boolean wantsAmperes =
                load.filter(own -> own.current() > 0 && own.power() == 0).isPresent();
        Role role = wantsAmperes
                        && !chooser.ranked(CURRENT).isEmpty()
                        && chooser.ranked(CURRENT).get(0).named()
                                == chooser.ranked(LOAD).stream().anyMatch(Role.Evidence::named)
                ? CURRENT
                : LOAD;
        List<Heading> parts = chooser.given(LoadOptions.COLUMN)
                .filter(named -> !named.isEmpty())
                .orElseGet(() -> parts(chooser, role));
        chooser.take(parts);
        List<Unit> units = parts.stream()
                .map(part -> statedUnit(chooser, part).orElseGet(() -> unstatedUnit(chooser, part, timed, load)))
                .toList();
        if (units.stream().map(Unit::dimension).distinct().count() > 1) {
            throw chooser.table()
                    .doubt(
                            LoadOptions.COLUMN,
                            "the columns " + Chooser.list(parts) + " are in unlike units, so they cannot be added up.");
        }
        boolean amperes = units.get(0).is("current")
                && (!wantsAmperes || chooser.given(LoadOptions.VOLTAGE_COLUMN).isPresent());
        return new LoadColumns(
                parts, units, amperes ? chooser.one(VOLTAGE, LoadOptions.VOLTAGE_COLUMN) : Optional.empty());
    }

    private static List<Heading> parts(Chooser chooser, Role role) {
        List<Role.Evidence> ranking = chooser.ranked(role);
        if (ranking.isEmpty()) {
            return List.of(untitled(chooser));
        }
        Role.Evidence first = ranking.get(0);
        List<Heading> equals = chooser.byTitle(role).stream()
                .filter(each -> each.points() == first.points()
                        && chooser.values(each.heading()).areReadings())
                .map(Role.Evidence::heading)
                .toList();
        if (equals.size() > 1 && equals.stream().allMatch(PART::areIn)) {
            return equals;
        }
        return chooser.best(role, ranking, LoadOptions.COLUMN).stream().toList();
    }

    /** Where no title speaks for any column, one is taken only if the table has nothing else that could be a reading. */
    private static Heading untitled(Chooser chooser) {
        List<Heading> numbers = chooser.free().stream()
                .filter(heading -> chooser.values(heading).areReadings())
                .toList();
        List<Heading> possible = numbers.size() == 1
                ? numbers
                : numbers.stream()
                        .filter(heading -> !chooser.values(heading).areConstant()
                                && !chooser.values(heading).areRowNumbers())
                        .toList();
        if (possible.size() != 1 || LOAD.isRuledOut(chooser.words(possible.get(0)))) {
            throw chooser.missing(LOAD, LoadOptions.COLUMN);
        }
        return possible.get(0);
    }

    private static Optional<Unit> statedUnit(Chooser chooser, Heading part) {
        Words words = chooser.words(part);
        // The A of "Power A" is a phase.
        return chooser.unit(part, LOAD, LoadOptions.UNIT)
                .filter(unit -> !unit.is("current")
                        || !part.name().matches(".*power a")
                        || LOAD.unitIn(words, true).isPresent())
                .or(() -> UnitsBeside.ofAll(chooser.table())
                        .flatMap(text -> Unit.of(text, List.of("power", "energy", "current", "charge"))));
    }

    /** Plain numbers beside times are multiples of the load, unless their title or their size says that they are measured. */
    private static Unit unstatedUnit(Chooser chooser, Heading part, boolean timed, Optional<Load> load) {
        Words words = chooser.words(part);
        Values values = chooser.values(part);
        boolean ofEnergy = speaksOfEnergy(words);
        boolean exported =
                Layouts.listsChanges(chooser.table()) || !timed || part.text().isEmpty();

        if (!ofEnergy && LEVEL.areIn(words) && !Layouts.listsChanges(chooser.table())) {
            return Unit.named("level");
        }

        if (!ofEnergy && !exported && couldBeLevels(chooser, part, load)) {
            chooser.notes()
                    .add(
                            "column \"%1$s\" has no unit, so its values are multiples of the load. If they are not, call it \"%1$s (W)\" or the like."
                                    .formatted(part.label()));
            return Unit.named("level");
        }
        boolean ofPower =
                !ofEnergy && exported && (OF_POWER.areIn(words) || part.text().isEmpty());
        if (ofPower
                && values.present().average().orElse(0) > SURELY_WATTS
                && RunningTotal.lookOf(values.numbers()) == RunningTotal.Look.EACH_STEP) {
            chooser.notes()
                    .add("column \"" + part.label()
                            + "\" has no unit. It is read as watts, since it is too large for kilowatts.");
            return Unit.named("W");
        }
        throw unitInDoubt(chooser.table(), part, values);
    }

    /** A table of levels is made by hand, and has few columns. */
    private static boolean couldBeLevels(Chooser chooser, Heading part, Optional<Load> load) {
        boolean tooLarge = OF_POWER.areIn(part)
                && chooser.values(part).highest() > HIGHEST_LIKELY_LEVEL
                && load.filter(own -> own.power() == 1 || own.current() == 1).isEmpty();
        return !tooLarge && chooser.free().size() <= MOST_BESIDE_LEVELS;
    }

    private static boolean speaksOfEnergy(Words words) {
        return CONSUMED.areIn(words) && !OF_POWER.areIn(words) || OF_ENERGY.areIn(words) || RUNNING.areIn(words);
    }

    private static BadInputException unitInDoubt(Table table, Heading part, Values values) {
        return table.doubt(
                LoadOptions.UNIT,
                "column \"%s\" has no unit. Its values, from %s to %s, could be %s."
                        .formatted(
                                part.label(),
                                Quantities.format(values.lowest(), 4, ""),
                                Quantities.format(values.highest(), 4, ""),
                                String.join(
                                        ", ",
                                        LoadOptions.UNIT.choices().stream()
                                                .skip(1)
                                                .toList())));
    }

    boolean areAmounts() {
        return units.get(0).is("energy") || units.get(0).is("charge");
    }

    LoadTable.Quantity quantity() {
        if (units.get(0).is("share")) {
            return LoadTable.Quantity.LEVEL;
        }
        return (units.get(0).is("current") || units.get(0).is("charge")) && voltage.isEmpty()
                ? LoadTable.Quantity.CURRENT
                : LoadTable.Quantity.POWER;
    }

    List<Heading> headings() {
        return Stream.concat(parts.stream(), voltage.stream()).toList();
    }
}
