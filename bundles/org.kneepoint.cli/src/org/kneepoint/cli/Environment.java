package org.kneepoint.cli;

import java.io.PrintWriter;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Progress;

/** What a command works with: the contributions, standard output for results, standard error for the rest. */
record Environment(Catalog catalog, PrintWriter out, PrintWriter err) {
    Progress progress() {
        return new ProgressLine(err);
    }

    void warn(String warning) {
        err.println("Warning: " + warning);
        err.flush();
    }
}
