package org.kneepoint.extraction.measured;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.Range;
import org.kneepoint.api.Settings;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.Notes;
import org.kneepoint.tables.Table;
import org.kneepoint.tables.Unit;
import org.kneepoint.tables.choose.Chooser;
import org.kneepoint.tables.choose.Options;
import org.kneepoint.tables.choose.Role;
import org.kneepoint.tables.choose.UnitsBeside;
import org.kneepoint.tables.choose.Vocabulary;

/** Finds a table's columns of voltage and current, which may lie in rows, and their units. */
final class CurveTable {
    static final Vocabulary WORDS = new Vocabulary(CurveTable.class, "measured.txt");
    private static final Role VOLTAGE = WORDS.role("voltage");
    private static final Role CURRENT = WORDS.role("current");

    private static final Parameter VOLTAGE_COLUMN = Options.column("voltage", "Voltage", "");
    private static final Parameter VOLTAGE_UNIT =
            Options.choice("voltage_unit", "Voltage in", "Of the voltage's column.", List.of("V", "mV"));
    private static final Parameter CURRENT_COLUMN = Options.column("current", "Current", "Or its density.");
    private static final Parameter CURRENT_UNIT = Options.choice(
            "current_unit",
            "Current in",
            "Of the current's column.",
            List.of("A", "mA", "uA", "mA/cm2", "A/cm2", "A/m2"));
    private static final Parameter AREA = Parameter.number(
                    "area",
                    "Cell area",
                    "cm²",
                    Range.between(1e-6, 1e6),
                    "In cm², for a current density. By default the file's own, or else 1.")
            .optional();
    private static final Parameter SWEEP_COLUMN =
            Options.column("sweep", "Sweeps by", "What tells one sweep's rows from another's.");
    static final List<Parameter> OPTIONS =
            List.of(VOLTAGE_COLUMN, VOLTAGE_UNIT, CURRENT_COLUMN, CURRENT_UNIT, AREA, SWEEP_COLUMN);

    private static final int FEWEST_POINTS = 8;
    private static final int MOST_ROWS_OF_POINTS = 200;

    /** Columns of equal rank, give or take a digit in the title, are sweeps side by side. */
    private static final int AS_GOOD = 1;

    final Table table;
    final Chooser chooser;
    final List<Heading> voltages;
    final List<Heading> currents;
    final Optional<Heading> sweep;

    CurveTable(String fileName, String text, Settings options, Notes notes) {
        table = find(fileName, text, options)
                .orElseThrow(() -> new BadInputException(fileName
                        + ": no table of voltage and current was found. It needs a header such as: V (V), I (A)"));
        chooser = new Chooser(table, options, notes);
        chooser.reserve(OPTIONS);
        sweep = chooser
                .given(SWEEP_COLUMN)
                .orElseGet(() -> chooser.byTitle(WORDS.role("sweep")).stream()
                        .map(Role.Evidence::heading)
                        .toList())
                .stream()
                .findFirst();
        chooser.take(sweep.stream().toList());
        List<Heading> ofCurrent = titled(CURRENT, CURRENT_COLUMN);
        List<Heading> ofVoltage = titled(VOLTAGE, VOLTAGE_COLUMN);
        if (ofVoltage.isEmpty() && ofCurrent.isEmpty()) {
            List<Heading> pairs = byShape();
            voltages = IntStream.range(0, pairs.size() / 2)
                    .mapToObj(i -> pairs.get(2 * i))
                    .toList();
            currents = IntStream.range(0, pairs.size() / 2)
                    .mapToObj(i -> pairs.get(2 * i + 1))
                    .toList();
        } else {
            voltages = ofVoltage.isEmpty() ? other(VOLTAGE, VOLTAGE_COLUMN) : ofVoltage;
            currents = ofCurrent.isEmpty() ? other(CURRENT, CURRENT_COLUMN) : ofCurrent;
        }
        if (voltages.size() != currents.size() && voltages.size() > 1) {
            throw table.doubt(
                    VOLTAGE_COLUMN,
                    "the columns of voltage, " + Chooser.list(voltages) + ", do not pair up with those of current, "
                            + Chooser.list(currents) + ".");
        }
    }

    static Optional<Table> find(String fileName, String text, Settings options) {
        Optional<Table> table = Table.findAny(
                fileName,
                text,
                row -> Options.isAmong(row, options, VOLTAGE_COLUMN, VOLTAGE)
                        && Options.isAmong(row, options, CURRENT_COLUMN, CURRENT));
        boolean titled = table.filter(found ->
                        VOLTAGE.isAmong(found.headings()) && found.sample().size() >= FEWEST_POINTS)
                .isPresent();
        return (titled
                        ? table
                        : Table.inRows(fileName, text, FEWEST_POINTS, MOST_ROWS_OF_POINTS)
                                .filter(turned -> turned.sample().size()
                                                > turned.headings().size()
                                        || VOLTAGE.isAmong(turned.headings()))
                                .or(() -> table))
                .map(UnitsBeside::of);
    }

