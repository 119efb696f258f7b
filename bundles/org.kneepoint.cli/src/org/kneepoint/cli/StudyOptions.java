package org.kneepoint.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Parameter;
import org.kneepoint.model.Design;
import org.kneepoint.model.Study;
import org.kneepoint.model.file.WeatherPath;
import org.kneepoint.model.parts.Edits;
import org.kneepoint.model.parts.Parts;
import org.kneepoint.model.parts.StudyParameters;
import picocli.CommandLine.Option;

/** The options that choose one of a design's studies, change it, or describe a new one. */
final class StudyOptions {
    @Option(
            names = "--study",
            paramLabel = "NAME",
            order = 2,
            description = "One of the design's studies. With no --vary, by default its first.")
    Optional<String> name = Optional.empty();

    @Option(
            names = "--vary",
            paramLabel = "PATH=VALUES",
            order = 3,
            description = "FROM:TO:STEP or A,B,C. For sampling also FROM:TO, +-5%% or ~2%%. May be repeated.")
    List<String> variations = new ArrayList<>();

    @Option(
            names = "--sampling",
            paramLabel = "KIND",
            order = 4,
            description = "grid (the default), latin-hypercube, monte-carlo or optimise.")
    String sampling = "";

    @Option(
            names = "--samples",
            paramLabel = "N",
            order = 5,
            description = "The draws, or the most cases that the optimiser tries.")
    String samples = "";

    @Option(names = "--seed", paramLabel = "N", order = 6, description = "Of the draws.")
    String seed = "";

    @Option(names = "--score", order = 7, description = "Scores each circuit's tracker in place of a run.")
    boolean score;

    @Option(names = "--circuit", paramLabel = "NAME", order = 8, description = "Runs only this circuit.")
    String circuit = "";

    @Option(
            names = "--measure",
            paramLabel = "KEY",
            order = 9,
            description = "The figure or varied path to chart and optimise.")
    String measure = "";

    @Option(names = "--goal", paramLabel = "END", order = 10, description = "highest (the default) or lowest.")
    String goal = "";

    @Option(
            names = "--limit",
            paramLabel = "KEY<=N",
            order = 11,
            description = "What the best case must keep to. May be repeated.")
    List<String> limits = new ArrayList<>();

    /** Returns the study that the options describe, which is then part of the design. */
    Study in(Design design, Path designFile, Environment environment) {
        Study study = chosen(design);
        List<String> paths = new ArrayList<>();
        for (String variation : variations) {
            String[] parts = variation.split("=", 2);
            if (parts.length < 2) {
                throw new BadInputException("--vary " + variation + ": write it as PATH=FROM:TO:STEP or PATH=A,B,C.");
            }
            String path = parts[0].strip();
            study.getVariations().removeIf(old -> old.getName().equals(path) && !paths.contains(path));
            paths.add(path);
            // Files on a command line are relative to the working folder.
            Edits.addVariation(
                    study,
                    path,
                    StudyParameters.withFiles(
                            path, parts[1], text -> WeatherPath.moved(text, Path.of("here"), designFile)));
        }
        Map<Parameter, String> given = Map.of(
                StudyParameters.SAMPLING, sampling,
                StudyParameters.SAMPLES, samples,
                StudyParameters.SEED, seed,
                StudyParameters.TEST, score ? "score" : "",
                StudyParameters.CIRCUIT, circuit,
                StudyParameters.MEASURE, measure,
                StudyParameters.GOAL, goal,
                StudyParameters.LIMITS, String.join(";", limits));
        for (Parameter parameter : StudyParameters.ALL) {
            String text = given.getOrDefault(parameter, "");
            if (!text.isBlank()) {
                parameter.parse(text);
                Edits.set(study, parameter.id(), text);
                if (!parameter.appliesTo(Parts.values(study))) {
                    environment.warn("--" + parameter.id() + " has no effect unless "
                            + parameter.describeCondition().orElse("") + ".");
                }
            }
        }
        return study;
    }

    private Study chosen(Design design) {
        if (name.isEmpty() && !variations.isEmpty()) {
            return Edits.addStudy(design, "sweep");
        }
        if (design.getStudies().isEmpty()) {
            throw new BadInputException("The design has no study. Say what to vary, such as --vary site.tilt=0:90:15.");
        }
        return design.getStudies().stream()
                .filter(study -> name.isEmpty() || study.getName().equals(name.get()))
                .findFirst()
                .orElseThrow(() -> new BadInputException("The design has no study \"" + name.orElse("") + "\". It has: "
                        + design.getStudies().stream().map(Study::getName).collect(Collectors.joining(", ")) + "."));
    }
}
