package org.kneepoint.extraction.measured;

import static org.kneepoint.api.Quantities.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Range;
import org.kneepoint.api.Settings;
import org.kneepoint.api.diode.Physics;
import org.kneepoint.api.extraction.Extractor;
import org.kneepoint.api.extraction.Fit;
import org.kneepoint.api.extraction.PanelData;
import org.kneepoint.api.panel.DatasheetPoint;
import org.kneepoint.api.panel.Panel;
import org.kneepoint.diode.panel.Ratings;
import org.kneepoint.extraction.datasheet.Datasheet;
import org.kneepoint.tables.Heading;
import org.osgi.service.component.annotations.Component;

/** Fits one or two diodes to a traced I-V curve. */
@Component(service = Extractor.class)
public final class CurveExtractor extends AbstractContribution implements Extractor {
    private static final Parameter TEMPERATURE = Parameter.number(
                    "temperature", "Cell temperature", "°C", Panel.TEMPERATURES, "While the curve was traced.")
            .startingAt("25");
    private static final Parameter IRRADIANCE = Parameter.number(
                    "irradiance", "Irradiance", "W/m²", Range.above(0).upTo(1e6), "While the curve was traced.")
            .byDefault("1000");
    private static final Parameter DIODES = Parameter.choice(
            "diodes", "Diodes", List.of("1", "2"), "A second diode fits closer, but the data pins it less.");
    private static final Parameter SATURATION_LIMIT = Parameter.number(
                    "max_saturation_current",
                    "Largest I0",
                    "A",
                    Range.POSITIVE,
                    "By default 1 µA, or three times that of a single diode.")
            .optional()
            .onlyWhen(DIODES, List.of("2"));
    private static final Parameter OBJECTIVE = Parameter.choice(
            "objective",
            "Minimise",
            List.of("current", "residual"),
            "The error of the exact current, or the equation's residual that many papers quote.");
    private static final Parameter SWEEP = Parameter.integer(
                    "sweep",
                    "Sweep",
                    1,
                    1_000_000,
                    "Which of several to fit. By default the brightest, with any that repeat it.")
            .optional();

    /** Sweeps whose Isc and Voc agree this well were traced in the same conditions. */
    private static final double REPEATS = 0.015;

    private static final int FEWEST_POINTS = 8;

    public CurveExtractor() {
        super(
                "least-squares",
                "Measured curve",
                "Least squares on the exact current of one or two diodes.",
                Stream.concat(
                                Stream.of(
                                        Ratings.CELLS,
                                        TEMPERATURE,
                                        IRRADIANCE,
                                        DIODES,
                                        SATURATION_LIMIT,
                                        OBJECTIVE,
                                        SWEEP),
                                CurveTable.OPTIONS.stream())
                        .toList());
    }

    @Override
    public Input input() {
        return Input.CURVE;
    }

    @Override
    public List<Parameter> fileOptions() {
        return CurveTable.OPTIONS;
    }

    @Override
    public List<String> columns(String text) {
        return CurveTable.find("", text, Settings.of(CurveTable.OPTIONS, Map.of())).stream()
                .flatMap(table -> table.headings().stream())
                .map(Heading::text)
                .toList();
    }

    @Override
    public Optional<Measurements> read(Settings options, String fileName, String text) {
        return Optional.of(CurveFile.read(fileName, text, options));
    }

    @Override
    public Fit fit(Settings settings, String fileName, String text) {
        Measurements read = CurveFile.read(fileName, text, settings);
        List<String> notes = new ArrayList<>(read.notes());
        Sweep all = choose(
                read.curves().stream()
                        .map(curve -> curve.stream()
                                .map(point -> new double[] {point.voltage(), point.current()})
                                .toList())
                        .toList(),
                settings,
                notes);
        checkSize(all, fileName);
        CurveFit first = CurveFit.oneDiode(new CurveModel(all.voltages(), all.currents(), true), all);
        Sweep sweep = Strays.removed(all, first, notes);
        checkShape(sweep, fileName);
        double unitA = settings.integer(Ratings.CELLS) * Physics.thermalVoltage(settings.number(TEMPERATURE));
        CurveModel model = new CurveModel(
                sweep.voltages(), sweep.currents(), settings.text(OBJECTIVE).equals("current"));
        CurveFit single = sweep == all && model.exact() ? first : CurveFit.oneDiode(model, sweep);
        CurveFit fit = settings.text(DIODES).equals("1")
                ? single
                : single.withSecondDiode(model, sweep, unitA, settings.optionalNumber(SATURATION_LIMIT));
        if (!(fit.best().rms() < 0.1 * sweep.shortCircuit())) {
            throw new BadInputException(
                    fileName + ": the points do not follow a lit panel's curve. Check which column is which.");
        }
        if (!sweep.reachesKnee(CurveModel.peakVoltage(fit.best().parameters(), 1.2 * sweep.openCircuit()))) {
            notes.add(
                    "No point lies near the knee, so the data does not settle the peak power, the series resistance or the ideality. Trace that part too.");
        }
        return described(fit, sweep, settings, notes);
    }

