package org.labelcut.cli.internal.process;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.labelcut.api.CutLabel;
import org.labelcut.api.LabelCut;
import org.labelcut.api.Problem;
import org.labelcut.io.GraphFile;
import org.labelcut.io.ReadOptions;
import org.labelcut.io.internal.options.Spelling;
import org.labelcut.io.internal.text.SideFile;

/** What one run gives to its command. The defaults are the command line's, and a request to {@code serve} has its own. */
public interface Invocation {
    Console console();

    /** Sees labelcut's own classes and those of {@code --plugins}. */
    ClassLoader pluginLoader();

    /** The main class and the arguments, with which another process can repeat this run. */
    List<String> mainClassAndArguments();

    default LabelCut labelCut() {
        return LabelCut.load(pluginLoader());
    }

    /** How the caller writes options. */
    default Spelling spelling() {
        return Spelling.FLAGS;
    }

    /** The table that a reading option names. */
    default SideFile table(Path path) {
        return SideFile.at(path);
    }

    /** The graph, unless the command is to read it from where its arguments say. */
    default Optional<GraphFile> givenGraph(ReadOptions options) {
        return Optional.empty();
    }

    /** Whether to give up work that has no partial answer, such as reading. On the command line, Ctrl-C ends the process then. */
    default boolean isCancelled() {
        return false;
    }

    /** Takes the means to write the answer's web page, for a caller that may ask for it later. */
    default void offerPage(Consumer<Path> writer) {}

    /** Is told the labels of a cut or a plan. */
    default void chose(Problem problem, List<CutLabel> labels) {}
}
