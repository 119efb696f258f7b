package org.kneepoint.ui.shell;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A question that brings people to Kneepoint, with the way in and the examples that answer it. */
enum Job {
    SIZING(
            "sizing",
            "Will my panels and battery carry my loads?",
            "New Off-Grid System…",
            "",
            List.of("van", "cabin", "off-grid")),
    POWER_STAGE(
            "power-stage",
            "Is my power stage efficient and stable?",
            "Start from a 20 A charger",
            "charger",
            List.of("charger", "converters", "water-heater")),
    FIRMWARE(
            "firmware",
            "Does my tracker or firmware find the peak?",
            "Watch three trackers at work",
            "variable-step",
            List.of("variable-step", "controller", "constant-voltage", "msx60-battery")),
    PANELS(
            "panels",
            "What will a panel give, in sun and in shade?",
            "Paint shade on a panel",
            "shading",
            List.of("shading", "roof-year", "panel-models"));

    final String picture;
    final String question;
    final String action;
    private final String start;
    private final List<String> examples;

    Job(String picture, String question, String action, String start, List<String> examples) {
        this.picture = "card-" + picture;
        this.question = question;
        this.action = action;
        this.start = start;
        this.examples = examples;
    }

    /** Returns the example that its card opens. Sizing has a wizard instead. */
    Optional<Example> start(List<Example> installed) {
        return installed.stream().filter(each -> each.stem().equals(start)).findFirst();
    }

    /** Returns its own examples. The last job also takes those that none names. */
    List<Example> examples(List<Example> installed) {
        Stream<Example> own = examples.stream()
                .flatMap(stem -> installed.stream().filter(each -> each.stem().equals(stem)));
        Stream<Example> stray = installed.stream()
                .filter(each ->
                        this == PANELS && Stream.of(values()).noneMatch(job -> job.examples.contains(each.stem())));
        return Stream.concat(own, stray).toList();
    }
}
