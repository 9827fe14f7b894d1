package org.labelcut.api.spi;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;

/**
 * The searches that most algorithms need, on the {@link Network} of the context that gave them out. Safe for any thread,
 * and valid for as long as that context. Each result is new and belongs to the caller.
 *
 * <p>A label is <em>cuttable</em> if a cut may hold it. In a {@link StageContext} the tools work on the remaining graph: a
 * label with no copies left is always removed, and only admissible labels with copies are cuttable. Elsewhere every label
 * is. The caller's functions are asked only about cuttable labels and their arcs, so never about
 * {@link Network#NO_LABEL}.
 *
 * <p>With {@linkplain Network#isAnd AND vertices}, what the source reaches, and so what is a cut, respects them.
 * {@link #reachingTarget} does not, and {@link #shortestPath} and {@link #minimumEdgeCut} throw an
 * {@link IllegalStateException}.
 */
public interface NetworkTools {
    /** Says that no further label is removed. */
    IntPredicate NONE = label -> false;

    /** The capacity of an arc that {@link #minimumEdgeCut} must not take. */
    long UNCUTTABLE = Long.MAX_VALUE;

    /** Whether no path leads from the source to the target once these labels are removed. */
    boolean isCut(IntPredicate isRemoved);

    /** The vertices that the source reaches, itself included, once these labels are removed. */
    BitSet reachedFromSource(IntPredicate isRemoved);

    /** The vertices that reach the target, itself included, once these labels are removed. */
    BitSet reachingTarget(IntPredicate isRemoved);

    /** The arcs, in order, of a path with the fewest cuttable arcs; empty if the removed labels leave no path. */
    default Optional<int[]> shortestPath(IntPredicate isRemoved) {
        return shortestPath(isRemoved, arc -> 1);
    }

    /**
     * The arcs, in order, of a source-to-target path of least length; empty if the removed labels leave no path. An arc
     * that cannot be cut has length 0.
     *
     * @throws IllegalArgumentException if the search meets a length that is negative, infinite or not a number
     */
    Optional<int[]> shortestPath(IntPredicate isRemoved, IntToDoubleFunction lengthOfArc);

    /**
     * Arcs of least total capacity that, with the removed labels, separate the source from the target. Capacities that sum
     * to more than 2<sup>60</sup> may be rounded.
     *
     * @return empty if some path has only arcs that cannot be cut or are {@link #UNCUTTABLE}; perhaps also once
     *     {@link SearchContext#shouldStop} is true
     * @throws IllegalArgumentException if a capacity is negative
     */
    Optional<int[]> minimumEdgeCut(IntPredicate isRemoved, IntToLongFunction capacityOfArc);

    /** The distinct cuttable labels of some arcs, in the order in which they first appear. */
    int[] labelsOf(int[] arcs);

    /** As {@link #withoutNeedlessLabelsInOrder}, trying the heaviest label first. */
    int[] withoutNeedlessLabels(int[] cut);

    /**
     * Spares each label of a cut in turn if the others are still a cut, and returns those that are left. None of them can
     * be spared, unless {@link SearchContext#shouldStop} became true meanwhile; they are a cut in any case. A label may be
     * repeated.
     *
     * @throws IllegalArgumentException if the labels are no cut, or one of them is neither cuttable nor removed already
     */
    int[] withoutNeedlessLabelsInOrder(int[] cut);
}
