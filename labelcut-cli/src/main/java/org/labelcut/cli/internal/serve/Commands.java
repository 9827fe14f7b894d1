package org.labelcut.cli.internal.serve;

import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.labelcut.cli.internal.command.GlobalCommand;
import org.labelcut.cli.internal.command.HardenCommand;
import org.labelcut.cli.internal.command.InfoCommand;
import org.labelcut.cli.internal.command.LoadCommand;
import org.labelcut.cli.internal.command.PairsCommand;
import org.labelcut.cli.internal.command.PlanCommand;
import org.labelcut.cli.internal.command.SolveCommand;
import org.labelcut.cli.internal.command.Subcommand;
import org.labelcut.cli.internal.command.VerifyCommand;
import org.labelcut.cli.internal.option.DurationConverter;
import picocli.CommandLine;

/** The commands that a request can run, with their parsers. Making a parser takes longer than a small solve, so they are reused. */
final class Commands {
    /** The usual two hyphens could be a vertex, and no name holds a zero character. */
    static final String END_OF_OPTIONS = "\0";

    private static final Map<String, Supplier<Subcommand>> BY_NAME = Map.of(
            "solve", SolveCommand::new,
            "plan", PlanCommand::new,
            "harden", HardenCommand::new,
            "global", GlobalCommand::new,
            "pairs", PairsCommand::new,
            "verify", VerifyCommand::new,
            "info", InfoCommand::new,
            "load", LoadCommand::new);

    private final Map<String, Queue<CommandLine>> idle = new ConcurrentHashMap<>();

    static boolean has(String name) {
        return BY_NAME.containsKey(name);
    }

    static Stream<String> names() {
        return BY_NAME.keySet().stream();
    }

    /** The caller alone uses it, until it gives it back. */
    CommandLine take(String name) {
        CommandLine parser = idleParsers(name).poll();
        return parser != null
                ? parser
                : new CommandLine(Objects.requireNonNull(BY_NAME.get(name)).get())
                        .setExpandAtFiles(false)
                        .setEndOfOptionsDelimiter(END_OF_OPTIONS)
                        .setAllowOptionsAsOptionParameters(true)
                        .registerConverter(Duration.class, new DurationConverter());
    }

    void giveBack(CommandLine parser) {
        idleParsers(parser.getCommandName()).add(parser);
    }

    private Queue<CommandLine> idleParsers(String name) {
        return idle.computeIfAbsent(name, unused -> new ConcurrentLinkedQueue<>());
    }
}
