package org.kneepoint.spark;

import java.util.stream.Stream;
import org.kneepoint.cli.Main;

/** What spark-submit starts. It takes the arguments of {@code kneepoint sweep}. */
public final class SparkSweep {
    private SparkSweep() {}

    public static void main(String[] args) {
        int status;
        try {
            status = Main.execute(Stream.concat(Stream.of("sweep", "--runner", SparkRunner.ID), Stream.of(args))
                    .toArray(String[]::new));
        } finally {
            SparkRunner.stop();
        }
        if (status != 0) {
            System.exit(status);
        }
    }
}
