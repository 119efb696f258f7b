package org.kneepoint.tables.time;

import java.util.List;
import org.kneepoint.tables.Notes;
import org.kneepoint.tables.NumberColumn;
import org.kneepoint.tables.Row;

/** Collects the time of each row, in whichever way a table states it. */
public interface TimeColumn {
    /** Takes a row, or throws a {@link BadInputException} and is as it was. */
    void add(Row row);

    /** Returns the times once all rows are added, with NaN where a row has none. The other columns are evidence for the decimal mark. */
    Timeline timeline(List<NumberColumn> others, Notes notes);
}
