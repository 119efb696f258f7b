package org.kneepoint.cli;

/**
 * Runs the usual kinds of command, so that the launcher can archive the classes that they load. It is started in the
 * folder of examples, with a {@code KNEEPOINT_HOME} of its own.
 */
public final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] args) {
        for (String command : new String[] {
            "run msx60-battery.kpd",
            "run variable-step.kpd --format json",
            "check van.kpd",
            "sweep roof-year.kpd --vary site.tilt=0:30:30",
            "curve panel-models.kpd",
            "run --help"
        }) {
            Main.execute(command.split(" "));
        }
    }
}
