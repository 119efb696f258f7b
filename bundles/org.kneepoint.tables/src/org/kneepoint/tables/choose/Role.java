package org.kneepoint.tables.choose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.Unit;

/** A quantity that a column may hold, with the evidence for and against a title. */
public final class Role {
    private record Points(int points, Terms terms) {}

    /**
     * What a title's evidence comes to.
     *
     * @param named whether a word counted, and not only a unit
     * @param makeshift whether a word spoke strongly against it
     */
    public record Evidence(Heading heading, int points, boolean named, boolean makeshift) {}

    private static final int STRONGLY_AGAINST = -6;

    private final String quantity;
    private final List<Points> names = new ArrayList<>();
    private final List<Points> additions = new ArrayList<>();
    private final List<Terms> vetoes = new ArrayList<>();
    private final Map<String, Integer> dimensions = new LinkedHashMap<>();
    private final List<Terms> needs = new ArrayList<>();
    private boolean byUnit;
    private double agreedShare;
    private double agreedGap;

    Role(String quantity, List<List<String>> lines, Function<List<String>, Terms> terms) {
        this.quantity = quantity;
        for (List<String> line : lines) {
            switch (line.get(0)) {
                case "name", "add" ->
                    (line.get(0).equals("name") ? names : additions)
                            .add(new Points(Integer.parseInt(line.get(1)), terms.apply(line.subList(2, line.size()))));
                case "never" -> vetoes.add(terms.apply(line.subList(1, line.size())));
                case "needs" -> needs.add(terms.apply(line.subList(1, line.size())));
                case "unit" -> dimensions.put(line.get(2), Integer.parseInt(line.get(1)));
                case "by-unit" -> byUnit = true;
                case "agree" -> {
                    agreedShare = Double.parseDouble(line.get(1));
                    agreedGap = Double.parseDouble(line.get(2));
                }
                default -> throw new IllegalArgumentException(line.toString());
            }
        }
    }

    /** Returns its name, in words for the user. */
    public String quantity() {
        return quantity;
    }

    public boolean isAmong(List<Heading> headings) {
        return headings.stream()
                .anyMatch(heading -> weigh(heading, new Words(heading)).isPresent());
    }

    /** Returns whether a word of a title rules it out. */
    public boolean isRuledOut(Words words) {
        return vetoes.stream().anyMatch(terms -> terms.areIn(words));
    }

    /** Returns the evidence of a title, unless there is none, or it is against. */
    public Optional<Evidence> weigh(Heading heading, Words words) {
        int name = names.stream()
                .filter(line -> line.terms().areIn(words))
                .mapToInt(line -> line.points() + (line.terms().areAllOf(words) ? 1 : 0))
                .max()
                .orElse(0);
        Optional<Unit> clear = unitIn(words, true);
        if (name == 0 && !(byUnit && clear.isPresent())
                || isRuledOut(words)
                || otherUnitIn(words).isPresent()
                || !needs.stream().allMatch(terms -> terms.areIn(words))) {
            return Optional.empty();
        }
        IntSummaryStatistics added = additions.stream()
                .filter(line -> line.terms().areIn(words))
                .mapToInt(Points::points)
                .summaryStatistics();
        int points = name
                + clear.map(unit -> dimensions.getOrDefault(unit.dimension(), 0))
                        .orElse(0)
                + (int) added.getSum();
        return points > 0
                ? Optional.of(new Evidence(heading, points, name > 0, added.getMin() <= STRONGLY_AGAINST))
                : Optional.empty();
    }

    /** Returns the unit that a title gives this quantity. One that is not {@code clear} is a lone letter among its words. */
    public Optional<Unit> unitIn(Words words, boolean clear) {
        return words.units().stream()
                .filter(stated -> stated.clear() || !clear)
                .sorted(Comparator.comparing(stated -> !stated.clear()))
                .flatMap(stated -> stated.units().stream())
                .filter(unit -> dimensions.containsKey(unit.dimension()))
                .findFirst();
    }

    /** Returns a unit of a title that this quantity cannot have, unless it gives a right one too. */
    public Optional<Unit> otherUnitIn(Words words) {
        // The "oc" of "v_oc" is part of a name, and no degree Celsius.
        return dimensions.isEmpty()
                        || unitIn(words, true).isPresent()
                        || words.units().size() == 1
                                && names.stream().anyMatch(line -> line.terms().spell(words))
                ? Optional.empty()
                : words.units().stream()
                        .filter(Words.Stated::binding)
                        .map(stated -> stated.units().get(0))
                        .findFirst();
    }

    /** Returns whether two columns, in one unit, are so alike that it matters little which is read. */
    boolean agree(double[] one, double[] other) {
        int[] both = IntStream.range(0, one.length)
                .filter(i -> !Double.isNaN(one[i] + other[i]))
                .toArray();
        return both.length > 0
                && IntStream.of(both)
                                .mapToDouble(
                                        i -> Math.abs(one[i] - other[i]) - agreedShare * Math.abs(one[i]) - agreedGap)
                                .sum()
                        <= 0;
    }
}
