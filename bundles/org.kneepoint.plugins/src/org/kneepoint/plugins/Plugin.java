package org.kneepoint.plugins;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.kneepoint.api.Contribution;

/**
 * A file in the user's folder of plug-ins.
 *
 * @param problem why it is not in use, or empty if it is
 */
public record Plugin(String id, String version, Path file, List<Offer> offers, String problem) {
    /** A contribution, with the interface that it is offered under. */
    public record Offer(Class<? extends Contribution> contract, Contribution contribution) {
        /** Returns words such as {@code tracker "three-point"}. */
        public String describe() {
            return noun(contract) + " \"" + contribution.id() + "\"";
        }
    }

    static String noun(Class<?> contract) {
        return contract.getSimpleName()
                .replaceFirst("(?<!Panel|Thermal)Model$", "")
                .replaceAll("(?<=.)(?=\\p{Upper})", " ")
                .toLowerCase(Locale.ROOT);
    }

    public boolean isInUse() {
        return problem.isEmpty();
    }

    Plugin offering(List<Offer> some) {
        return new Plugin(id, version, file, List.copyOf(some), problem);
    }

    Plugin failed(String reason) {
        return new Plugin(id, version, file, List.of(), reason);
    }

    public String describeOffers() {
        return offers.stream().map(Offer::describe).collect(Collectors.joining(", "));
    }
}
