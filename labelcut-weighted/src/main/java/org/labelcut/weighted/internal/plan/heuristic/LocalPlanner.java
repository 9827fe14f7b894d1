package org.labelcut.weighted.internal.plan.heuristic;

import static org.labelcut.api.spi.Network.NO_LABEL;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.labelcut.core.internal.network.Adjacency;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.search.Marks;
import org.labelcut.weighted.internal.plan.model.Effort;
import org.labelcut.weighted.internal.plan.model.Exposure;
import org.labelcut.weighted.internal.plan.model.Frontier;
import org.labelcut.weighted.internal.plan.model.Frontier.Point;
import org.labelcut.weighted.internal.plan.model.PlanNetwork;

/**
 * Fills a budget greedily, and improves plans by sparing some labels and filling again. The greedy step cuts all the ways out of
 * one vertex at once, for the value that it dominates, so it sees fixes that pay off only together. For one thread.
 */
public final class LocalPlanner {
    /**
     * A round of filling takes its best vertex, and more only while it has spent less than the budget left divided by
     * this.
     */
    private static final int ROUND_PARTS = 6;

    private static final int MOST_SPARED = 4;
    private static final double NOISE = 0.5;

    private final PlanNetwork network;
    private final CompactNetwork arcs;
    private final Frontier frontier;
    private final Exposure exposure;
    private final Effort effort;
    private final Random random;
    private final Dominators dominators;
    private final double[] scores;
    /** For each label, the value dominated by the vertices that have no other way out. */
    private final double[] soleGains;

    private final Marks listed;
    private final IntArrayList exits = new IntArrayList();

    public LocalPlanner(PlanNetwork network, Frontier frontier, Exposure exposure, Effort effort, long seed) {
        this.network = network;
        this.frontier = frontier;
        this.exposure = exposure;
        this.effort = effort;
        arcs = network.arcs();
        random = new Random(seed);
        dominators = new Dominators(network, exposure, effort);
        scores = new double[arcs.vertexCount()];
        soleGains = new double[arcs.labelCount()];
        listed = new Marks(arcs.labelCount());
    }

    /** Spends what the best plan leaves of the budget. */
    public void fill(BigDecimal budget) {
        fill(frontier.best(budget).labels(), network.budgetInUnits(budget), 0);
    }

    /** Makes only the first round of filling a budget, which takes a few passes over the network. */
    public void startFilling(BigDecimal budget) {
        exposure.reset(new int[0]);
        IntLinkedOpenHashSet chosen = new IntLinkedOpenHashSet();
        choose(chosen, network.budgetInUnits(budget), 0);
        frontier.offer(chosen.toIntArray(), exposure);
    }

    /** Makes one attempt, from the best plan within the budget or from the next one above it. */
    public void improve(BigDecimal budget) {
        long units = network.budgetInUnits(budget);
        Optional<Point> heavier = frontier.above(budget);
        if (heavier.isPresent() && random.nextInt(4) == 0) {
            fill(prune(heavier.get().labels(), units), units, random.nextBoolean() ? 0 : NOISE);
        } else {
            int[] labels = IntArrays.shuffle(frontier.best(budget).labels().clone(), random);
            int spared = 1 + random.nextInt(random.nextInt(8) == 0 ? labels.length + 1 : MOST_SPARED);
            fill(Arrays.copyOf(labels, Math.max(0, labels.length - spared)), units, NOISE);
        }
    }

    /** Makes a plan from distinct labels that may be over the budget, or leave some of it. */
    public void repair(int[] labels, BigDecimal budget) {
        long units = network.budgetInUnits(budget);
        fill(prune(frontier.offer(labels, exposure).labels(), units), units, 0);
    }

