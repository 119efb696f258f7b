package org.kneepoint.ui.document;

import org.kneepoint.assembly.Fingerprint;
import org.kneepoint.engine.result.RunResult;

/**
 * A finished run.
 *
 * @param label the edit that led to it
 * @param xml the design as it was run, from which a pinned run is made again at the next start
 */
public record Run(int number, String label, String xml, Fingerprint fingerprint, RunResult result) {
    public String title() {
        return "Run " + number;
    }
}
