package org.labelcut.weighted.internal.plan.model;

import static org.labelcut.api.spi.Network.NO_LABEL;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.CutLabel;
import org.labelcut.api.LabelWeights;
import org.labelcut.api.PlanProblem;
import org.labelcut.core.internal.network.ArcList;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.network.Pacer;

/**
 * A plan problem as a network with one target, in which each vertex has the value of the sources that it stands for. Every vertex
 * reaches the target, and cutting all labels protects them all. Sources that no plan protects are counted apart, so exposure in
 * units runs from {@link #totalValue} down to zero. Immutable.
 *
 * <p>Weights are rounded down where they must be, so whatever fits a budget also fits it in units. Values are rounded down too,
 * but never to zero.
 */
public final class PlanNetwork {
    /** No budget has more units than two to this power. */
    public static final int WEIGHT_BITS = 34;

    /** The total value has about two to this power units at most. */
    public static final int VALUE_BITS = 44;

    public static final int TARGET = 0;

    private final LabelWeights weights;
    private final int[] graphLabels;
    private final BigDecimal ceiling;
    private final Units weightUnits;
    private final CompactNetwork arcs;
    private final BigDecimal[] trueValues;
    private final BigDecimal unavoidable;
    private final BigDecimal exposedBefore;
    private final Units valueUnits;
    private final long[] values;
    private final long totalValue;
    private final long valuesRoundedUp;
    private final int sourceCount;
    private final double sharing;
    private final BitSet needsBoth = new BitSet();

    /** No label above {@code heaviest}, if that is given, can be cut. */
    public PlanNetwork(PlanProblem problem, @Nullable BigDecimal heaviest, Pacer pacer) {
        weights = problem.problem().weights();
        IntPredicate isAffordable = label -> weights.isCuttable(label)
                && (heaviest == null || weights.weight(label).compareTo(heaviest) <= 0);
        LivePaths live =
                weights.graph().hasAndVertices() ? new LivePaths(problem.problem(), isAffordable, pacer) : null;
        CompactNetwork whole =
                live == null ? new FactoredEncoder(problem.problem(), isAffordable).encode(pacer) : live.network();
        int[] sources = Arrays.stream(problem.problem().sources())
                .filter(source -> problem.value(source).signum() > 0)
                .toArray();
        int[] leaders = live == null ? AlikeVertices.leaders(whole, sources, pacer) : live.leaders(pacer);
        int[] numbers = new int[leaders.length];
        int vertexCount = 1;
        for (int vertex = 0; vertex < leaders.length; vertex++) {
            numbers[vertex] = leaders[vertex] == vertex && vertex != whole.target() ? vertexCount++ : TARGET;
            if (live != null && live.needsBoth(vertex) && numbers[vertex] != TARGET) {
                needsBoth.set(numbers[vertex]);
            }
        }

        IntArrayList usedLabels = new IntArrayList();
        ArcList kept = arcsOfLeaders(whole, leaders, numbers, usedLabels, pacer);
        graphLabels = usedLabels.toIntArray();
        BigDecimal[] trueWeights =
                Arrays.stream(graphLabels).mapToObj(weights::weight).toArray(BigDecimal[]::new);
        ceiling = heaviest == null ? sum(trueWeights) : heaviest.min(sum(trueWeights));
        weightUnits = Units.of(trueWeights, ceiling, WEIGHT_BITS);
        long[] counts = Arrays.stream(trueWeights).mapToLong(weightUnits::count).toArray();
        arcs = kept.toNetwork(vertexCount, TARGET, TARGET, counts, pacer);
        sharing = (double) arcsOf(this::isShared) / Math.max(1, arcsOf(label -> true));

        trueValues = new BigDecimal[vertexCount];
        Arrays.fill(trueValues, BigDecimal.ZERO);
        for (int source : sources) {
            if (leaders[source] != AlikeVertices.NONE) {
                int vertex = numbers[leaders[source]];
                trueValues[vertex] = trueValues[vertex].add(problem.value(source));
            }
        }
        unavoidable = trueValues[TARGET];
        trueValues[TARGET] = BigDecimal.ZERO;
        BigDecimal avoidable = sum(trueValues);
        exposedBefore = unavoidable.add(avoidable);
        valueUnits = Units.of(trueValues, avoidable, VALUE_BITS);
        values = Arrays.stream(trueValues)
                .mapToLong(value -> value.signum() == 0 ? 0 : Math.max(1, valueUnits.count(value)))
                .toArray();
        totalValue = Arrays.stream(values).sum();
        sourceCount = (int) Arrays.stream(values).filter(value -> value > 0).count();
        valuesRoundedUp = Arrays.stream(trueValues)
                .filter(value -> value.signum() > 0 && value.compareTo(valueUnits.unit()) < 0)
                .count();
    }