    /** Spares the labels that lose least for their weight until the rest fit. */
    private int[] prune(int[] labels, long budget) {
        IntArrayList kept = new IntArrayList(labels);
        Peeling peeling = new Peeling(network, exposure, effort, labels, 20L * arcs.arcCount());
        for (long weight = arcs.weightOf(labels); weight > budget; ) {
            int[] block = peeling.spareNext();
            weight -= arcs.weightOf(block);
        }
        kept.removeIf((int label) -> !exposure.isCut(label));
        return kept.toIntArray();
    }

    private void fill(int[] start, long budget, double noise) {
        int[] labels = frontier.offer(start, exposure).labels();
        for (double blur = noise; exposure.value() > 0; blur /= 2) {
            IntLinkedOpenHashSet chosen = new IntLinkedOpenHashSet(labels);
            choose(chosen, budget - arcs.weightOf(labels), blur);
            if (chosen.size() == labels.length) {
                return;
            }
            labels = frontier.offer(chosen.toIntArray(), exposure).labels();
        }
    }

    private void choose(IntLinkedOpenHashSet chosen, long budget, double noise) {
        if (budget <= 0) {
            return;
        }
        dominators.compute();
        long spent = 0;
        for (int vertex : bestVertices(budget, noise)) {
            long weight = listExits(vertex);
            if (spent > 0 && spent + weight > budget / ROUND_PARTS) {
                break;
            }
            for (int i = 0; i < exits.size(); i++) {
                spent += chosen.add(exits.getInt(i)) ? arcs.weight(exits.getInt(i)) : 0;
            }
        }
    }

    /** The affordable vertices that gain at least half as much for their weight as the best, best first. */
    private int[] bestVertices(long budget, double noise) {
        if (network.hasSharedLabels()) {
            sumSoleGains();
        }
        double best = 0;
        for (int vertex = 0; vertex < scores.length; vertex++) {
            scores[vertex] = score(vertex, budget, noise);
            best = Math.max(best, scores[vertex]);
        }
        effort.add(arcs.arcCount());
        IntArrayList good = new IntArrayList();
        for (int vertex = 0; vertex < scores.length; vertex++) {
            if (2 * scores[vertex] > best) {
                good.add(vertex);
            }
        }
        good.sort((a, b) -> Double.compare(scores[b], scores[a]));
        return good.toIntArray();
    }

    private void sumSoleGains() {
        Arrays.fill(soleGains, 0);
        for (int vertex = 0; vertex < scores.length; vertex++) {
            if (listExits(vertex) != Long.MAX_VALUE && exits.size() == 1) {
                soleGains[exits.getInt(0)] += (double) dominators.dominatedValue(vertex);
            }
        }
    }

    private double score(int vertex, long budget, double noise) {
        long weight = listExits(vertex);
        if (weight > budget) {
            return 0;
        }
        double gain = (double) dominators.dominatedValue(vertex);
        for (int i = 0; i < exits.size(); i++) {
            gain = Math.max(gain, soleGains[exits.getInt(i)]);
        }
        return gain / Math.max((double) weight, 0.5) * (noise == 0 ? 1 : 1 + 2 * noise * random.nextDouble());
    }

    /**
     * Puts into {@code exits} the labels that would protect a vertex, and returns their weight. Returns {@code
     * Long.MAX_VALUE} if the vertex cannot be protected so, or if that would protect no value.
     */
    private long listExits(int vertex) {
        exits.clear();
        if (vertex == PlanNetwork.TARGET || !exposure.isExposed(vertex) || dominators.dominatedValue(vertex) == 0) {
            return Long.MAX_VALUE;
        }
        listed.clear();
        Adjacency out = arcs.forward();
        long weight = 0;
        for (int arc = out.start(vertex); arc < out.end(vertex); arc++) {
            int label = out.label(arc);
            int head = out.neighbour(arc);
            if (exposure.isExposed(head) && !exposure.isCut(label) && !dominators.dominates(vertex, head)) {
                if (label == NO_LABEL) {
                    return Long.MAX_VALUE;
                }
                if (listed.add(label)) {
                    exits.add(label);
                    weight += arcs.weight(label);
                }
            }
        }
        return weight;
    }
}