    private static Fit described(CurveFit fit, Sweep sweep, Settings settings, List<String> notes) {
        int cells = settings.integer(Ratings.CELLS);
        double temperature = settings.number(TEMPERATURE);
        double unitA = cells * Physics.thermalVoltage(temperature);
        List<Fit.Figure> figures = fit.figures();
        Map<String, Object> values = new LinkedHashMap<>();
        values.put("substrings", Datasheet.usualSubstrings(cells));
        values.put("cells", cells);
        values.put("saturation_current_2", 0);
        figures.forEach(figure -> values.put(figure.id(), figure.value()));
        values.put("alpha_sc", Datasheet.USUAL_ALPHA * figures.get(0).value());
        values.put("reference_irradiance", settings.number(IRRADIANCE));
        values.put("reference_temperature", temperature);
        for (Fit.Figure a : figures.stream()
                .filter(figure -> figure.id().startsWith("nNsVth"))
                .toList()) {
            figures.add(new Fit.Figure(
                    a.id().replace("nNsVth", "ideality"), a.value() / unitA, "", a.low() / unitA, a.high() / unitA));
            if (!Range.between(0.8, 2.001).contains(a.value() / unitA)) {
                notes.add("The ideality, " + format(a.value() / unitA, 3, "") + ", is implausible for " + cells
                        + " single-junction cells. Check the cell count.");
            }
        }
        if (fit.diodesAreAtALimit()) {
            notes.add("A diode ended on its limit of ideality or saturation current, so the data does not settle it.");
        }
        figures.add(new Fit.Figure(
                "rmse",
                new CurveModel(sweep.voltages(), sweep.currents(), true)
                        .rms(fit.best().parameters()),
                "A"));
        figures.add(new Fit.Figure(
                "rmse_residual",
                new CurveModel(sweep.voltages(), sweep.currents(), false)
                        .rms(fit.best().parameters()),
                "A"));
        List<DatasheetPoint> data = IntStream.range(0, sweep.size())
                .mapToObj(i -> new DatasheetPoint(
                        settings.number(IRRADIANCE), temperature, sweep.voltages()[i], sweep.currents()[i]))
                .toList();
        return new Fit(PanelData.of("", "two-diode", values, notes), figures, data);
    }

    private static Sweep choose(List<List<double[]>> all, Settings settings, List<String> notes) {
        List<Sweep> sweeps = all.stream().map(Sweep::of).toList();
        if (settings.has(SWEEP)) {
            if (settings.integer(SWEEP) > sweeps.size()) {
                throw new BadInputException(
                        SWEEP,
                        "There is no sweep " + settings.integer(SWEEP) + ": the file has " + sweeps.size() + ".");
            }
            return sweeps.get(settings.integer(SWEEP) - 1);
        }
        Sweep brightest = sweeps.stream()
                .max(Comparator.comparingDouble(Sweep::shortCircuit))
                .orElseThrow();
        List<Integer> chosen = IntStream.range(0, sweeps.size())
                .filter(i -> sweeps.get(i) == brightest || repeats(sweeps.get(i), brightest))
                .boxed()
                .toList();
        if (sweeps.size() > 1) {
            notes.add(
                    chosen.size() == sweeps.size()
                            ? "The file's " + sweeps.size() + " sweeps agree, so they are fitted together."
                            : "The file's " + sweeps.size() + " sweeps differ, so only the brightest is fitted: sweep "
                                    + chosen.stream()
                                            .map(i -> String.valueOf(i + 1))
                                            .collect(Collectors.joining(" with "))
                                    + ". You can choose another.");
        }
        return Sweep.of(chosen.stream().flatMap(i -> all.get(i).stream()).toList());
    }

    /** Where a sweep turns round, its last point belongs to only one half, so the ends are compared loosely. */
    private static boolean repeats(Sweep one, Sweep other) {
        return Math.abs(one.shortCircuit() / other.shortCircuit() - 1) < REPEATS
                && Math.abs(one.openCircuit() / other.openCircuit() - 1) < 3 * REPEATS;
    }

    private static void checkSize(Sweep sweep, String fileName) {
        long distinct = DoubleStream.of(sweep.voltages()).distinct().count();
        if (distinct < FEWEST_POINTS) {
            throw new BadInputException(fileName + ": a fit needs at least " + FEWEST_POINTS
                    + " different voltages, and there are " + distinct + ".");
        }
        if (!sweep.isLit()) {
            throw notACurve(fileName);
        }
    }

    private static BadInputException notACurve(String fileName) {
        return new BadInputException(
                fileName + ": the points must run from near short circuit, in light, to well past the knee.");
    }

    private static void checkShape(Sweep sweep, String fileName) {
        if (sweep.currents()[sweep.size() - 1] > 0.9 * sweep.shortCircuit()) {
            throw notACurve(fileName);
        }
        sweep.step().ifPresent(voltage -> {
            throw new BadInputException(
                    fileName + ": the curve has a bypass step near " + format(voltage, 3, "V")
                            + ", so the panel was partly shaded, and no single diode describes it. Trace it again in even light.");
        });
    }
}
