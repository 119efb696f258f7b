package org.kneepoint.tables;

import java.util.Optional;
import org.kneepoint.api.BadInputException;

/** Counts the rows that cannot be read. A few are accidents, and any number after the last good one are a footer. */
public final class BadRows {
    private static final int ALWAYS_ALLOWED = 5;
    private static final double SHARE_ALLOWED = 0.02;

    private Optional<BadInputException> first = Optional.empty();
    private int good;
    private int bad;
    private int beforeLastGood;

    /** Returns whether some bad readings among all are few enough to be accidents. */
    public static boolean areFew(long bad, long all) {
        return bad <= Math.max(Math.min(ALWAYS_ALLOWED, all / 4), SHARE_ALLOWED * all);
    }

    void passed() {
        good++;
        beforeLastGood = bad;
    }

    void add(Row row, BadInputException fault) {
        // A spreadsheet fills a formula down past its data, and such a row says nothing.
        if (row.cells().isEmpty() || !row.isMissing()) {
            first = first.or(() -> Optional.of(fault));
            bad++;
        }
    }

    void settle(String fileName, Notes notes) {
        first.ifPresent(fault -> {
            if (good < 2 || bad > Math.max(good, 30) || !areFew(beforeLastGood, good + bad)) {
                throw fault;
            }
            notes.add((bad == 1 ? "a row is left out, on" : bad + " rows are left out, the first on")
                    + fault.getMessage().substring(fileName.length() + 1));
        });
    }
}
