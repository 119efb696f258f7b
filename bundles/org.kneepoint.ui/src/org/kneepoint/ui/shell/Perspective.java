package org.kneepoint.ui.shell;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.run.Fidelity;
import org.kneepoint.engine.plant.CircuitPlant.Feed;
import org.kneepoint.engine.plant.Plant;
import org.kneepoint.model.parts.BuiltInParameters;
import org.kneepoint.model.parts.PartSlot;
import org.kneepoint.model.parts.Parts;
import org.kneepoint.ui.document.DesignDocument;

/** The window's arrangements, one for each job, and which of them a design is best seen in. */
public enum Perspective {
    /** While no design is in front. It keeps the id of the one perspective that older layouts have. */
    WELCOME("design"),
    DRAWING("drawing"),
    SIZING("sizing"),
    POWER_STAGE("powerStage"),
    FIRMWARE("firmware");

    private final String id;

    Perspective(String name) {
        id = "org.kneepoint.ui." + name;
    }

    /** Returns the id of the perspective, and of the command that shows it. */
    public String id() {
        return id;
    }

    static Optional<Perspective> withId(String id) {
        return Stream.of(values()).filter(each -> each.id.equals(id)).findFirst();
    }

    /** Returns those that the user chooses among. */
    static List<Perspective> ofDesigns() {
        return List.of(DRAWING, SIZING, POWER_STAGE, FIRMWARE);
    }

    /** Returns the perspective for a design's job, or that for drawing if it cannot run yet. */
    static Perspective fitting(DesignDocument design) {
        return plantOf(design)
                .map(plant -> fitting(plant, hasRealParts(design)))
                .orElse(DRAWING);
    }

    private static Perspective fitting(Plant plant, boolean hasRealParts) {
        Fidelity fidelity = plant.settings().fidelity();
        List<Feed> feeds = plant.circuits().stream()
                .flatMap(circuit -> circuit.feeds().stream())
                .toList();
        if (feeds.stream().anyMatch(feed -> feed.isControlled(fidelity))) {
            return FIRMWARE;
        }
        if (!fidelity.isDynamic() && chargesBattery(plant)) {
            return SIZING;
        }
        if (fidelity == Fidelity.SWITCHED || hasRealParts) {
            return POWER_STAGE;
        }
        if (fidelity != Fidelity.IDEAL
                && feeds.stream().anyMatch(feed -> feed.tracker().isPresent())) {
            return FIRMWARE;
        }
        return fidelity.isDynamic() ? POWER_STAGE : SIZING;
    }

    /** Returns the id of the view in which a design's run is read here. */
    String viewOfRun(DesignDocument design) {
        return this == FIRMWARE || this == POWER_STAGE && hasWaveforms(design)
                ? DesignPerspective.SCOPE
                : DesignPerspective.ENERGY;
    }

    /** Returns the id of the view that is in front when a design opens here. */
    String firstView(DesignDocument design) {
        if (this == DRAWING) {
            return DesignPerspective.PROBLEMS;
        }
        if (this == SIZING && isAboutShade(design)) {
            return DesignPerspective.SHADE;
        }
        return this == POWER_STAGE && !hasWaveforms(design) ? DesignPerspective.CONVERTER : viewOfRun(design);
    }

    private static boolean isAboutShade(DesignDocument document) {
        return plantOf(document).filter(Perspective::chargesBattery).isEmpty()
                && document.design().getCircuits().stream()
                        .flatMap(circuit -> circuit.getPanels().stream())
                        .anyMatch(panel -> !BuiltInParameters.SHADE
                                .textIn(Parts.values(panel))
                                .isBlank());
    }

    private static boolean chargesBattery(Plant plant) {
        return plant.circuits().stream().anyMatch(circuit -> circuit.storage().isPresent());
    }

    private static boolean hasRealParts(DesignDocument document) {
        return document.design().getCircuits().stream()
                .flatMap(circuit -> circuit.getConverters().stream())
                .anyMatch(converter -> PartSlot.HIGH.isIn(converter, document.declarations()));
    }

    private static boolean hasWaveforms(DesignDocument design) {
        return plantOf(design)
                .filter(plant -> plant.settings().fidelity().isDynamic())
                .isPresent();
    }

    private static Optional<Plant> plantOf(DesignDocument design) {
        try {
            return Optional.of(design.assembly().plant());
        } catch (BadInputException unfinished) {
            return Optional.empty();
        }
    }
}
