package org.kneepoint.tables;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.kneepoint.api.BadInputException;

/** Where a table's rows come from. */
interface Rows {
    /** Hands over rows until no more are wanted. Those that do not line up with the header go to {@code misshapen}. */
    void readWhile(Predicate<Row> wantsMore, BiConsumer<Row, BadInputException> misshapen);

    /** Returns an upper bound of their number. */
    int most();

    /** Returns them all, or for a large table its first and some runs from all along it. */
    List<Row> sample();

    /** Rows that were rearranged in memory. */
    record Listed(List<Row> sample) implements Rows {
        @Override
        public void readWhile(Predicate<Row> wantsMore, BiConsumer<Row, BadInputException> misshapen) {
            for (Row row : sample) {
                if (!wantsMore.test(row)) {
                    return;
                }
            }
        }

        @Override
        public int most() {
            return sample.size();
        }
    }
}
