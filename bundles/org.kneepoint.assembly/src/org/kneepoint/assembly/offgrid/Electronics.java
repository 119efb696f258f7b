package org.kneepoint.assembly.offgrid;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Settings;
import org.kneepoint.model.Circuit;
import org.kneepoint.model.Component;
import org.kneepoint.model.parts.BuiltInParameters;
import org.kneepoint.model.parts.Declarations;
import org.kneepoint.model.parts.Edits;
import org.kneepoint.model.parts.Kind;

/** The controller and the inverter of a new system, and the strings that suit them. */
final class Electronics {
    private static final double HOT_CELLS = 70;
    private static final double MPPT_START_MARGIN = 5;

    /** The edges of clouds raise a panel's current by up to this factor. */
    private static final double BRIGHTEST = 1.25;

    private static final double INVERTER_MARGIN = 1.1;
    private static final double[] AMPERES = {5, 10, 15, 20, 30, 40, 50, 60, 70, 85, 100};
    private static final double[] VOLTS = {50, 75, 100, 150, 250, 450};
    private static final double[] WATTS = {150, 300, 500, 800, 1000, 1200, 1500, 2000, 3000, 5000};

    private final Settings answers;
    private final Needs needs;
    private final Panels panels;
    private final Bank bank;
    private final boolean isMppt;
    private final double coldest;
    private final double coldVoc;
    private final int series;

    Electronics(Map<String, String> typed, Place place, Needs needs, Panels panels, Bank bank) {
        this.needs = needs;
        this.panels = panels;
        this.bank = bank;
        answers = Settings.of(Questions.Step.CONTROLLER.questions(), typed);
        isMppt = answers.text(Questions.CONTROLLER).equals("mppt");
        coldest = place.coldest();
        coldVoc = panels.at(coldest).vOc();
        series = answers.has(Questions.SERIES) ? answers.integer(Questions.SERIES) : suitableSeries();
        if (panels.count() % series != 0) {
            throw new BadInputException(
                    Questions.SERIES,
                    "Strings of %d cannot be made of %s, since all must be as long."
                            .formatted(series, count(panels.count(), "panel")));
        }
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private double voltsToCharge() {
        return Math.max(bank.chargingVolts(), isMppt ? bank.volts() + MPPT_START_MARGIN : 0);
    }

    /**
     * A PWM controller wastes every volt above the battery's, so it gets the shortest strings that charge. An MPPT
     * controller gets the longest that it survives, for the least current. Strings that charge come before both.
     */
    private int suitableSeries() {
        int[] even = IntStream.rangeClosed(1, panels.count())
                .filter(length -> panels.count() % length == 0)
                .toArray();
        double vmp = isMppt ? panels.at(HOT_CELLS).vMp() : panels.rated().vMp();
        int shortest = IntStream.of(even)
                .filter(length -> length * vmp >= voltsToCharge())
                .findFirst()
                .orElse(panels.count());
        double most = answers.optionalNumber(Questions.CONTROLLER_VOLTAGE).orElse(bank.systemVolts() < 48 ? 100 : 150);
        int longest = IntStream.of(even)
                .filter(length -> length * coldVoc <= most)
                .max()
                .orElse(1);
        // A controller that was named must survive, even if the strings then start late on hot days.
        return !isMppt ? shortest : answers.has(Questions.CONTROLLER_VOLTAGE) ? longest : Math.max(shortest, longest);
    }

    private int strings() {
        return panels.count() / series;
    }

    private double amperes() {
        double needed = isMppt
                ? panels.watts() / bank.chargingVolts()
                : BRIGHTEST * strings() * panels.rated().iSc();
        return answers.optionalNumber(Questions.CONTROLLER_CURRENT).orElse(Sizes.atLeast(needed, 50, AMPERES));
    }

    private double mostVolts() {
        return answers.optionalNumber(Questions.CONTROLLER_VOLTAGE).orElse(Sizes.atLeast(series * coldVoc, 100, VOLTS));
    }

    /** An inverter gives twice its rating for a moment. */
    private double inverterWatts() {
        OptionalDouble given = answers.optionalNumber(Questions.INVERTER);
        return given.isPresent()
                ? given.getAsDouble()
                : Sizes.atLeast(Math.max(INVERTER_MARGIN * needs.peakAcWatts(), needs.surgeAcWatts() / 2), 1000, WATTS);
    }

    void wireStrings(Component panel) {
        Edits.set(panel, BuiltInParameters.SERIES.id(), String.valueOf(series));
        Edits.set(panel, BuiltInParameters.PARALLEL.id(), String.valueOf(strings()));
    }

    Component addController(Circuit circuit, Declarations declarations) {
        Component controller = Edits.addComponent(
                circuit, Kind.CONVERTER, isMppt ? "mppt-controller" : "pwm-controller", declarations);
        controller.setName("controller");
        // The type's starting values are those of some other controller.
        controller.getSettings().clear();
        Edits.set(controller, isMppt ? "max_current" : "max_input_current", Sizes.setting(amperes()));
        Edits.set(controller, "max_input_voltage", Sizes.setting(mostVolts()));
        return controller;
    }

    Component addInverter(Circuit circuit, Declarations declarations) {
        Component inverter = Edits.addComponent(circuit, Kind.INVERTER, "inverter", declarations);
        Edits.set(inverter, "rating", Sizes.setting(inverterWatts()));
        Edits.set(
                inverter, "standby_power", answers.text(Questions.INVERTER_IDLE).equals("sleeps") ? "1" : "");
        return inverter;
    }

    private String rating(Parameter question, double value) {
        return Sizes.text(value, question.unit()) + (answers.has(question) ? "" : " (suggested)");
    }

    List<String> explain() {
        List<String> sentences = new ArrayList<>();
        sentences.add("The panels make %s of %d in series, which can reach %s at %s."
                .formatted(
                        count(strings(), "string"),
                        series,
                        Sizes.text(series * coldVoc, "V"),
                        Sizes.text(coldest, "°C")));
        sentences.add("The %s controller is rated for %s and %s."
                .formatted(
                        isMppt ? "MPPT" : "PWM",
                        rating(Questions.CONTROLLER_CURRENT, amperes()),
                        rating(Questions.CONTROLLER_VOLTAGE, mostVolts())));
        if (series * coldVoc > mostVolts()) {
            sentences.add("That frost would destroy it. Put fewer panels in series, or choose another controller.");
        }
        if (series * panels.rated().vMp() < voltsToCharge()) {
            sentences.add(
                    ("A string gives only %s at its peak, and it takes %s to charge this battery. Use more panels in"
                                    + " series, or a battery of a lower voltage.")
                            .formatted(
                                    Sizes.text(series * panels.rated().vMp(), "V"), Sizes.text(voltsToCharge(), "V")));
        }
        if (!needs.ac().isEmpty()) {
            sentences.add("The inverter is rated for %s, and the AC appliances take up to %s together."
                    .formatted(rating(Questions.INVERTER, inverterWatts()), Sizes.text(needs.peakAcWatts(), "W")));
        }
        return sentences;
    }
}
