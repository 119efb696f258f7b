package org.kneepoint.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The lines above a table, and what they say as {@code name: value}, as a row of names over one of values, or as a legend. */
public final class Preamble {
    private static final Pattern PAIR = Pattern.compile(
            "(\\p{L}[\\p{L}_ ]*?\\.?)\\s*(?:[\\[(]([^\\])]*)[\\])])?[\\s:=,;\"]+([+-]?\\d+(?:[.,]\\d+)?(?:[eE]-?\\d+)?)(?![\\d/:-]) ?(°? ?[NSEW]\\b|[cm]?m\\^?[2²])?");
    private static final Pattern BRACKETS = Pattern.compile("[\\[(]([^\\[\\]()]*)[\\])]");
    private static final Pattern LEGEND_START = Pattern.compile("^[#\\s\"]*(\\d+\\. )?");
    private static final int LONGEST_LINE = 2000;

    /**
     * A number with a name.
     *
     * @param name in lower case, with single spaces between its words
     * @param remark what stands in brackets after the name, or right after the number
     */
    public record Entry(String name, String remark, double value) {}

    private final List<String> lines;
    private final Separator separator;

    Preamble(List<String> lines, Separator separator) {
        this.lines = lines;
        this.separator = separator;
    }

    public List<String> lines() {
        return lines;
    }

    /** Returns the lines, parted as the table's own are. */
    public List<Row> rows() {
        return IntStream.range(0, lines.size())
                .mapToObj(i -> separator.part(lines.get(i), i + 1))
                .toList();
    }

    /** Reads a number with either decimal mark. */
    public static OptionalDouble number(String text) {
        return text.matches("[+-]?\\d+([.,]\\d*)?([eE]-?\\d+)?")
                ? OptionalDouble.of(Double.parseDouble(text.replace(',', '.')))
                : OptionalDouble.empty();
    }

    /** Returns the first number whose name ends in some words, given as a pattern. */
    public Optional<Entry> entry(String lastWords) {
        Pattern wanted = Pattern.compile("(.* )?(" + lastWords + ")");
        Pattern hint = Pattern.compile(lastWords.replace(" ", "[ _]"), Pattern.CASE_INSENSITIVE);
        return IntStream.range(0, lines.size())
                .filter(i -> hint.matcher(lines.get(i)).find())
                .boxed()
                .flatMap(i -> Stream.of(pairs(i), stacked(i, separator), stacked(i, Separator.SPACES))
                        .flatMap(List::stream))
                .filter(entry -> wanted.matcher(entry.name()).matches())
                .findFirst();
    }

    public OptionalDouble value(String lastWords) {
        return entry(lastWords).stream().mapToDouble(Entry::value).findFirst();
    }

    private List<Entry> pairs(int index) {
        String line = String.join(
                ";",
                separator == Separator.SPACES
                        ? List.of(lines.get(index))
                        : separator.part(lines.get(index), 0).cells());
        return PAIR.matcher(line.substring(0, Math.min(line.length(), LONGEST_LINE)))
                .results()
                .map(pair -> new Entry(
                        Heading.of(0, pair.group(1)).name(),
                        Objects.toString(pair.group(4), Objects.toString(pair.group(2), "")),
                        number(pair.group(3)).orElseThrow()))
                .toList();
    }

    private List<Entry> stacked(int index, Separator by) {
        List<Entry> entries = new ArrayList<>();
        if (index + 1 < lines.size()) {
            Row values = by.part(lines.get(index + 1), 0);
            for (Heading name :
                    TableFinder.headingsOf(by.part(lines.get(index), 0).cells())) {
                number(values.cell(name)).ifPresent(value -> entries.add(new Entry(name.name(), name.unit(), value)));
            }
        }
        return entries;
    }

    /** Returns the rest of the first line that begins with some words, as a legend's lines begin with a title. */
    public Optional<String> after(String words) {
        return lines.stream()
                .map(line -> LEGEND_START.matcher(line).replaceFirst(""))
                .filter(line -> line.regionMatches(true, 0, words, 0, words.length()))
                .map(line -> line.substring(words.length()))
                .filter(rest -> rest.matches("(?s)(\\s*[-:=.,;\"\\t]|\\s\\s).*"))
                .map(rest -> rest.replaceAll("^[-:=.,;\"\\s]+|[,;\"\\s]+$", ""))
                .findFirst();
    }

    /** Returns the unit that a legend gives for a title. */
    public Optional<String> unitOf(String title) {
        return after(title)
                .flatMap(rest -> Stream.concat(
                                Stream.of(rest),
                                BRACKETS.matcher(rest).results().map(found -> found.group(1)))
                        .filter(text -> !Unit.spelled(text).isEmpty())
                        .findFirst())
                .or(() -> unitUnder(title));
    }

    private Optional<String> unitUnder(String title) {
        return IntStream.range(1, lines.size())
                .filter(i -> lines.get(i - 1).contains(title))
                .boxed()
                .flatMap(i -> TableFinder.headingsOf(
                                separator.part(lines.get(i - 1), 0).cells())
                        .stream()
                        .filter(heading -> heading.is(title) && heading.index() > 0)
                        .map(separator.part(lines.get(i), 0)::cell))
                .filter(cell -> !Unit.spelled(cell).isEmpty())
                .findFirst();
    }
}
