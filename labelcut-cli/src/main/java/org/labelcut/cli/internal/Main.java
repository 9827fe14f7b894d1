package org.labelcut.cli.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.LabelCut;
import org.labelcut.api.PluginException;
import org.labelcut.cli.internal.command.CompareCommand;
import org.labelcut.cli.internal.command.CompletionCommand;
import org.labelcut.cli.internal.command.ConvertCommand;
import org.labelcut.cli.internal.command.ExitCode;
import org.labelcut.cli.internal.command.GenerateCommand;
import org.labelcut.cli.internal.command.GlobalCommand;
import org.labelcut.cli.internal.command.HardenCommand;
import org.labelcut.cli.internal.command.InfoCommand;
import org.labelcut.cli.internal.command.ListCommand;
import org.labelcut.cli.internal.command.PairsCommand;
import org.labelcut.cli.internal.command.PlanCommand;
import org.labelcut.cli.internal.command.SolveCommand;
import org.labelcut.cli.internal.command.VerifyCommand;
import org.labelcut.cli.internal.option.DurationConverter;
import org.labelcut.cli.internal.option.GroupedHelp;
import org.labelcut.cli.internal.option.Rare;
import org.labelcut.cli.internal.process.Console;
import org.labelcut.cli.internal.process.HeapWatch;
import org.labelcut.cli.internal.process.Invocation;
import org.labelcut.cli.internal.process.PluginPaths;
import org.labelcut.cli.internal.process.StandardErrorLogging;
import org.labelcut.cli.internal.serve.ServeCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The entry point. It turns every failure into one line and an exit code. */
@Command(
        name = "labelcut",
        description = "Finds the cheapest labels whose removal separates sources from targets.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Version.class,
        usageHelpWidth = 100,
        sortOptions = false,
        abbreviateSynopsis = true)
public final class Main implements Invocation {
    private static final String HELP_ALL = "--help-all";

    private static final List<Class<?>> COMMANDS = List.of(
            SolveCommand.class,
            PlanCommand.class,
            HardenCommand.class,
            GlobalCommand.class,
            PairsCommand.class,
            VerifyCommand.class,
            ServeCommand.class,
            InfoCommand.class,
            ConvertCommand.class,
            GenerateCommand.class,
            CompareCommand.class,
            ListCommand.class,
            CompletionCommand.class);

    private final Console console;
    private final List<String> arguments;
    private boolean verbose;

    @Rare
    @Option(
            names = "--plugins",
            paramLabel = "JAR_OR_DIR",
            scope = ScopeType.INHERIT,
            description = "Load plug-ins from a jar, a folder of jars or a folder of classes.")
    private List<Path> pluginPaths = new ArrayList<>();

    @Option(
            names = HELP_ALL,
            scope = ScopeType.INHERIT,
            description = "Show the help with every flag, the rare ones too.")
    boolean helpAll;

    private @Nullable ClassLoader pluginLoader;

    private Main(Console console, List<String> arguments) {
        this.arguments = arguments;
        this.console = console;
    }

    public static void main(String[] arguments) {
        setProperties();
        if (arguments.length > 0 && List.of("solve", "plan").contains(arguments[0])) {
            loadSolverClassesEarly();
        }
        Console console = Console.ofProcess();
        console.watchHeap(ExitCode.FAULT);
        console.exit(run(console, arguments));
    }

