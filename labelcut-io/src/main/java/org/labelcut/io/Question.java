package org.labelcut.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.Problem;
import org.labelcut.io.internal.options.Condition;
import org.labelcut.io.internal.questions.Selection;
import org.labelcut.io.internal.questions.Terminals;

/**
 * A graph from a file, with sources and targets chosen by the command line's rules. The file's own terminals stand in on a side
 * where none is picked, and the facts that MulVAL gives stay sources wherever the attacker starts. Immutable.
 */
public final class Question {
    private final GraphFile file;
    private final Problem problem;

    private Question(GraphFile file, Problem problem) {
        this.file = file;
        this.problem = problem;
    }

    /** Starts with no terminal picked. */
    public static Builder builder(GraphFile file) {
        return new Builder(file);
    }

    /** What to solve. If the file may have been read with a radius, solve it with what {@link GraphFile#adapt} returns. */
    public Problem problem() {
        return problem;
    }

    /** The file whose graph and weights the problem has, for {@link Report.Builder#readFrom} and {@link GraphFile#adapt}. */
    public GraphFile file() {
        return file;
    }

    /** Picks terminals. Every method may be repeated, and all that is picked counts until it is narrowed. For one thread. */
    public static final class Builder {
        private final GraphFile file;
        private final Selection sources;
        private final Selection targets;
        private boolean owned;
        private Terminals saved = new Terminals(List.of(), List.of());

        private Builder(GraphFile file) {
            this.file = Objects.requireNonNull(file, "file");
            sources = new Selection(file, "source");
            targets = new Selection(file, "target");
        }

        /** Picks a source by its id or name, as {@link GraphFile#resolveVertex} finds it. */
        public Builder source(String vertex) {
            sources.pick(vertex);
            return this;
        }

        /** Picks as sources the vertices that a text file names, one a line. */
        public Builder sourceFile(Path list) {
            sources.pickListedIn(list);
            return this;
        }

        /** Picks as sources the vertices that have this value, as {@link GraphFile#verticesWhere} finds them. */
        public Builder sourceWhere(String attribute, String value) {
            sources.pickWhere(new Condition(attribute, value));
            return this;
        }

        /** Keeps only the sources with this value. Values for one attribute are alternatives, and all the attributes must match. */
        public Builder sourceOnly(String attribute, String value) {
            sources.keepOnly(new Condition(attribute, value));
            return this;
        }

        /** Leaves out the sources with this value. */
        public Builder sourceExcept(String attribute, String value) {
            sources.leaveOut(new Condition(attribute, value));
            return this;
        }

        /** Picks a target by its id or name, as {@link GraphFile#resolveVertex} finds it. */
        public Builder target(String vertex) {
            targets.pick(vertex);
            return this;
        }

        /** Picks as targets the vertices that a text file names, one a line. */
        public Builder targetFile(Path list) {
            targets.pickListedIn(list);
            return this;
        }

        /** Picks as targets the vertices that have this value, as {@link GraphFile#verticesWhere} finds them. */
        public Builder targetWhere(String attribute, String value) {
            targets.pickWhere(new Condition(attribute, value));
            return this;
        }

        /** Keeps only the targets with this value. Values for one attribute are alternatives, and all the attributes must match. */
        public Builder targetOnly(String attribute, String value) {
            targets.keepOnly(new Condition(attribute, value));
            return this;
        }

        /** Leaves out the targets with this value. */
        public Builder targetExcept(String attribute, String value) {
            targets.leaveOut(new Condition(attribute, value));
            return this;
        }

        /** With true, picks as sources the objects that BloodHound marks as owned, unless they are targets. */
        public Builder owned(boolean on) {
            owned = on;
            return this;
        }

        /** Lets a saved result's terminals stand in where none is picked, in place of the file's own. */
        public Builder terminalsOf(SavedResult result) {
            // In a directory, accounts come and go between two exports.
            saved = file.background().lastingIds().isPresent() && !result.isGlobal()
                    ? new Terminals(stillThere(result.sources()), stillThere(result.targets()))
                    : new Terminals(result.sources(), result.targets());
            if (result.isGlobal()) {
                // A global result with no cut names no sides, and its check uses no terminals.
                LabeledGraph graph = file.graph();
                saved = saved.orElse(new Terminals(
                        List.of(graph.vertexName(0)), List.of(graph.vertexName(1 % graph.vertexCount()))));
            }
            return this;
        }

        /** All of them if none is, so that the error names one. */
        private List<String> stillThere(List<String> ids) {
            List<String> left = ids.stream()
                    .filter(id -> file.graph().findVertex(id).isPresent())
                    .toList();
            return left.isEmpty() ? ids : left;
        }

        /**
         * The question so far. Later calls on this builder do not change it.
         *
         * @throws InvalidInputException if a pick matches no vertex, a side is left empty, or a vertex is on both
         */
        public Question build() {
            return file.spelling().inErrorsOf(() -> {
                Terminals terminals = saved.orElse(new Terminals(file.sources(), file.targets()))
                        .unlessPicked(file, sources, targets, owned);
                return new Question(file, terminals.problemIn(file));
            });
        }
    }
}
