package org.kneepoint.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import org.kneepoint.analysis.spice.SpiceExport;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.assembly.Assembly;
import org.kneepoint.assembly.weather.WeatherPlan;
import org.kneepoint.engine.plant.CircuitPlant;
import org.kneepoint.engine.plant.Plant;
import org.kneepoint.engine.run.Simulator;
import org.kneepoint.model.Design;
import org.kneepoint.model.file.DesignFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "spice",
        description =
                "Prints a circuit as a netlist for ngspice, at a fixed duty cycle in the light of the run's start.",
        sortOptions = false,
        footer = {
            "%nExample:",
            "  kneepoint spice examples/converters.kpd --circuit buck-dcm > buck.cir && ngspice -b buck.cir"
        })
final class SpiceCommand implements Runnable {
    @Parameters(paramLabel = "DESIGN", description = "A .kpd file.")
    Path designFile = Path.of("");

    @Option(
            names = "--circuit",
            paramLabel = "NAME",
            order = 1,
            description = "By default the first with a switching converter.")
    Optional<String> circuitName = Optional.empty();

    @Option(
            names = "--steps",
            paramLabel = "N",
            order = 2,
            description = "The least that ngspice takes in each period. 100 by default.")
    int steps = SpiceExport.USUAL_STEPS;

    @Mixin
    SetOption changes = new SetOption();

    private final Environment environment;

    SpiceCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public void run() {
        if (steps < 1) {
            throw new BadInputException("--steps is " + steps + ", but it must be at least 1.");
        }
        Design design = changes.apply(DesignFile.load(designFile), environment);
        Plant plant = new Assembly(design, designFile, environment.catalog()).plant();
        CircuitPlant circuit = plant.circuits().stream()
                .filter(each -> circuitName.map(each.name()::equals).orElse(SpiceExport.suits(each)))
                .findFirst()
                .or(() -> plant.circuits().stream().findFirst().filter(first -> circuitName.isEmpty()))
                .orElseThrow(() -> new BadInputException("The design has no circuit \"" + circuitName.orElse("")
                        + "\". It has: "
                        + plant.circuits().stream().map(CircuitPlant::name).collect(Collectors.joining(", ")) + "."));
        Weather weather = new Simulator(
                        plant,
                        WeatherPlan.of(design, designFile, environment.catalog())
                                .load())
                .weather();
        if (weather.irradiance(0) < SpiceExport.DIM) {
            environment.warn(
                    "The run begins in near darkness, and so does the netlist. Set simulation.start to a brighter time.");
        }
        environment.out().print(SpiceExport.of(circuit, weather, steps));
    }
}