    /** Numbers the labels as it meets them, and lists their old numbers. */
    private static ArcList arcsOfLeaders(
            CompactNetwork whole, int[] leaders, int[] numbers, IntArrayList usedLabels, Pacer pacer) {
        int[] labelNumbers = new int[whole.labelCount()];
        Arrays.fill(labelNumbers, NO_LABEL);
        ArcList kept = new ArcList(whole.arcCount());
        for (int arc = 0; arc < whole.arcCount(); arc++) {
            pacer.advance(1);
            int tail = whole.tail(arc);
            int head = leaders[whole.head(arc)];
            int label = whole.label(arc);
            if (leaders[tail] == tail && head != AlikeVertices.NONE && head != tail) {
                if (label != NO_LABEL && labelNumbers[label] == NO_LABEL) {
                    labelNumbers[label] = usedLabels.size();
                    usedLabels.add(label);
                }
                kept.add(numbers[tail], numbers[head], label == NO_LABEL ? NO_LABEL : labelNumbers[label]);
            }
        }
        return kept;
    }

    private static BigDecimal sum(BigDecimal[] numbers) {
        return Arrays.stream(numbers).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private int arcsOf(IntPredicate labels) {
        return IntStream.range(0, graphLabels.length)
                .filter(labels)
                .map(arcs::labelArcCount)
                .sum();
    }

    public CompactNetwork arcs() {
        return arcs;
    }

    /** Whether a label is on more than one arc and its reverse. Without such labels, a minimum cut is a plain flow problem. */
    private boolean isShared(int label) {
        if (arcs.labelArcCount(label) != 2) {
            return arcs.labelArcCount(label) > 2;
        }
        int one = arcs.labelArc(label, 0);
        int other = arcs.labelArc(label, 1);
        return arcs.tail(one) != arcs.head(other) || arcs.head(one) != arcs.tail(other);
    }

    /** Whether a vertex is exposed only if the heads of both its arcs are. Such arcs have no label. See {@link LivePaths}. */
    public boolean needsBoth(int vertex) {
        return needsBoth.get(vertex);
    }

    /** For an arc out of a vertex that {@link #needsBoth}: the head of its other arc. */
    public int otherHead(int arc) {
        int first = arcs.outArc(arcs.tail(arc), 0);
        return arcs.head(arc == first ? arcs.outArc(arcs.tail(arc), 1) : first);
    }

    public boolean hasAndVertices() {
        return !needsBoth.isEmpty();
    }

    /** Also true with AND vertices, where a minimum cut is no flow problem either. */
    public boolean hasSharedLabels() {
        return sharing > 0 || hasAndVertices();
    }

    /** The share of the labelled arcs whose label is shared. */
    public double sharing() {
        return sharing;
    }

    /** The number of vertices that have a value. */
    public int sourceCount() {
        return sourceCount;
    }

    public long value(int vertex) {
        return values[vertex];
    }

    public long totalValue() {
        return totalValue;
    }

    public Units weightUnits() {
        return weightUnits;
    }

    /** The greatest budget that makes a difference. */
    public BigDecimal ceiling() {
        return ceiling;
    }

    public long budgetInUnits(BigDecimal budget) {
        return weightUnits.count(budget.min(ceiling));
    }

    public BigDecimal trueWeight(int label) {
        return weights.weight(graphLabels[label]);
    }

    public BigDecimal trueWeight(int[] labels) {
        return weightUnits.isRounded()
                ? Arrays.stream(labels).mapToObj(this::trueWeight).reduce(BigDecimal.ZERO, BigDecimal::add)
                : weightUnits.decimal(arcs.weightOf(labels));
    }

    public CutLabel describe(int label) {
        return CutLabel.of(weights, graphLabels[label]);
    }

    /** This network's numbers for labels of another network of the same problem, less those that it lacks. */
    public int[] translate(PlanNetwork other, int[] labels) {
        int[] wanted = Arrays.stream(labels)
                .map(label -> other.graphLabels[label])
                .sorted()
                .toArray();
        return IntStream.range(0, graphLabels.length)
                .filter(label -> Arrays.binarySearch(wanted, graphLabels[label]) >= 0)
                .toArray();
    }

    boolean hasRoundedValues() {
        return valueUnits.isRounded();
    }

    BigDecimal trueValue(int vertex) {
        return trueValues[vertex];
    }

    /** The value of the sources that no plan protects. */
    BigDecimal unavoidable() {
        return unavoidable;
    }

    /** A bound on the exposure in units, as a bound on the user's. It is exact unless values are rounded. */
    public BigDecimal trueBound(long units) {
        return units == totalValue
                ? exposedBefore
                : unavoidable.add(valueUnits.decimal(Math.max(0, units - valuesRoundedUp)));
    }
}