    static void setProperties() {
        // Guice then uses reflection, which starts sooner and needs no Unsafe.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.setProperty("guice_include_stack_traces", "OFF");
        // No option is a date or an SQL value, and picocli would load those types.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    }

    /** Starting Guice takes as long as starting picocli, so the two overlap. */
    private static void loadSolverClassesEarly() {
        Thread loader = new Thread(LabelCut::load, "labelcut-preload");
        // A failure here comes again on the main thread, which reports it.
        loader.setUncaughtExceptionHandler((thread, failure) -> {});
        loader.setDaemon(true);
        loader.start();
    }

    static int run(Console console, String... arguments) {
        Main main = new Main(console, List.of(arguments));
        CommandLine commandLine = new CommandLine(main);
        for (Class<?> command : commandsNeededFor(arguments)) {
            commandLine.addSubcommand(command);
        }
        commandLine
                .setOut(console.out())
                .setErr(console.err())
                .setExpandAtFiles(false)
                .setHelpFactory((command, colours) -> new GroupedHelp(command, colours, main.helpAll))
                .setAllowOptionsAsOptionParameters(hasValueLikeAnOption(arguments))
                .registerConverter(Duration.class, new DurationConverter())
                .setParameterExceptionHandler((failure, unused) -> main.reportUsage(failure))
                .setExecutionExceptionHandler((failure, command, parsed) -> main.report(failure));
        if (arguments.length == 0) {
            commandLine.usage(console.err());
            return ExitCode.BAD_INPUT;
        }
        try {
            int code = commandLine.execute(withHelp(arguments));
            return console.out().checkError() && code != ExitCode.BAD_INPUT
                    ? main.fail(ExitCode.BAD_INPUT, "standard output could not be written")
                    : code;
        } catch (OutOfMemoryError | StackOverflowError | LinkageError failure) {
            return main.report(failure);
        }
    }

    /** Picocli studies every option of every command that it is given, which takes longer than a small solve. */
    private static List<Class<?>> commandsNeededFor(String... arguments) {
        for (Class<?> command : COMMANDS) {
            boolean isNamed = arguments.length > 0
                    && command.getAnnotation(Command.class).name().equals(arguments[0]);
            if (isNamed && command != CompletionCommand.class) {
                return List.of(command);
            }
        }
        return COMMANDS;
    }

    /** Picocli knows one flag for help, so the long help is that flag with another beside it. */
    private static String[] withHelp(String... arguments) {
        List<String> all = new ArrayList<>(List.of(arguments));
        int place = all.indexOf(HELP_ALL);
        if (place >= 0
                && Collections.disjoint(all, List.of("--help", "-h"))
                && !all.subList(0, place).contains("--")) {
            all.add(place, "--help");
        }
        return all.toArray(String[]::new);
    }

    /** Such as the vertex -vpn. Without one, an option where a value belongs stays the clear error that it is. */
    private static boolean hasValueLikeAnOption(String... arguments) {
        for (String argument : arguments) {
            if (argument.contains("=-")
                    || (argument.length() > 2 && argument.startsWith("-") && !argument.startsWith("--"))) {
                return true;
            }
        }
        return false;
    }

    @Option(
            names = {"-v", "--verbose"},
            scope = ScopeType.INHERIT,
            description = "Log the steps on standard error.")
    void setVerbose(boolean on) {
        verbose = on;
        StandardErrorLogging.setVerbose(on);
    }

    @Override
    public Console console() {
        return console;
    }

    @Override
    public List<String> mainClassAndArguments() {
        return Stream.concat(Stream.of(Main.class.getName()), arguments.stream())
                .toList();
    }

    @Override
    public ClassLoader pluginLoader() {
        if (pluginLoader == null) {
            pluginLoader = PluginPaths.loader(pluginPaths);
        }
        return pluginLoader;
    }

    private int reportUsage(ParameterException failure) {
        String suggestion = failure instanceof CommandLine.UnmatchedArgumentException unmatched
                        && !unmatched.getSuggestions().isEmpty()
                ? "; nearest: " + String.join(", ", unmatched.getSuggestions())
                : "";
        return fail(
                ExitCode.BAD_INPUT,
                String.valueOf(failure.getMessage()).replaceFirst("^Error: ", "") + suggestion + " (see '"
                        + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help')");
    }

    private int report(Throwable failure) {
        Throwable cause = failure instanceof CommandLine.ExecutionException && failure.getCause() != null
                ? failure.getCause()
                : failure;
        if (cause instanceof InvalidInputException) {
            return fail(ExitCode.BAD_INPUT, String.valueOf(cause.getMessage()));
        }
        if (cause instanceof OutOfMemoryError) {
            return fail(ExitCode.FAULT, HeapWatch.advice());
        }
        if (verbose) {
            cause.printStackTrace(console.err());
        }
        return fail(
                ExitCode.FAULT,
                cause instanceof PluginException
                        ? String.valueOf(cause.getMessage())
                        : "internal error: " + cause + " (-v shows where)");
    }

    private int fail(int code, String message) {
        console.say("labelcut: " + message);
        return code;
    }
}
