package org.kneepoint.tables.choose;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.ColumnUse;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Settings;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.Notes;
import org.kneepoint.tables.Table;
import org.kneepoint.tables.Unit;
import org.kneepoint.tables.UnsettledException;

/**
 * Chooses the columns of one table. The user's word comes first. Otherwise columns are ranked on their titles, and those
 * whose values cannot be readings drop out. A close second gets a note, and a tie between unlike columns is asked about.
 */
public final class Chooser {
    private static final int CLOSE = 2;
    private static final int MOST_LISTED = 40;

    private final Table table;
    private final Settings options;
    private final Notes notes;
    private final Map<Integer, Words> words = new HashMap<>();
    private final Map<Integer, Values> values = new HashMap<>();
    private final Set<Integer> taken = new HashSet<>();
    private final List<ColumnUse> used = new ArrayList<>();

    public Chooser(Table table, Settings options, Notes notes) {
        table.firstRow();
        this.table = table;
        this.options = options;
        this.notes = notes;
    }

    public Table table() {
        return table;
    }

    public Settings options() {
        return options;
    }

    public Notes notes() {
        return notes;
    }

    public Words words(Heading heading) {
        return words.computeIfAbsent(heading.index(), index -> new Words(heading));
    }

    public Values values(Heading heading) {
        return values.computeIfAbsent(heading.index(), index -> Values.of(table, heading));
    }

    /** Returns the columns that no role has yet. */
    public List<Heading> free() {
        return table.headings().stream()
                .filter(heading -> !taken.contains(heading.index()))
                .toList();
    }

    /** Keeps some columns from every later role. */
    public void take(Collection<Heading> headings) {
        headings.forEach(heading -> taken.add(heading.index()));
    }

    /** Keeps the columns that the user named from being chosen for anything else. */
    public void reserve(List<Parameter> columnOptions) {
        columnOptions.stream()
                .filter(option -> option.id().endsWith("_column"))
                .forEach(option -> given(option).ifPresent(this::take));
    }

    /** Records how some columns were read. */
    public void use(String quantity, List<Heading> headings, String unit) {
        take(headings);
        used.add(new ColumnUse(
                quantity, headings.stream().map(Heading::label).collect(Collectors.joining(" + ")), unit));
    }

    public List<ColumnUse> used() {
        return List.copyOf(used);
    }

    /** Returns the columns that the user named, joined by plus signs, unless they named none. The word "none" is an empty list. */
    public Optional<List<Heading>> given(Parameter option) {
        return Options.given(options, option)
                .map(name -> name.equalsIgnoreCase(Options.NONE)
                        ? List.of()
                        : Options.named(table.headings(), name)
                                .map(List::of)
                                .orElseGet(() -> Stream.of(name.split("\\s*\\+\\s*", -1))
                                        .map(part -> named(part, option))
                                        .toList()));
    }

    private Heading named(String name, Parameter option) {
        return Options.named(table.headings(), name)
                .filter(heading -> !name.isEmpty())
                .orElseThrow(() -> new BadInputException(
                        option,
                        table.name() + " has no column \"" + name + "\". Its columns are: " + list(table.headings())
                                + "."));
    }

    public static String list(List<Heading> headings) {
        return headings.stream()
                        .limit(MOST_LISTED)
                        .map(heading -> heading.text().isEmpty() ? heading.label() : '"' + heading.text() + '"')
                        .collect(Collectors.joining(", "))
                + (headings.size() > MOST_LISTED ? " and more" : "");
    }

    /** Returns the free columns whose titles suit a role, the best first, whatever their values. */
    public List<Role.Evidence> byTitle(Role role) {
        return free().stream()
                .flatMap(heading -> role.weigh(heading, words(heading)).stream())
                .sorted(Comparator.comparingInt((Role.Evidence each) -> -each.points())
                        .thenComparingDouble(each -> words(each.heading()).height()))
                .toList();
    }

    /** Returns those of them that hold readings. One that never changes counts only if it is named, and no other changes. */
    public List<Role.Evidence> ranked(Role role) {
        List<Role.Evidence> all = byTitle(role).stream()
                .filter(each -> values(each.heading()).areReadings())
                .toList();
        List<Role.Evidence> varying = all.stream()
                .filter(each -> !values(each.heading()).areConstant())
                .toList();
        return varying.isEmpty()
                ? all.stream()
                        .filter(each -> each.named() || free().size() == 1)
                        .toList()
                : varying;
    }

