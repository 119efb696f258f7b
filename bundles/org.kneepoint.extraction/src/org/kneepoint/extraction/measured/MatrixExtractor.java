package org.kneepoint.extraction.measured;

import static org.kneepoint.api.diode.Physics.STC_IRRADIANCE;
import static org.kneepoint.api.diode.Physics.STC_TEMPERATURE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.Settings;
import org.kneepoint.api.diode.DiodeSolver;
import org.kneepoint.api.diode.ExtraTerms;
import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.api.diode.Physics;
import org.kneepoint.api.extraction.Extractor;
import org.kneepoint.api.extraction.Fit;
import org.kneepoint.api.extraction.PanelData;
import org.kneepoint.api.panel.DatasheetPoint;
import org.kneepoint.api.panel.Panel;
import org.kneepoint.diode.panel.PvsystPanel;
import org.kneepoint.diode.panel.Ratings;
import org.kneepoint.diode.solver.ScalarSolver;
import org.kneepoint.extraction.datasheet.Datasheet;
import org.kneepoint.extraction.measured.LeastSquares.Solution;
import org.kneepoint.tables.Heading;
import org.osgi.service.component.annotations.Component;

/**
 * Fits the PVsyst model to all the conditions of a matrix at once, by least squares on relative errors.
 * Power counts fully, and Isc, Voc and Vmp less: they keep the curve's shape true where power alone would not.
 */
@Component(service = Extractor.class)
public final class MatrixExtractor extends AbstractContribution implements Extractor {
    private static final double SHAPE_WEIGHT = 0.3;
    private static final int ERRORS_PER_ENTRY = 4;
    private static final int FEWEST_ENTRIES = 4;
    private static final double SHUNT_EXPONENT = 5.5;
    private static final DiodeSolver SOLVER = new ScalarSolver();

    /** The fitted parameters, in order. The two shunts are fitted as logarithms. */
    private static final List<String> IDS = List.of(
            "i_sc",
            "v_oc",
            "resistance_series",
            "resistance_shunt",
            "resistance_shunt_dark",
            "ideality",
            "ideality_per_kelvin",
            "alpha_sc",
            "band_gap");

    private static final List<String> UNITS = List.of("A", "V", "Ω", "Ω", "Ω", "", "1/K", "A/K", "eV");

    public MatrixExtractor() {
        super(
                "pvsyst",
                "IEC 61853 matrix",
                "One PVsyst model over key points measured at many irradiances and temperatures.",
                Stream.concat(Stream.of(Ratings.CELLS), Matrix.OPTIONS.stream()).toList());
    }

    @Override
    public Input input() {
        return Input.MATRIX;
    }

    @Override
    public List<Parameter> fileOptions() {
        return Matrix.OPTIONS;
    }

    @Override
    public List<String> columns(String text) {
        return Matrix.find("", text).stream()
                .flatMap(table -> table.headings().stream())
                .map(Heading::text)
                .toList();
    }

    @Override
    public Optional<Measurements> read(Settings options, String fileName, String text) {
        Matrix matrix = Matrix.read(fileName, text, options);
        return Optional.of(new Measurements(
                matrix.columns(),
                matrix.entries().stream()
                        .map(Matrix.Entry::points)
                        .map(key -> List.of(
                                new Point(0, key.iSc()), new Point(key.vMp(), key.iMp()), new Point(key.vOc(), 0)))
                        .toList(),
                matrix.notes()));
    }

    @Override
    public Fit fit(Settings settings, String fileName, String text) {
        Matrix matrix = Matrix.read(fileName, text, settings);
        List<String> notes = new ArrayList<>(matrix.notes());
        List<Matrix.Entry> entries = matrix.entries().stream()
                .sorted(Comparator.comparingDouble(Matrix.Entry::irradiance)
                        .thenComparingDouble(Matrix.Entry::temperature))
                .toList();
        if (entries.size() < FEWEST_ENTRIES
                || spread(entries, Matrix.Entry::irradiance) < 50
                || spread(entries, Matrix.Entry::temperature) < 5) {
            throw new BadInputException(fileName + ": a matrix needs at least " + FEWEST_ENTRIES
                    + " rows, at more than one irradiance and temperature.");
        }
        int cells = settings.integer(Ratings.CELLS);
        Matrix.Entry nearest = entries.stream()
                .min(Comparator.comparingDouble(each -> Math.abs(each.irradiance() - STC_IRRADIANCE)
                        + 20 * Math.abs(each.temperature() - STC_TEMPERATURE)))
                .orElseThrow();
        Ratings.checkCells(cells, nearest.points().vOc());
        double[] x = search(entries, nearest, cells).parameters();
        Panel panel = panel(x, cells)
                .orElseThrow(() -> new BadInputException(fileName + ": no panel model comes near these measurements."));
        Map<String, Object> values = new LinkedHashMap<>(Map.of("substrings", Datasheet.usualSubstrings(cells)));
        values.put("cells", cells);
        List<Fit.Figure> figures = new ArrayList<>(Fit.figuresOf(panel.diode(STC_IRRADIANCE, STC_TEMPERATURE)));
        for (int i = 0; i < x.length; i++) {
            String id = IDS.get(i);
            double value = id.startsWith("resistance_shunt") ? Math.exp(x[i]) : x[i];
            values.put(id, value);
            if (figures.stream().noneMatch(figure -> figure.id().equals(id))) {
                figures.add(new Fit.Figure(id, value, UNITS.get(i)));
            }
        }
        double rms = Math.sqrt(entries.stream()
                .mapToDouble(each -> Math.pow(keyPoints(panel, each).pMp() / each.power() - 1, 2))
                .average()
                .orElse(0));
        figures.add(new Fit.Figure("p_mp_rms_error", rms, ""));
        if (rms > 0.02) {
            notes.add("The model misses the measured power by " + Quantities.format(100 * rms, 2, "%")
                    + " on average. Check the rows with the largest residuals.");
        }
        List<DatasheetPoint> data = entries.stream()
                .flatMap(each -> Ratings.points(each.points(), each.irradiance(), each.temperature()).stream())
                .toList();
        return new Fit(PanelData.of("", "pvsyst", values, notes), figures, data);
    }

