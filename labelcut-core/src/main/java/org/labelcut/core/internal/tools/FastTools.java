package org.labelcut.core.internal.tools;

import static org.labelcut.api.spi.Network.NO_LABEL;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.spi.NetworkTools;
import org.labelcut.api.spi.SearchContext;
import org.labelcut.api.spi.StageContext;
import org.labelcut.core.internal.flow.EdgeCut;
import org.labelcut.core.internal.flow.MaxFlow;
import org.labelcut.core.internal.network.Adjacency;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.search.ResidualView;

/** The tools that the framework's contexts give to plug-ins. Safe for any thread. */
public final class FastTools implements NetworkTools {
    private final SearchContext context;
    private final @Nullable StageContext stage;
    private final CompactNetwork network;

    /** A call takes scratch space from here, so another thread, or a call from the caller's function, gets its own. */
    private final Deque<ToolSearches> idle = new ArrayDeque<>();

    public FastTools(SearchContext context) {
        this.context = context;
        stage = context instanceof StageContext remaining ? remaining : null;
        network = CompactNetwork.of(context.network());
    }

    @Override
    public boolean isCut(IntPredicate isRemoved) {
        return without(isRemoved, searches -> !searches.isConnected());
    }

    @Override
    public BitSet reachedFromSource(IntPredicate isRemoved) {
        return without(isRemoved, searches -> reach(true, standingIn(searches.view)));
    }

    @Override
    public BitSet reachingTarget(IntPredicate isRemoved) {
        return without(isRemoved, searches -> reach(false, standingIn(searches.view)));
    }

    private IntPredicate standingIn(ResidualView view) {
        return arc -> !view.isRemoved(network.label(arc));
    }

    private BitSet reach(boolean forward, IntPredicate stands) {
        Adjacency arcs = forward ? network.forward() : network.backward();
        int root = forward ? network.source() : network.target();
        BitSet reached = new BitSet(network.vertexCount());
        reached.set(root);
        for (IntArrayList stack = IntArrayList.of(root); !stack.isEmpty(); ) {
            int vertex = stack.popInt();
            for (int position = arcs.start(vertex); position < arcs.end(vertex); position++) {
                int next = arcs.neighbour(position);
                boolean waits = forward && network.isAnd(next) && !reached.get(network.otherPremise(next, vertex));
                if (!reached.get(next) && !waits && stands.test(arcs.arc(position))) {
                    reached.set(next);
                    stack.add(next);
                }
            }
        }
        return reached;
    }

    @Override
    public Optional<int[]> shortestPath(IntPredicate isRemoved, IntToDoubleFunction lengthOfArc) {
        requirePaths("shortestPath");
        return without(
                isRemoved,
                searches -> searches.shortestPath(arc ->
                        isAdmissible(network.label(arc)) ? checkedLength(arc, lengthOfArc.applyAsDouble(arc)) : 0));
    }

    private void requirePaths(String tool) {
        if (network.hasAndVertices()) {
            throw new IllegalStateException(tool + " has no meaning in a network with AND vertices");
        }
    }

    private static double checkedLength(int arc, double length) {
        if (!(length >= 0 && length < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("arc " + arc + " has the length " + length);
        }
        return length;
    }

    @Override
    public Optional<int[]> minimumEdgeCut(IntPredicate isRemoved, IntToLongFunction capacityOfArc) {
        requirePaths("minimumEdgeCut");
        return without(isRemoved, searches -> {
            long[] capacities = new long[network.arcCount()];
            Arrays.setAll(
                    capacities,
                    arc -> searches.view.isRemoved(network.label(arc))
                            ? EdgeCut.ABSENT
                            : flowCapacity(arc, capacityOfArc));
            boolean uncuttablePath =
                    reach(true, arc -> capacities[arc] == MaxFlow.INFINITE).get(network.target());
            return uncuttablePath ? Optional.empty() : searches.minimumEdgeCut(capacities);
        });
    }

    private long flowCapacity(int arc, IntToLongFunction capacityOfArc) {
        long given = isAdmissible(network.label(arc)) ? capacityOfArc.applyAsLong(arc) : UNCUTTABLE;
        if (given < 0) {
            throw new IllegalArgumentException("arc " + arc + " has the capacity " + given);
        }
        // Any other value is finite to the flow, which scales huge ones down.
        return given == UNCUTTABLE ? MaxFlow.INFINITE : given == MaxFlow.INFINITE ? given - 1 : given;
    }

    @Override
    public int[] labelsOf(int[] arcs) {
        return borrow(searches -> searches.distinct(
                Arrays.stream(arcs).map(network::label).filter(label -> isAdmissible(label) && !isUsedUp(label))));
    }

    @Override
    public int[] withoutNeedlessLabels(int[] cut) {
        return spare(cut, true);
    }

    @Override
    public int[] withoutNeedlessLabelsInOrder(int[] cut) {
        return spare(cut, false);
    }

    private int[] spare(int[] cut, boolean heaviestFirst) {
        return without(NONE, searches -> {
            int[] labels = searches.distinct(
                    Arrays.stream(cut).map(this::requireAdmissible).filter(label -> !isUsedUp(label)));
            if (heaviestFirst) {
                network.sortHeaviestFirst(labels, labels.length);
            }
            for (int label : labels) {
                searches.view.remove(label);
            }
            return searches.spare(labels);
        });
    }

    private int requireAdmissible(int label) {
        if (label < 0 || label >= network.labelCount() || !isAdmissible(label)) {
            throw new IllegalArgumentException("label " + label + " cannot be cut");
        }
        return label;
    }

    private boolean isAdmissible(int label) {
        return stage == null ? label != NO_LABEL : stage.isAdmissible(label);
    }

    /** For an admissible label. */
    private boolean isUsedUp(int label) {
        return stage != null && stage.copies(label) == 0;
    }

    /** Runs a search in a view that lacks the given labels and the used-up ones. */
    private <T> T without(IntPredicate isRemoved, Function<ToolSearches, T> search) {
        return borrow(searches -> {
            searches.view.restoreAll();
            for (int label = 0; label < network.labelCount(); label++) {
                if (isAdmissible(label) && (isUsedUp(label) || isRemoved.test(label))) {
                    searches.view.remove(label);
                }
            }
            return search.apply(searches);
        });
    }

    /** Scratch space that an exception left in some state is not used again. */
    private <T> T borrow(Function<ToolSearches, T> work) {
        ToolSearches searches;
        synchronized (idle) {
            searches = idle.isEmpty() ? new ToolSearches(network, context) : idle.pop();
        }
        T result = work.apply(searches);
        synchronized (idle) {
            idle.push(searches);
        }
        return result;
    }
}
