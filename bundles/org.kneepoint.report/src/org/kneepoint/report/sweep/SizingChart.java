package org.kneepoint.report.sweep;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Progress;
import org.kneepoint.api.Settings;
import org.kneepoint.api.run.Fidelity;
import org.kneepoint.api.sweep.SweepRunner;
import org.kneepoint.engine.result.Figures;
import org.kneepoint.model.Design;
import org.kneepoint.model.Study;
import org.kneepoint.model.parts.BuiltInParameters;
import org.kneepoint.model.parts.Declarations;
import org.kneepoint.report.chart.Axis;
import org.kneepoint.report.chart.Chart;
import org.kneepoint.report.chart.Series;
import org.kneepoint.sweep.plan.Goal;
import org.kneepoint.sweep.plan.StudyPlan;
import org.kneepoint.sweep.plan.Variation;
import org.kneepoint.sweep.run.Sweep;
import org.kneepoint.sweep.store.SweepResults;

/** What goes unserved with other sizes of a system: the answer of its first sizing study, for a report. */
public record SizingChart(String summary, Optional<Chart> chart) {
    /** A report runs a study of up to so many years at ideal fidelity. A longer one must have been run before. */
    private static final int MOST_YEARS = 250;

    private static final int MOST_LINES = 12;

    /** Returns the chart of a design that has a grid over sizes, and runs the cases that are not kept. */
    public static Optional<SizingChart> of(Design design, Path designFile, Catalog catalog, Progress progress) {
        for (Study study : design.getStudies()) {
            try {
                StudyPlan plan = new StudyPlan(design, study, designFile, catalog);
                if (plan.isGrid()
                        && !plan.isScore()
                        && across(plan).isPresent()
                        && (plan.cheapest().isPresent()
                                || plan.goal().keys().stream().anyMatch(key -> key.startsWith("unserved")))) {
                    return Optional.of(of(plan, progress));
                }
            } catch (BadInputException unfinished) {
                // The Sweep view says what is wrong with a study, and a run does not depend on it.
                continue;
            }
        }
        return Optional.empty();
    }

    private static SizingChart of(StudyPlan plan, Progress progress) {
        Sweep sweep = new Sweep(plan);
        SweepRunner runner =
                plan.catalog().find(SweepRunner.class, SweepRunner.DEFAULT_ID).orElseThrow();
        String name = "The study \"" + plan.name() + "\"";
        try (SweepResults results = isQuick(plan)
                ? sweep.run(runner, Settings.of(runner.parameters(), Map.of()), false, progress)
                : sweep.stored()) {
            if (results.finishedCases() < results.caseCount()) {
                return new SizingChart(
                        name + " is long, and has not been run. Run it to have its chart here.", Optional.empty());
            }
            String summary = name + " has " + SweepSummary.inWords(SweepSummary.headline(results), results)
                    + conditions(plan) + " The checks above hold only for the system as it is drawn.";
            return new SizingChart(
                    summary,
                    Optional.of(results)
                            .filter(all -> all.keys().contains(Figures.UNSERVED_SHARE))
                            .map(SizingChart::draw));
        } catch (BadInputException | UncheckedIOException failure) {
            return new SizingChart(name + " could not be run: " + failure.getMessage(), Optional.empty());
        }
    }

    /** A study may hold a value at another than the design's, and so differ from the verdict. */
    private static String conditions(StudyPlan plan) {
        return plan.variations().stream()
                .filter(each -> each.values().count() == 1)
                .map(each -> " In all of them, " + SweepSummary.label(each, plan.variations()) + " is "
                        + each.values().get(0) + ".")
                .collect(Collectors.joining());
    }

    private static boolean isQuick(StudyPlan plan) {
        double years = 0;
        for (int i = 0; i < plan.cases().size() && years <= MOST_YEARS; i++) {
            Design design = plan.design();
            plan.edits().apply(design, plan.cases().get(i).values());
            Settings simulation = new Declarations(plan.catalog()).settingsOf(design.getSimulation());
            if (!simulation.text(BuiltInParameters.FIDELITY).equals(Fidelity.IDEAL.id())) {
                return false;
            }
            years += plan.names().size()
                    * simulation.optionalNumber(BuiltInParameters.YEARS).orElse(1);
        }
        return years <= MOST_YEARS;
    }

    private static Optional<Variation> across(StudyPlan plan) {
        return plan.variations().stream()
                .filter(each -> each.number().isPresent() && each.values().count() > 1)
                .max(Comparator.comparingLong(each -> each.values().count()));
    }

    private static Chart draw(SweepResults results) {
        Variation across = across(results.plan()).orElseThrow();
        Dimension x = Dimension.of(results, across.path());
        String key = results.keys().contains(Figures.WORST_YEAR) ? Figures.WORST_YEAR : Figures.UNSERVED_SHARE;
        double[] percent =
                DoubleStream.of(results.column(key)).map(share -> 100 * share).toArray();
        Map<String, int[]> groups = Dimension.groups(results, percent, varied -> varied != across);
        List<Series> lines = new ArrayList<>();
        groups.entrySet().stream()
                .limit(MOST_LINES)
                .forEach(group -> lines.add(series(
                        Dimension.inWords(group.getKey(), results),
                        Series.Style.LINE,
                        lines.size(),
                        group.getValue(),
                        x.places(),
                        percent)));
        Goal goal = results.plan().goal();
        boolean seeksSmallest = results.plan().cheapest().isEmpty() && SweepSummary.seeksSmallest(results, goal);
        (seeksSmallest ? results.best(goal) : results.cheapest())
                .ifPresent(row -> lines.add(series(
                        "The " + (seeksSmallest ? "smallest" : "cheapest") + " that is good enough",
                        Series.Style.RINGS,
                        Series.NEUTRAL,
                        new int[] {row},
                        x.places(),
                        percent)));
        return new Chart(
                "Energy that the loads go without" + (key.equals(Figures.WORST_YEAR) ? " in the worst year" : "")
                        + (groups.size() > MOST_LINES
                                ? ", for the first " + MOST_LINES + " of " + groups.size() + " systems"
                                : ""),
                new Axis(SweepSummary.label(across, results.plan().variations()), across.unit()),
                x.span(),
                List.of(new Chart.Pane(new Axis("Unserved", "%"), lines)));
    }

    private static Series series(String name, Series.Style style, int look, int[] rows, double[] x, double[] y) {
        int[] sorted = IntStream.of(rows)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> x[row]))
                .mapToInt(row -> row)
                .toArray();
        return new Series(
                name,
                style,
                look,
                Math.max(0, look),
                IntStream.of(sorted).mapToDouble(row -> x[row]).toArray(),
                IntStream.of(sorted).mapToDouble(row -> y[row]).toArray());
    }
}
