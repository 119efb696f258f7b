import java.nio.file.Path;
import org.kneepoint.api.run.Experiment;
import org.kneepoint.api.run.Outcome;

/** Prints the hours without power for three sizes of battery. Its argument is off-grid.kpd. */
public final class BatterySizes {
    private BatterySizes() {}

    public static void main(String[] args) {
        Experiment station = Experiment.open(Path.of(args[0]))
                .with("simulation.fidelity", "ideal")
                .with("weather.flicker", "no");
        for (String capacity : new String[] {"20", "40", "80"}) {
            for (Outcome circuit : station.with("*.battery.capacity", capacity).run()) {
                System.out.printf("%s Ah, %s: %.0f h%n", capacity, circuit.name(), circuit.figure("unserved_hours"));
            }
        }
    }
}
