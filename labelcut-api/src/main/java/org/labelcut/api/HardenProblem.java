package org.labelcut.api;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.internal.Decimals;

/**
 * Asks what to protect or build, so that the cheapest cut is as heavy as possible. An <i>item</i> is a label with a cost. To buy
 * a <i>protectable</i> label forbids it. The edges of a <i>buildable</i> label are gone until it is bought, and it cannot be cut;
 * so a candidate edge is in the graph, with a buildable label of its own beside those that can fell it. A <i>plan</i> is a set
 * of items. Immutable, and safe to share between threads.
 */
public final class HardenProblem {
    private final List<Problem> problems;
    private final boolean global;
    private final Map<String, BigDecimal> protectable;
    private final Map<String, BigDecimal> buildable;
    private final @Nullable BigDecimal budget;
    private final @Nullable BigDecimal goal;
    private final boolean curve;

    private HardenProblem(Builder builder) {
        problems = builder.problems;
        global = builder.global;
        protectable = Collections.unmodifiableMap(new LinkedHashMap<>(builder.protectable));
        buildable = Collections.unmodifiableMap(new LinkedHashMap<>(builder.buildable));
        budget = builder.budget;
        goal = builder.goal;
        curve = builder.curve;
    }

    /**
     * Starts a question about the cheapest cut of any of these problems, such as one for each pair that matters. Each item must
     * be a label of all their graphs.
     *
     * @throws InvalidInputException if there is no problem, or one has AND vertices
     */
    public static Builder builder(List<Problem> problems) {
        return new Builder(problems, false);
    }

    /**
     * Starts a question about the {@linkplain LabelCut#global global cut}.
     *
     * @throws InvalidInputException if the graph has fewer than two vertices, or has AND vertices
     */
    public static Builder builder(LabelWeights weights) {
        LabeledGraph graph = weights.graph();
        if (graph.vertexCount() < 2) {
            throw new InvalidInputException("a graph needs two vertices to be split");
        }
        Problem anyPair = Problem.builder(graph)
                .weights(weights)
                .source(graph.vertexName(0))
                .target(graph.vertexName(1))
                .build();
        return new Builder(List.of(anyPair), true);
    }

    /** The problems as they were given. For a global cut there is one, whose terminals mean nothing. */
    public List<Problem> problems() {
        return problems;
    }

    /** Whether every way to split the graph counts. */
    public boolean isGlobal() {
        return global;
    }

    /** The cost of each protectable label, by name. */
    public Map<String, BigDecimal> protectable() {
        return protectable;
    }

    /** The cost of each buildable label, by name. */
    public Map<String, BigDecimal> buildable() {
        return buildable;
    }

    /** The most that a plan may cost, if there is a limit. */
    public Optional<BigDecimal> budget() {
        return Optional.ofNullable(budget);
    }

    /** The weight that the cheapest cut must reach, if the cheapest plan for that is wanted. */
    public Optional<BigDecimal> goal() {
        return Optional.ofNullable(goal);
    }

    /** Whether {@link Hardening#curve} is asked for. */
    public boolean wantsCurve() {
        return curve;
    }

