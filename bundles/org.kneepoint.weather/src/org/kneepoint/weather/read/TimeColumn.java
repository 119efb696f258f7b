package org.kneepoint.weather.read;

import java.util.List;
import org.kneepoint.tables.NumberColumn;
import org.kneepoint.tables.Row;

/** Collects the time of each row, in whichever way a table states it. */
interface TimeColumn {
    void add(Row row);

    /** Returns the times once all rows are added. The other columns are evidence for the decimal mark. */
    Timeline timeline(int[] lines, List<NumberColumn> others);
}
