package org.labelcut.io.internal.fields.maps.cuts;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.Cut;
import org.labelcut.api.CutCheck;
import org.labelcut.api.GlobalCut;
import org.labelcut.api.LabelCut;
import org.labelcut.api.LabelWeights;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.Problem;
import org.labelcut.api.Result;
import org.labelcut.api.SolveOptions;
import org.labelcut.api.Status;
import org.labelcut.api.StopReason;
import org.labelcut.io.internal.fields.maps.discs.Disc;
import org.labelcut.io.internal.fields.maps.discs.DiscSize;
import org.labelcut.io.internal.fields.maps.geometry.Earth;
import org.labelcut.io.internal.fields.maps.geometry.Place;

/**
 * The cheapest cut of any pair of vertices, where discs keep the clearance from that pair.
 *
 * <p>A cut of a pair also parts any third vertex from one of the two, and is allowed for that new pair if its discs are clear of
 * the third vertex. A disc is too near to at most one of some <em>waypoints</em> that lie far apart. So once all pairs of k
 * waypoints are solved, every cut with fewer than k discs has been seen, and any other weighs as much as k discs. For one thread.
 */
final class WeakestPair {
    private final LabelCut solver;
    private final DiscLabels labels;
    private final LabelWeights weights;
    private final LabeledGraph graph;
    private final Deadline deadline;
    private final BitSet done = new BitSet();
    private final List<Place> waypoints = new ArrayList<>();

    /** The vertices with the fewest edges come first, since cheap cuts are likeliest there. */
    private final int[] order;

    /** Volatile, since every thread of a solve asks whether the search is over. */
    private volatile @Nullable Found best;

    /** No cut that has been seen weighs less; null while none can exist. */
    private volatile @Nullable BigDecimal seenBound;

    /** No cut that has not been seen weighs less. */
    private volatile BigDecimal unseenBound;

    private record Found(@Nullable Posed posed, Result result) {}

    WeakestPair(LabelCut solver, DiscLabels labels, LabelWeights weights, SolveOptions options) {
        this.solver = solver;
        this.labels = labels;
        this.weights = weights;
        graph = weights.graph();
        deadline = new Deadline(options);
        unseenBound = DiscLabels.weightIn(weights).orElseThrow();
        int[] degrees = labels.degrees();
        order = IntStream.range(0, degrees.length)
                .boxed()
                .sorted(Comparator.comparingInt(vertex -> degrees[vertex]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** @param everywhere discs that stand for all, with nothing kept out */
    GlobalCut find(List<Disc> everywhere, Placing placing) {
        GlobalCut withoutDiscs = solver.global(DiscLabels.withoutDiscs(weights), deadline.rest());
        Problem sides = withoutDiscs.asProblem().toBuilder().weights(weights).build();
        take(null, withoutDiscs.result());
        while (!isSettled() && !deadline.isOver() && done.cardinality() < order.length) {
            solveNextVertex(everywhere);
        }
        boolean sawAll = done.cardinality() == order.length;
        Found found = best;
        BigDecimal seen = seenBound;
        if (found == null && seen == null && sawAll) {
            return GlobalCut.of(
                    Results.like(withoutDiscs.result())
                            .solveTime(deadline.elapsed())
                            .build(),
                    sides);
        }
        BigDecimal bound = seen == null ? unseenBound : sawAll ? seen : seen.min(unseenBound);
        Result.Builder result = Result.builder(withoutDiscs.result().solver()).lowerBound(bound);
        if (found != null) {
            Posed posed = found.posed();
            Cut cut = (posed == null
                            ? found.result()
                            : placing.place(posed, found.result()).result())
                    .cut();
            result.labels(cut.labels())
                    .lowerBound(bound.min(cut.weight()))
                    .weightsRounded(found.result().weightsRounded());
            sides = posed == null ? sides : sides(posed.plain(), cut);
        }
        boolean isProved = result.build().status() == Status.OPTIMAL;
        return GlobalCut.of(
                result.stopReason(isProved ? StopReason.FINISHED : deadline.reason())
                        .solveTime(deadline.elapsed())
                        .build(),
                sides);
    }

    private boolean isSettled() {
        Found found = best;
        return found != null && found.result().weight().compareTo(unseenBound) <= 0;
    }

    /** Solves the pairs of a new waypoint, or of any vertex if none is far enough from the others. */
    private void solveNextVertex(List<Disc> everywhere) {
        int[] left = Arrays.stream(order).filter(vertex -> !done.get(vertex)).toArray();
        OptionalInt waypoint =
                Arrays.stream(left).filter(this::isFarFromWaypoints).findFirst();
        int vertex = waypoint.orElse(left[0]);
        boolean isDirected = IntStream.range(0, graph.edgeCount()).anyMatch(graph::isDirected);
        int[] others = Arrays.stream(left).filter(other -> other != vertex).toArray();
        Iterator<Problem> pairs = IntStream.range(0, isDirected ? 2 * others.length : others.length)
                .mapToObj(index -> index < others.length
                        ? pair(vertex, others[index])
                        : pair(others[index - others.length], vertex))
                .iterator();
        SolveOptions options = deadline.rest().toBuilder()
                .cancelWhen(() -> isSettled() || deadline.isOver())
                .build();
        if (DiscCuts.solveEach(solver, labels, everywhere, pairs, options, this::take) == StopReason.FINISHED) {
            done.set(vertex);
            if (waypoint.isPresent()) {
                waypoints.add(labels.map().places().get(vertex).orElseThrow());
                unseenBound = DiscLabels.weightIn(weights).orElseThrow().multiply(BigDecimal.valueOf(waypoints.size()));
            }
        }
    }

    private boolean isFarFromWaypoints(int vertex) {
        DiscSize size = labels.size();
        double apart = 2 * Earth.chord(size.radius() + size.clearance());
        return labels.map()
                .places()
                .get(vertex)
                .filter(place ->
                        waypoints.stream().allMatch(other -> other.point().distance(place.point()) > apart))
                .isPresent();
    }

    private Problem pair(int source, int target) {
        return Problem.builder(graph)
                .weights(weights)
                .source(graph.vertexName(source))
                .target(graph.vertexName(target))
                .build();
    }

    private void take(@Nullable Posed posed, Result result) {
        BigDecimal seen = seenBound;
        if (result.status() != Status.INFEASIBLE) {
            seenBound = seen == null ? result.lowerBound() : seen.min(result.lowerBound());
        }
        Found found = best;
        if (result.hasCut()
                && (found == null || result.weight().compareTo(found.result().weight()) < 0)) {
            best = new Found(posed, result);
        }
    }

    private Problem sides(Problem pair, Cut cut) {
        CutCheck check = CutCheck.of(labels.withNamed(pair, cut.names().stream()), cut.names());
        Problem.Builder sides = Problem.builder(graph).weights(weights);
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            if (check.isReachedFromSource(vertex)) {
                sides.source(graph.vertexName(vertex));
            } else {
                sides.target(graph.vertexName(vertex));
            }
        }
        return sides.build();
    }
}
