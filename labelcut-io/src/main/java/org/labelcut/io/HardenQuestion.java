package org.labelcut.io;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.labelcut.api.HardenProblem;
import org.labelcut.api.Hardening;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.Problem;
import org.labelcut.io.internal.questions.harden.Upgrade;
import org.labelcut.io.internal.questions.harden.Upgrades;
import org.labelcut.io.internal.reading.table.SideTables;
import org.labelcut.io.internal.text.Input;
import org.labelcut.io.internal.text.SideFile;

/**
 * What can be protected or built in a graph that was read, posed as a {@link HardenProblem}. Its items are labels of a larger
 * graph, so {@link #protectedIn} and {@link #builtIn} give a plan in the tables' own names. Immutable.
 */
public final class HardenQuestion {
    private final Upgrades upgrades;
    private final List<Problem> terminals;
    private final HardenProblem problem;

    private HardenQuestion(Upgrades upgrades, List<Problem> terminals, HardenProblem problem) {
        this.upgrades = upgrades;
        this.terminals = terminals;
        this.problem = problem;
    }

    /** Starts a question about the global cut, in which every label can be protected at a cost of 1. */
    public static Builder builder(GraphFile file) {
        return new Builder(file);
    }

    /** What to give to {@code LabelCut.harden}. With the option {@code radius}, every disc is a label in it. */
    public HardenProblem problem() {
        return problem;
    }

    /** The labels and spans that a plan protects. It must be an answer to {@link #problem}. */
    public List<String> protectedIn(Hardening plan) {
        return namesIn(plan, false);
    }

    /** The ids of the edges that a plan builds. It must be an answer to {@link #problem}. */
    public List<String> builtIn(Hardening plan) {
        return namesIn(plan, true);
    }

    private List<String> namesIn(Hardening plan, boolean built) {
        return plan.items().stream()
                .map(upgrades::of)
                .filter(upgrade -> upgrade.isBuilt() == built)
                .map(Upgrade::name)
                .toList();
    }

    Upgrades upgrades() {
        return upgrades;
    }

    /** A problem on the graph that was read. */
    Problem anyPair() {
        return terminals.isEmpty()
                ? HardenProblem.builder(upgrades.file().weights())
                        .build()
                        .problems()
                        .get(0)
                : terminals.get(0);
    }

    /** Collects the pairs, the tables and the limit. For one thread. */
    public static final class Builder {
        private final GraphFile file;
        private final List<Problem> terminals = new ArrayList<>();
        private Optional<SideFile> protectTable = Optional.empty();
        private Optional<SideFile> buildTable = Optional.empty();
        private Optional<BigDecimal> budget = Optional.empty();
        private Optional<BigDecimal> goal = Optional.empty();
        private boolean curve;

        private Builder(GraphFile file) {
            this.file = Objects.requireNonNull(file, "file");
        }

        /**
         * Adds sources and targets whose cut counts, in place of the global one. It may be repeated.
         *
         * @throws InvalidInputException if the question is about another file
         */
        public Builder terminalsOf(Question question) {
            if (question.problem().weights() != file.weights()) {
                throw new InvalidInputException("these terminals are of another file");
            }
            terminals.add(question.problem());
            return this;
        }

        /**
         * Adds each pair of a table {@code source,target}.
         *
         * @throws InvalidInputException if it cannot be read, is empty or names an unknown vertex
         */
        public Builder pairsFile(Path table) {
            int known = terminals.size();
            try (Input input = SideFile.at(table).open()) {
                SideTables.pairs(input, (source, target) -> {
                    try {
                        terminals.add(Problem.builder(file.graph())
                                .weights(file.weights())
                                .source(file.resolveVertex(source))
                                .target(file.resolveVertex(target))
                                .build());
                    } catch (InvalidInputException unusable) {
                        throw input.error(String.valueOf(unusable.getMessage()));
                    }
                });
                if (terminals.size() == known) {
                    throw input.error("it lists no pair");
                }
            }
            return this;
        }

        /** Offers only the labels and spans of a table {@code label,cost} for protection. */
        public Builder protectFile(Path table) {
            protectTable = Optional.of(SideFile.at(table));
            return this;
        }

        /** Offers the edges of a table {@code id,source,target,label,cost}, and no protection but that of {@link #protectFile}. */
        public Builder buildFile(Path table) {
            buildTable = Optional.of(SideFile.at(table));
            return this;
        }

        /** See {@link HardenProblem.Builder#budget(BigDecimal)}. */
        public Builder budget(BigDecimal cost) {
            budget = Optional.of(cost);
            return this;
        }

        /** As {@link #budget(BigDecimal)}. */
        public Builder budget(long cost) {
            return budget(BigDecimal.valueOf(cost));
        }

        /** See {@link HardenProblem.Builder#goal(BigDecimal)}. */
        public Builder goal(BigDecimal weight) {
            goal = Optional.of(weight);
            return this;
        }

        /** As {@link #goal(BigDecimal)}. */
        public Builder goal(long weight) {
            return goal(BigDecimal.valueOf(weight));
        }

        /** See {@link HardenProblem.Builder#curve}. */
        public Builder curve(boolean wanted) {
            curve = wanted;
            return this;
        }

        /**
         * Reads the tables, and finds the discs of each pair if there is a radius.
         *
         * @throws InvalidInputException if a table is faulty, there is both a budget and a goal, or the graph has AND vertices
         */
        public HardenQuestion build() {
            return file.spelling().inErrorsOf(() -> {
                Upgrades upgrades = new Upgrades(file, file.options(), protectTable, buildTable);
                HardenProblem.Builder problem = upgrades.question(terminals).curve(curve);
                budget.ifPresent(problem::budget);
                goal.ifPresent(problem::goal);
                return new HardenQuestion(upgrades, List.copyOf(terminals), problem.build());
            });
        }
    }
}
