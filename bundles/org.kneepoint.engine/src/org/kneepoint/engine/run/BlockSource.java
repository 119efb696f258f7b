package org.kneepoint.engine.run;

import org.kneepoint.api.power.Source;

/** A source that the run fills again for each block of steps. */
interface BlockSource extends Source {
    /** Takes the first {@code count} of some steps of the weather. */
    void fill(int[] steps, int count);

    /** Returns the watts at the highest peak. */
    double availablePower(int index);
}
