package org.kneepoint.report.sweep;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Quantities;
import org.kneepoint.engine.result.Figures;
import org.kneepoint.model.parts.Measure;
import org.kneepoint.model.parts.SettingPaths;
import org.kneepoint.report.TextTable;
import org.kneepoint.sweep.plan.Goal;
import org.kneepoint.sweep.plan.Variation;
import org.kneepoint.sweep.store.SweepResults;

/** A study's findings in a few lines. */
public final class SweepSummary {
    private static final int MOST_GROUPS = 12;

    private SweepSummary() {}

    /** Says how many cases there are, and which is the best. */
    public static String headline(SweepResults results) {
        return headline(results, results.plan().goal());
    }

    /** Does the same by another goal than the study's. */
    public static String headline(SweepResults results, Goal wanted) {
        int cases = results.caseCount();
        String count = (results.finishedCases() < cases ? results.finishedCases() + " of " : "")
                + cases
                + (cases == 1 ? " case" : " cases")
                + (results.failedRows() == 0
                        ? ""
                        : ", with " + results.failedRows() + " of " + results.rowCount() + " rows failed")
                + (results.plan().settles() ? ", each run until it repeats." : ".");
        Optional<Goal> cheapest =
                results.plan().cheapest().filter(goal -> results.numericKeys().containsAll(goal.keys()));
        return count
                + (cheapest.equals(Optional.of(wanted)) ? "" : best(results, wanted))
                + leastUnserved(results, wanted)
                + cheapest.map(goal -> cheapest(results, goal)).orElse("");
    }

    /** Hours and counts of outages need not fall as a system grows, since loads wait for the battery to recover. */
    private static String leastUnserved(SweepResults results, Goal goal) {
        OptionalInt row = goal.measure().matches("unserved_(hours|days)|.*outage.*")
                        && !results.plan().isOptimised()
                ? results.best(new Goal(Figures.UNSERVED_WH, false, goal.limits()))
                : OptionalInt.empty();
        return row.isEmpty() || row.equals(results.best(goal))
                ? ""
                : " Size by the unserved energy, which is least at " + caseOf(results, row.getAsInt());
    }

    private static String limitsOf(Goal goal) {
        return goal.limits().stream()
                .map(limit -> limit.key().matches("unserved.*share") && limit.atMost()
                        ? "at most " + Quantities.format(100 * limit.bound(), "%")
                                + (limit.key().equals(Figures.WORST_YEAR) ? " unserved in any year" : " unserved")
                        : limit.key() + (limit.atMost() ? " up to " : " from ") + Quantities.format(limit.bound(), ""))
                .collect(Collectors.joining(" and "));
    }

    private static String noSystem(Goal goal) {
        return " No system has " + limitsOf(goal) + ". Try larger ones, or less load.";
    }

    private static String cheapest(SweepResults results, Goal goal) {
        if (results.cheapest().isEmpty()) {
            return noSystem(goal);
        }
        int row = results.cheapest().getAsInt();
        double cost = results.get(row).outcome().figures().getOrDefault(Figures.COST, 0d);
        return " The cheapest system with " + limitsOf(goal) + " costs " + Quantities.format(Math.rint(cost), 9, "")
                + ": " + caseOf(results, row);
    }

    private static String caseOf(SweepResults results, int row) {
        return results.describe(row) + (results.plan().names().size() > 1 ? ", in " + results.name(row) : "") + ".";
    }

    /** Returns whether a goal is the least of a varied size that leaves little enough unserved. */
    static boolean seeksSmallest(SweepResults results, Goal goal) {
        return !goal.highest()
                && results.plan().variations().stream()
                        .anyMatch(varied -> varied.path().equals(goal.measure()))
                && !goal.limits().isEmpty()
                && goal.limits().stream().allMatch(limit -> limit.key().matches("unserved.*share") && limit.atMost());
    }