    /**
     * What these items cost together.
     *
     * @throws InvalidInputException if a name is no item
     */
    public BigDecimal cost(Collection<String> items) {
        return Decimals.canonical(items.stream().distinct().map(this::cost).reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    private BigDecimal cost(String item) {
        BigDecimal cost = protectable.getOrDefault(item, buildable.get(item));
        if (cost == null) {
            throw new InvalidInputException("'" + item + "' can be neither protected nor built");
        }
        return cost;
    }

    /**
     * A problem once these items are bought, and no others. A label that is already cut stays so, even if it is protected.
     *
     * @throws InvalidInputException if a name is no item
     */
    public Problem after(Problem problem, Collection<String> items) {
        LabelWeights given = problem.weights();
        LabelWeights.Builder weights = given.toBuilder();
        buildable.keySet().forEach(weights::alreadyCut);
        for (String item : items) {
            cost(item);
            if (buildable.containsKey(item) || given.isCuttable(given.graph().requireLabel(item))) {
                weights.forbid(item);
            }
        }
        return problem.toBuilder().weights(weights.build()).build();
    }

    @Override
    public String toString() {
        return protectable.size() + " protectable and " + buildable.size() + " buildable labels"
                + (budget == null ? "" : ", budget " + budget.toPlainString())
                + (goal == null ? "" : ", goal " + goal.toPlainString());
    }

    /**
     * Collects the items, and a budget or a goal. With neither, there is no limit on the cost. Each method throws an {@link
     * InvalidInputException} for a number that is negative, or has over 1000 digits before or after the point. For one thread.
     */
    public static final class Builder {
        private final List<Problem> problems;
        private final boolean global;
        private final Map<String, BigDecimal> protectable = new LinkedHashMap<>();
        private final Map<String, BigDecimal> buildable = new LinkedHashMap<>();
        private @Nullable BigDecimal budget;
        private @Nullable BigDecimal goal;
        private boolean curve;

        private Builder(List<Problem> problems, boolean global) {
            this.problems = List.copyOf(problems);
            this.global = global;
            if (problems.isEmpty()) {
                throw new InvalidInputException("there is no pair to harden");
            }
            if (problems.stream().anyMatch(problem -> problem.graph().hasAndVertices())) {
                throw new InvalidInputException(
                        "a graph with AND vertices cannot be hardened, since another edge into one"
                                + " makes it harder to reach and not easier");
            }
        }

        /**
         * Offers to make a label uncuttable.
         *
         * @throws InvalidInputException if a graph lacks the label, or it is an item already
         */
        public Builder protectable(String label, BigDecimal cost) {
            return add(protectable, label, cost);
        }

        /** As {@link #protectable(String, BigDecimal)}. */
        public Builder protectable(String label, long cost) {
            return protectable(label, BigDecimal.valueOf(cost));
        }

        /**
         * Offers to add the edges that have this label. The label's weight plays no part.
         *
         * @throws InvalidInputException if a graph lacks the label, or it is an item already
         */
        public Builder buildable(String label, BigDecimal cost) {
            return add(buildable, label, cost);
        }

        /** As {@link #buildable(String, BigDecimal)}. */
        public Builder buildable(String label, long cost) {
            return buildable(label, BigDecimal.valueOf(cost));
        }

        private Builder add(Map<String, BigDecimal> items, String label, BigDecimal cost) {
            problems.forEach(problem -> problem.graph().requireLabel(label));
            if (protectable.containsKey(label) || buildable.containsKey(label)) {
                throw new InvalidInputException("'" + label + "' is given a cost twice");
            }
            items.put(label, PlanProblem.checked(cost, "the cost of '" + label + "'"));
            return this;
        }

        /** Asks for the heaviest cut that a plan of at most this cost gives. */
        public Builder budget(BigDecimal cost) {
            budget = PlanProblem.checked(cost, "the budget");
            return this;
        }

        /** As {@link #budget(BigDecimal)}. */
        public Builder budget(long cost) {
            return budget(BigDecimal.valueOf(cost));
        }

        /** Asks for the cheapest plan after which no cut weighs less than this. */
        public Builder goal(BigDecimal weight) {
            goal = PlanProblem.checked(weight, "the goal");
            return this;
        }

        /** As {@link #goal(BigDecimal)}. */
        public Builder goal(long weight) {
            return goal(BigDecimal.valueOf(weight));
        }

        /** Asks also for the best plans at all smaller budgets, within the same time limit. */
        public Builder curve(boolean wanted) {
            curve = wanted;
            return this;
        }

        /**
         * The question so far. Later calls on this builder do not change it.
         *
         * @throws InvalidInputException if it has both a budget and a goal
         */
        public HardenProblem build() {
            if (budget != null && goal != null) {
                throw new InvalidInputException("give either a budget or a goal");
            }
            return new HardenProblem(this);
        }
    }
}
