package org.kneepoint.mppt;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Range;
import org.kneepoint.api.Settings;
import org.kneepoint.api.tracking.Installation;
import org.kneepoint.api.tracking.Tracker;
import org.kneepoint.api.tracking.TrackerModel;
import org.osgi.service.component.annotations.Component;

/** Moves a few trial voltages towards their own best and the swarm's, one each period, until they agree (Miyatake et al., 2011). */
@Component(service = TrackerModel.class)
public final class ParticleSwarm extends AbstractContribution implements TrackerModel {
    private static final Range WEIGHTS = Range.between(0, 4);
    private static final Parameter PARTICLES = Parameter.integer(
                    "particles", "Particles", 2, 100, "They start evenly spread.")
            .byDefault("5");
    private static final Parameter ROUNDS = Parameter.integer(
                    "rounds",
                    "Most rounds",
                    1,
                    1000,
                    "A search ends sooner if all particles are within 2 % of Voc of the best.")
            .byDefault("8");
    private static final Parameter INERTIA = Parameter.number(
                    "inertia", "Inertia", "", Range.between(0, 1), "The share of its last move that a particle keeps.")
            .byDefault("0.3");
    private static final Parameter OWN_PULL = Parameter.number("own_pull", "Pull of its own best", "", WEIGHTS, "c1.")
            .byDefault("0.8");
    private static final Parameter SWARM_PULL = Parameter.number(
                    "swarm_pull", "Pull of the swarm's best", "", WEIGHTS, "c2.")
            .byDefault("1.4");

    public ParticleSwarm() {
        super(
                "particle-swarm",
                "Particle swarm",
                "Searches the whole curve with a seeded swarm, and perturbs and observes in between.",
                List.of(
                        PARTICLES,
                        ROUNDS,
                        INERTIA,
                        OWN_PULL,
                        SWARM_PULL,
                        GlobalSearcher.INTERVAL,
                        GlobalSearcher.TRIGGER,
                        GlobalSearcher.STEP));
    }

    @Override
    public Tracker create(Settings settings, Installation installation) {
        return new Swarm(settings, installation);
    }

    private static final class Swarm extends GlobalSearcher {
        private static final double AGREEMENT = 0.02;

        private final SplittableRandom random;
        private final int rounds;
        private final double inertia;
        private final double ownPull;
        private final double swarmPull;
        private final double[] position;
        private final double[] velocity;
        private final double[] ownBest;
        private final double[] ownBestPower;
        private double vOc;
        private int particle;
        private int round;

        Swarm(Settings settings, Installation installation) {
            super(settings, installation);
            random = new SplittableRandom(installation.seed());
            rounds = settings.integer(ROUNDS);
            inertia = settings.number(INERTIA);
            ownPull = settings.number(OWN_PULL);
            swarmPull = settings.number(SWARM_PULL);
            int count = settings.integer(PARTICLES);
            position = new double[count];
            velocity = new double[count];
            ownBest = new double[count];
            ownBestPower = new double[count];
        }

        @Override
        double begin(double openVoltage) {
            vOc = openVoltage;
            for (int i = 0; i < position.length; i++) {
                position[i] = vOc * (0.88 - 0.68 * i / (position.length - 1));
            }
            Arrays.fill(velocity, 0);
            Arrays.fill(ownBestPower, Double.NEGATIVE_INFINITY);
            particle = 0;
            round = 0;
            return position[0];
        }

        @Override
        double next(double power) {
            if (power > ownBestPower[particle]) {
                ownBestPower[particle] = power;
                ownBest[particle] = position[particle];
            }
            particle++;
            if (particle == position.length) {
                particle = 0;
                round++;
                if (round == rounds || fly() < AGREEMENT * vOc) {
                    return Double.NaN;
                }
            }
            return position[particle];
        }

        /** Moves every particle, and returns how far the furthest is from the best. */
        private double fly() {
            double furthest = 0;
            for (int i = 0; i < position.length; i++) {
                velocity[i] = inertia * velocity[i]
                        + ownPull * random.nextDouble() * (ownBest[i] - position[i])
                        + swarmPull * random.nextDouble() * (bestVoltage() - position[i]);
                position[i] = Math.max(0.05 * vOc, Math.min(0.97 * vOc, position[i] + velocity[i]));
                furthest = Math.max(furthest, Math.abs(position[i] - bestVoltage()));
            }
            return furthest;
        }
    }
}
