package org.kneepoint.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Settings;
import org.kneepoint.api.extraction.Extractor;
import org.kneepoint.api.extraction.Fit;
import org.kneepoint.diode.panel.Ratings;
import org.kneepoint.extraction.datasheet.Datasheet;
import org.kneepoint.extraction.datasheet.DatasheetFit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The time to fit one datasheet with all three coefficients, and one curve of 26 noisy points from its text. */
@State(Scope.Thread)
public class ExtractionBenchmark {
    private static final int SHEETS = 512;

    private final Random random = new Random(1);
    private final List<Datasheet> sheets =
            Stream.generate(this::sheet).limit(SHEETS).toList();
    private final Extractor curves =
            Catalog.onClassPath().find(Extractor.class, "least-squares").orElseThrow();
    private final String curve = curve();

    /** The ratios span those of the CEC list, and so take each of the fit's ways. */
    private Datasheet sheet() {
        int cells = 12 * random.nextInt(3, 9);
        double iSc = random.nextDouble(2, 18);
        double vOc = cells * random.nextDouble(0.59, 0.72);
        Ratings ratings =
                new Ratings(iSc, vOc, iSc * random.nextDouble(0.9, 0.965), vOc * random.nextDouble(0.78, 0.85));
        double beta = -random.nextDouble(0.0026, 0.0037);
        return new Datasheet(
                ratings,
                cells,
                iSc * random.nextDouble(0.0003, 0.0007),
                vOc * beta,
                ratings.iMp() * ratings.vMp() * (beta - random.nextDouble(0.0006, 0.0014)));
    }

    /** One silicon cell at 33 °C, like the curve that the literature fits. */
    private String curve() {
        StringBuilder text = new StringBuilder("V,I\n");
        for (int i = 0; i < 26; i++) {
            double u = 0.582 - 0.76 * Math.pow(1 - i / 25d, 2);
            double current = 0.7608 - 7e-8 * Math.expm1(u / 0.036) - 1e-6 * Math.expm1(u / 0.0474) - u / 56;
            text.append(u - 0.0378 * current)
                    .append(',')
                    .append(current + 8e-4 * random.nextGaussian())
                    .append('\n');
        }
        return text.toString();
    }

    @Benchmark
    @OperationsPerInvocation(SHEETS)
    public double datasheet() {
        return sheets.stream()
                .mapToDouble(sheet -> DatasheetFit.of("", sheet).figure("nNsVth"))
                .sum();
    }

    @Benchmark
    public Fit oneDiode() {
        return fit("1");
    }

    @Benchmark
    public Fit twoDiodes() {
        return fit("2");
    }

    private Fit fit(String diodes) {
        return curves.fit(
                Settings.of(curves.parameters(), Map.of("cells", "1", "temperature", "33", "diodes", diodes)),
                "curve",
                curve);
    }
}