    /** Returns the one column for a role, if there is any, and takes it. */
    public Optional<Heading> one(Role role, Parameter option) {
        Optional<List<Heading>> given = given(option);
        if (given.filter(headings -> headings.size() > 1).isPresent()) {
            throw new BadInputException(option, option.title() + " must be a single column.");
        }
        Optional<Heading> chosen =
                given.isPresent() ? given.get().stream().findFirst() : best(role, ranked(role), option);
        take(chosen.stream().toList());
        return chosen;
    }

    /** Does the same for a role that the table cannot do without. */
    public Heading required(Role role, Parameter option) {
        return one(role, option).orElseThrow(() -> missing(role, option));
    }

    /** Returns the first of a ranking, unless another is as likely. */
    public Optional<Heading> best(Role role, List<Role.Evidence> ranking, Parameter option) {
        if (ranking.isEmpty()) {
            return Optional.empty();
        }
        Role.Evidence first = ranking.get(0);
        List<Heading> rivals = byTitle(role).stream()
                .filter(each -> rivals(each, first, ranking, role))
                .map(Role.Evidence::heading)
                .toList();
        if (!rivals.isEmpty()) {
            throw table.doubt(
                    option,
                    "the %s could be column %s."
                            .formatted(role.quantity(), list(List.of(first.heading())) + " or " + list(rivals)));
        }
        if (first.makeshift()) {
            notes.add("the %s is read from column \"%s\", for want of a better one."
                    .formatted(role.quantity(), first.heading().label()));
        }
        ranking.stream()
                .skip(1)
                .limit(1)
                .filter(second -> second.points() + CLOSE >= first.points() && height(second) == height(first))
                .forEach(second -> notes.add("the %s is read from column \"%s\", not \"%s\"."
                        .formatted(
                                role.quantity(),
                                first.heading().label(),
                                second.heading().label())));
        return Optional.of(first.heading());
    }

    /** A steady column with the better title may be a steady reading, unless it is a dead sensor's zero. */
    private boolean rivals(Role.Evidence other, Role.Evidence first, List<Role.Evidence> ranking, Role role) {
        Values its = values(other.heading());
        boolean asLikely = ranking.contains(other)
                ? other.points() == first.points() && height(other) == height(first)
                : other.points() > first.points() && its.areReadings() && its.areConstant() && its.highest() != 0;
        return asLikely
                && !other.equals(first)
                && !role.agree(inBaseUnit(first.heading(), role), inBaseUnit(other.heading(), role));
    }

    private double height(Role.Evidence evidence) {
        return words(evidence.heading()).height();
    }

    /** Returns the sample of a column, in the first unit of its dimension. */
    public double[] inBaseUnit(Heading heading, Role role) {
        Optional<Unit> unit = role.unitIn(words(heading), false);
        return DoubleStream.of(values(heading).numbers())
                .map(value -> unit.isPresent() ? unit.get().toBase(value) : value)
                .toArray();
    }

    /** Returns the doubt of a table in which no column suits a role. */
    public UnsettledException missing(Role role, Parameter option) {
        String empty = byTitle(role).stream()
                .findFirst()
                .map(each -> " Column \"" + each.heading().label() + "\" holds no readings.")
                .orElse("");
        return table.doubt(
                option,
                "no column is named as " + role.quantity() + ", or has its unit." + empty + " Its columns are: "
                        + list(table.headings()) + ".");
    }

    /**
     * Returns the unit that the user or the title gives a column, if either does.
     *
     * @throws UnsettledException if the title states one that the role cannot have
     */
    public Optional<Unit> unit(Heading heading, Role role, Parameter option) {
        Words its = words(heading);
        Optional<Unit> unit = Options.given(options, option).map(Unit::named).or(() -> role.unitIn(its, true));
        if (unit.isEmpty()
                && (role.otherUnitIn(its).isPresent() || !its.unknownUnit().isEmpty())) {
            throw table.doubt(
                    option,
                    "column \"%s\" must hold %s in %s."
                            .formatted(
                                    heading.label(),
                                    role.quantity(),
                                    String.join(
                                            ", ",
                                            option.choices().stream().skip(1).toList())));
        }
        return unit.or(() -> role.unitIn(its, false));
    }
}