    private List<Heading> titled(Role role, Parameter option) {
        List<Heading> found = chooser.given(option).orElseGet(() -> {
            List<Role.Evidence> ranking = chooser.ranked(role).stream()
                    .filter(each -> !chooser.values(each.heading()).areConstant())
                    .toList();
            return ranking.stream()
                    .filter(each -> each.points() + AS_GOOD >= ranking.get(0).points()
                            && dimension(each, role).equals(dimension(ranking.get(0), role)))
                    .map(Role.Evidence::heading)
                    .sorted(Comparator.comparingInt(Heading::index))
                    .toList();
        });
        chooser.take(found);
        return found;
    }

    private Optional<String> dimension(Role.Evidence evidence, Role role) {
        return role.unitIn(chooser.words(evidence.heading()), true)
                .map(Unit::dimension)
                .filter("density"::equals);
    }

    private List<Heading> varying() {
        List<Heading> all = chooser.free().stream()
                .filter(heading -> chooser.values(heading).areReadings()
                        && !chooser.values(heading).areConstant())
                .toList();
        return all.size() > 2 && chooser.values(all.get(0)).areRowNumbers() ? all.subList(1, all.size()) : all;
    }

    /** Beside one known column, another is taken only if it is all that varies, and its title does not say otherwise. */
    private List<Heading> other(Role role, Parameter option) {
        List<Heading> left = varying();
        if (left.size() != 1
                || role.otherUnitIn(chooser.words(left.get(0))).isPresent()
                || role.isRuledOut(chooser.words(left.get(0)))) {
            throw chooser.missing(role, option);
        }
        chooser.notes().add("column \"" + left.get(0).label() + "\" is taken as the " + role.quantity() + ".");
        return left;
    }

    /** Returns a voltage and a current by turns. A lit curve stays nearer to Isc at half of Voc than it does to Voc at half of Isc. */
    private List<Heading> byShape() {
        List<Heading> left = varying();
        boolean pairs = left.size() == 2
                || left.size() > 2
                        && left.size() % 2 == 0
                        && IntStream.range(0, left.size() / 2)
                                .allMatch(i -> squareness(left.get(2 * i), left.get(2 * i + 1)) > 0);
        double lead = pairs ? squareness(left.get(0), left.get(1)) : Double.NaN;
        if (!(Math.abs(lead) > 0.01)) {
            throw table.doubt(
                    VOLTAGE_COLUMN,
                    "no titles show which column is the voltage and which the current. Its columns are: "
                            + Chooser.list(table.headings()) + ".");
        }
        List<Heading> ordered = lead > 0 ? left : List.of(left.get(1), left.get(0));
        chooser.notes()
                .add(
                        "no titles name its columns. By their shape, column %s is taken as the voltage and column %s as the current."
                                .formatted(
                                        ordered.get(0).label(), ordered.get(1).label()));
        return ordered;
    }

    private double squareness(Heading one, Heading other) {
        double[] x = chooser.values(one).numbers();
        double[] y = chooser.values(other).numbers();
        return keptAtHalf(x, y) - keptAtHalf(y, x);
    }

    /** Returns the share of y's value on its axis that is left where x has come half way to its own. */
    private static double keptAtHalf(double[] x, double[] y) {
        double half = nearest(y, 0, x) / 2;
        return nearest(x, half, y) / nearest(x, 0, y);
    }

    private static double nearest(double[] x, double wanted, double[] y) {
        return IntStream.range(0, x.length)
                .filter(i -> !Double.isNaN(x[i] + y[i]) && (x[i] != 0 || y[i] != 0))
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(x[i] - wanted)))
                .map(i -> y[i])
                .orElse(Double.NaN);
    }

    Unit voltageUnit(Heading heading) {
        return chooser.unit(heading, VOLTAGE, VOLTAGE_UNIT).orElse(Unit.named("V"));
    }

    /** Returns a unit that gives amperes, also from a density. */
    Unit currentUnit(Heading heading) {
        Unit unit = chooser.unit(heading, CURRENT, CURRENT_UNIT).orElseGet(() -> {
            if (WORDS.list("of-density").areIn(heading)) {
                throw table.doubt(
                        CURRENT_UNIT, "column \"" + heading.label() + "\" is a current density, but has no unit.");
            }
            return Unit.named("A");
        });
        return unit.is("density")
                ? new Unit("current", unit.symbol(), unit.factor() * area(heading == currents.get(0)), 0)
                : unit;
    }

    private double area(boolean tell) {
        OptionalDouble given = chooser.options().optionalNumber(AREA);
        Optional<Double> own = table.preamble()
                .entry("area|fläche")
                .flatMap(entry -> Unit.of(entry.remark(), List.of("area")).map(unit -> unit.toBase(entry.value())))
                .filter(area -> area > 0);
        if (given.isEmpty() && tell) {
            chooser.notes()
                    .add(
                            own.map(area -> "its current density is taken over the file's area of "
                                            + Quantities.format(area, "") + " cm².")
                                    .orElse(
                                            "it has a current density and no area, so the fit is that of 1 cm². Give the area for the whole cell."));
        }
        return given.orElse(own.orElse(1d));
    }
}