    private static double spread(List<Matrix.Entry> entries, ToDoubleFunction<Matrix.Entry> quantity) {
        DoubleSummaryStatistics values = entries.stream().mapToDouble(quantity).summaryStatistics();
        return values.getMax() - values.getMin();
    }

    private static Solution search(List<Matrix.Entry> entries, Matrix.Entry nearest, int cells) {
        double iSc = nearest.points().iSc() * STC_IRRADIANCE / nearest.irradiance();
        double vOc = nearest.points().vOc();
        double ohms = vOc / iSc;
        double[] low = {0.5 * iSc, 0.5 * vOc, 0, Math.log(2 * ohms), Math.log(2 * ohms), 0.3, -0.05, -0.005 * iSc, 0.1};
        double[] high = {
            2 * iSc, 2 * vOc, 0.9 * ohms, Math.log(1e5 * ohms), Math.log(1e6 * ohms), 30, 0.05, 0.005 * iSc, 20
        };
        double[] nudges = {iSc, vOc, ohms, 1, 1, 1, 0.01, 0.01 * iSc, 1};
        LeastSquares.Model model = (x, errors, jacobian) -> {
            errors(entries, x, cells, errors);
            double[] moved = new double[errors.length];
            for (int k = 0; k < x.length && jacobian.length > 0; k++) {
                double[] nudged = x.clone();
                nudged[k] += 1e-7 * nudges[k];
                errors(entries, nudged, cells, moved);
                for (int p = 0; p < errors.length; p++) {
                    jacobian[p][k] = (moved[p] - errors[p]) / (nudged[k] - x[k]);
                }
            }
        };
        LeastSquares problem = new LeastSquares(model, ERRORS_PER_ENTRY * entries.size(), low, high);
        double unitA = cells * Physics.thermalVoltage(STC_TEMPERATURE);
        return DoubleStream.of(14, 22)
                .mapToObj(sharpness -> new double[] {
                    iSc,
                    vOc,
                    0.05 * ohms,
                    Math.log(40 * ohms),
                    Math.log(160 * ohms),
                    vOc / sharpness / unitA,
                    0,
                    Datasheet.USUAL_ALPHA * iSc,
                    1.8 * vOc / cells
                })
                .map(start -> problem.minimise(start, 200))
                .min(Comparator.comparingDouble(Solution::rms))
                .orElseThrow();
    }

    private static void errors(List<Matrix.Entry> entries, double[] x, int cells, double[] errors) {
        Arrays.fill(errors, Double.NaN);
        panel(x, cells).ifPresent(panel -> {
            int next = 0;
            for (Matrix.Entry entry : entries) {
                KeyPoints model = keyPoints(panel, entry);
                errors[next++] = model.pMp() / entry.power() - 1;
                errors[next++] = SHAPE_WEIGHT * (model.iSc() / entry.points().iSc() - 1);
                errors[next++] = SHAPE_WEIGHT * (model.vOc() / entry.points().vOc() - 1);
                errors[next++] = SHAPE_WEIGHT * (model.vMp() / entry.points().vMp() - 1);
            }
        });
    }

    private static KeyPoints keyPoints(Panel panel, Matrix.Entry entry) {
        return SOLVER.keyPoints(panel.diode(entry.irradiance(), entry.temperature()));
    }

    private static Optional<PvsystPanel> panel(double[] x, int cells) {
        return PvsystPanel.through(
                x[0],
                x[1],
                x[2],
                new PvsystPanel.Shunt(Math.exp(x[3]), Math.exp(x[4]), SHUNT_EXPONENT),
                new PvsystPanel.Warming(x[5], x[6], x[7], x[8]),
                ExtraTerms.NONE,
                cells);
    }
}
