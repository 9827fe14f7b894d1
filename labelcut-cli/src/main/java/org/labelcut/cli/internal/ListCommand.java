package org.labelcut.cli.internal;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import org.labelcut.api.LabelCut;
import org.labelcut.api.spi.CutSelectionStrategy;
import org.labelcut.api.spi.GuessingStrategy;
import org.labelcut.api.spi.Plugin;
import org.labelcut.api.spi.ShortestPathStrategy;
import org.labelcut.api.spi.Solver;
import org.labelcut.io.GraphFiles;
import org.labelcut.io.internal.generate.Family;
import org.labelcut.io.internal.text.Names;
import picocli.CommandLine.Command;

@Command(name = "list", description = "List the solvers, strategies, file formats and instance families.")
final class ListCommand extends Subcommand {
    @Override
    int run(Main main) {
        LabelCut labelCut = LabelCut.load(main.pluginLoader());
        PrintWriter out = main.terminal().out();
        print(out, "Solvers (--solver)", labelCut.installed(Solver.class));
        print(out, "\nPath strategies (--path-strategy)", labelCut.installed(ShortestPathStrategy.class));
        print(out, "\nCut strategies (--cut-strategy)", labelCut.installed(CutSelectionStrategy.class));
        print(out, "\nGuess strategies (--guess-strategy)", labelCut.installed(GuessingStrategy.class));
        print(out, "\nFormats (--format)", GraphFiles.formats(main.pluginLoader()));
        out.print("\nFamilies (generate)\n");
        Arrays.stream(Family.values()).forEach(family -> printLine(out, family.id(), family.description()));
        return ExitCode.ANSWER;
    }

    private static void print(PrintWriter out, String heading, List<? extends Plugin> plugins) {
        out.print(heading + "\n");
        for (Plugin plugin : plugins) {
            String keys = plugin.settingKeys().isEmpty()
                    ? ""
                    : " (--set " + String.join(", ", new TreeSet<>(plugin.settingKeys())) + ")";
            printLine(out, plugin.id(), plugin.description() + keys);
        }
    }

    private static void printLine(PrintWriter out, String id, String description) {
        out.print(Names.printable(String.format(Locale.ROOT, "  %-16s %s", id, description)) + "\n");
    }
}
