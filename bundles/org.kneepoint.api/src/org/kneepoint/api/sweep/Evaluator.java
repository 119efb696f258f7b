package org.kneepoint.api.sweep;

import java.util.List;
import org.kneepoint.api.Progress;
import org.kneepoint.api.run.Engine;
import org.kneepoint.api.run.Outcome;

/** Works out the cases of one study. Many threads may use it at once. Only Kneepoint implements it. */
public interface Evaluator {
    /** Returns an outcome for each circuit. They depend on nothing but the case, and a failure is one of them. */
    List<Outcome> evaluate(Case one, Progress progress);

    /** Returns the design and every file that it needs, for {@link Engine#unpack} on another machine. */
    byte[] pack();
}