    private static String best(SweepResults results, Goal goal) {
        if (!results.numericKeys().containsAll(goal.keys())) {
            return "";
        }
        OptionalInt best = results.best(goal);
        if (seeksSmallest(results, goal)) {
            return best.isEmpty()
                    ? noSystem(goal)
                    : " The smallest system with " + limitsOf(goal) + " has " + caseOf(results, best.getAsInt());
        }
        if (best.isEmpty()) {
            return " None keeps to the limits.";
        }
        int row = best.getAsInt();
        Map<String, Double> figures = results.get(row).outcome().figures();
        return (goal.highest() ? " Highest " : " Lowest ") + goal.measure()
                + (goal.limits().isEmpty() ? "" : " within the limits") + ": "
                + (figures.containsKey(goal.measure())
                        ? Quantities.format(figures.getOrDefault(goal.measure(), 0d), "") + ", at "
                        : "")
                + caseOf(results, row);
    }

    /** Returns a line with the measure's P50 and P90 for each group of a sampled study. */
    public static List<String> spreads(SweepResults results) {
        if (results.plan().isGrid() || results.plan().isOptimised()) {
            return List.of();
        }
        String measure = results.plan().goal().measure();
        double[] values = results.column(measure);
        boolean high = Histogram.highIsGood(results, measure);
        return Histogram.groups(results, values).entrySet().stream()
                .limit(MOST_GROUPS)
                .map(group -> {
                    double[] sorted = Histogram.sorted(group.getValue(), values);
                    return group.getKey() + ": " + measure + " P50 "
                            + Quantities.format(Histogram.reachedBy(0.5, sorted, high), "") + ", P90 "
                            + Quantities.format(Histogram.reachedBy(0.9, sorted, high), "") + ".";
                })
                .toList();
    }

    /** Returns a text with labels in place of the figures' keys and the varied paths. */
    public static String inWords(String text, SweepResults results) {
        String words = text;
        List<Variation> all = results.plan().variations();
        for (Variation varied : all) {
            String label = Matcher.quoteReplacement(label(varied, all));
            String path = "(?<![\\w.*-])" + Pattern.quote(varied.path());
            String unit = Matcher.quoteReplacement((" " + varied.unit()).stripTrailing());
            words = words.replaceAll(path + "=([-+\\d.e]*\\d)(?=,|\\.?$|\\. )", label + " $1" + unit)
                    .replaceAll(path + "=", label + " ")
                    .replaceAll(path + "(?!\\w)", label);
        }
        return Measure.inWords(words);
    }

    /** A number's own label is enough, unless another path has it too. */
    static String label(Variation varied, List<Variation> all) {
        Optional<String> own = varied.number().map(Parameter::label);
        boolean shared = all.stream()
                .anyMatch(other ->
                        other != varied && other.number().map(Parameter::label).equals(own));
        return own.filter(label -> !shared).orElse(SettingPaths.label(varied.path(), varied.number()));
    }

    /** Returns a cell for people to read. */
    public static String text(Object cell) {
        if (cell instanceof Double number) {
            return number.isNaN() ? "" : Quantities.format(number, "");
        }
        return cell.toString();
    }

    /** Returns the first rows, with the varied paths and the main figures. */
    public static TextTable table(SweepResults results, int mostRows) {
        List<String> keys = results.keys();
        List<String> header = results.header();
        TextTable.Builder<List<Object>> table =
                new TextTable.Builder<>(IntStream.range(0, Math.min(mostRows, results.rowCount()))
                        .mapToObj(row -> results.cells(row, keys))
                        .toList());
        List<String> main = Stream.concat(
                        results.plan().goal().keys().stream(),
                        Stream.concat(
                                keys.stream().limit(4),
                                Stream.of("unserved_hours", Figures.UNSERVED_WH, Figures.UNSERVED_SHARE, Figures.COST)))
                .toList();
        for (int i = 0; i < header.size(); i++) {
            int column = i;
            String title = header.get(i);
            if (keys.contains(title) && main.contains(title)) {
                table.number(title, cells -> (Double) cells.get(column));
            } else if (!keys.contains(title) && (!title.equals(SweepResults.ERROR) || results.failedRows() > 0)) {
                table.text(title, cells -> text(cells.get(column)));
            }
        }
        return table.build();
    }
}
