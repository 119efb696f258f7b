package org.kneepoint.tables;

import java.util.ArrayList;
import java.util.List;

/** Joins a header with the rows around it: groups or first words above, and units or more words below. */
final class Titles {
    private Titles() {}

    static boolean areUnits(Row row) {
        List<String> filled =
                row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        return 2
                        * filled.stream()
                                .filter(cell ->
                                        !Unit.spelled(cell).isEmpty() || cell.matches("(?i)units?|[\\[(].*[\\])]"))
                                .count()
                > filled.size();
    }

    static List<Heading> of(Row above, Row header, List<Row> below) {
        List<String> titles = header.cells().subList(0, header.width());
        List<String> named = titles.stream().filter(title -> !title.isEmpty()).toList();
        boolean repeats = named.stream().distinct().count() < named.size();
        long filled = above.cells().stream().filter(cell -> !cell.isEmpty()).count();
        boolean stacked = !above.hasValue()
                && filled > 1
                && above.width() <= header.cells().size()
                && !above.cells().get(0).startsWith("#")
                && (repeats || filled > 2 && above.width() == header.width());
        // A spreadsheet writes a merged cell only over the first of its columns.
        boolean merged = 2 * filled <= header.width();
        List<Heading> headings = new ArrayList<>();
        String group = "";
        for (int i = 0; i < titles.size(); i++) {
            String over = stacked && i < above.cells().size() ? above.cells().get(i) : "";
            group = merged && over.isEmpty() ? group : over;
            Heading heading = repeats
                    ? Heading.of(i, (group + " " + titles.get(i)).strip())
                    : Heading.of(i, titles.get(i)).withContext(group);
            headings.add(withRowsBelow(heading, below));
        }
        return headings;
    }

    private static Heading withRowsBelow(Heading title, List<Row> below) {
        Heading heading = title;
        for (Row row : below) {
            boolean first = row == below.get(0);
            // A dash says that there is no unit.
            String cell = row.cell(title).replaceFirst("^-+$", "");
            if (first && areUnits(row) || !Unit.spelled(cell).isEmpty() && (first || !areUnits(below.get(0)))) {
                heading = heading.withUnit(cell);
            } else if (first) {
                heading = heading.withContext(cell).withUnit(cell.matches(".*[/%].*") ? cell : "");
            }
        }
        return heading;
    }
}
