package org.kneepoint.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.SimulationException;
import org.kneepoint.api.diode.DiodeSolver;
import org.kneepoint.model.parts.Designs;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The root command. It turns every failure into a message and an exit status. */
@Command(
        name = "kneepoint",
        customSynopsis = {"kneepoint [DESIGN.kpd...]    opens the workbench", "       kneepoint COMMAND [ARGUMENTS]"},
        description = "%nDesigns and simulates solar charge controllers and small photovoltaic systems.%n",
        footer = {"%nExample:", "  kneepoint run examples/msx60-battery.kpd", "%nEach command has its own --help."})
final class Kneepoint implements Runnable {
    static final int BAD_INPUT = 2;
    static final int FAILED = 1;
    static final int FAILED_STRICTLY = 3;

    /** In place of a command's name, it gives each command all its options. */
    static final String EVERY_COMMAND = "*";

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            order = 99,
            description = "Shows this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            description = "Shows the version and the solver in use.")
    boolean version;

    private final Environment environment;

    private Kneepoint(Environment environment) {
        this.environment = environment;
    }

    static int execute(Environment environment, String... args) {
        int status = commandLine(environment, args).execute(args);
        if (environment.out().checkError() && status == 0) {
            environment.err().println("The results could not be written to standard output.");
            status = FAILED;
        }
        environment.err().flush();
        return status;
    }

    /** Takes the words that it is about to be given. */
    static CommandLine commandLine(Environment environment, String... words) {
        CommandLine root = new CommandLine(new Kneepoint(environment));
        String first = words.length > 0 ? words[0] : "";
        // Reading every command's options would take a small command a quarter of its time.
        List<String> names = Commands.NAMES.contains(first) ? List.of(first) : Commands.NAMES;
        names.forEach(name -> root.addSubcommand(Commands.named(name, environment)));
        if (Commands.NAMES.contains(first) || first.equals(EVERY_COMMAND)) {
            root.getSubcommands().values().forEach(command -> Commands.addFileOptions(command, environment));
        }
        return root.setOut(environment.out())
                .setErr(environment.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(32)
                .setParameterExceptionHandler((misuse, args) -> explain(misuse, environment.err()))
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, environment.err()));
    }

    private static int explain(ParameterException misuse, PrintWriter err) {
        CommandLine command = misuse.getCommandLine();
        String message = misuse.getMessage();
        if (misuse instanceof UnmatchedArgumentException unmatched && command.getParent() == null) {
            message = "\"" + unmatched.getUnmatched().get(0) + "\" is not a command or a design. The commands are: "
                    + String.join(", ", command.getSubcommands().keySet());
        }
        err.println(message + ". See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private static int report(Throwable failure, PrintWriter err) {
        if (failure instanceof BadInputException
                || failure instanceof UncheckedIOException
                || failure instanceof SimulationException) {
            err.println(failure.getMessage());
            return failure instanceof BadInputException ? BAD_INPUT : FAILED;
        }
        err.println("Kneepoint failed, through no fault of the input:");
        failure.printStackTrace(err);
        return FAILED;
    }

    @Override
    public void run() {
        if (!version) {
            throw new BadInputException("Name a command. See 'kneepoint --help'.");
        }
        PrintWriter out = environment.out();
        out.println("Kneepoint " + Kneepoint.class.getPackage().getImplementationVersion());
        out.println("Design format " + Designs.FORMAT_VERSION + ", Java " + Runtime.version());
        Installed.folder().ifPresent(folder -> out.println("Installed in " + folder));
        environment
                .catalog()
                .find(DiodeSolver.class, DiodeSolver.DEFAULT_ID)
                .ifPresent(solver -> out.println(solver.description()));
    }
}
