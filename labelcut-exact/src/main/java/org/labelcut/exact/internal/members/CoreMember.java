package org.labelcut.exact.internal.members;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import org.labelcut.core.internal.log.Rule;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.race.Arena;
import org.labelcut.core.internal.race.Member;
import org.labelcut.core.internal.reduce.Reductions;
import org.labelcut.core.internal.thread.Search;
import org.labelcut.exact.internal.cores.CoreSearch;

/**
 * The search by cores. It is at its best where the cut has many labels of like weight for the size of the network, as in fault trees
 * and sparse hitting sets, and there it goes first. Elsewhere it joins late, if at all.
 */
final class CoreMember implements Member {
    /** Its clauses take about 100 bytes for each arc. */
    private static final int MAX_ARCS = 1 << 20;

    private static final int FEW_WEIGHTS = 4;
    /** It goes first with no more than this many arcs for each label of the best cut. */
    private static final int ARCS_PER_CUT_LABEL = 16;

    /** The same where its clauses are just the rows, and with AND vertices, where the other provers are weaker. */
    private static final int ARCS_PER_CUT_LABEL_OF_HITTING_SET = 50;

    private static final int ARCS_PER_CUT_LABEL_WITH_AND = 1000;
    /** Otherwise it waits for a race some thirty times as long as its start takes. */
    private static final long DELAY_PER_ARC = 4000;

    @Override
    public String name() {
        return "cores";
    }

    @Override
    public boolean suits(Arena arena) {
        return mayTakePart(arena)
                && (arena.network().hasAndVertices()
                        || hasFewWeights(arena.network())
                        || arena.rows().isComplete());
    }

    private static boolean mayTakePart(Arena arena) {
        return Reductions.isOn(Reductions.CORES, arena.solve().options())
                && arena.observer().canProve(Rule.CLAUSES)
                && arena.network().arcCount() <= MAX_ARCS;
    }

    private static boolean hasFewWeights(CompactNetwork network) {
        LongOpenHashSet weights = new LongOpenHashSet();
        for (int label = 0; label < network.labelCount() && weights.size() <= FEW_WEIGHTS; label++) {
            weights.add(network.weight(label));
        }
        return weights.size() <= FEW_WEIGHTS;
    }

    @Override
    public long delay(Arena arena) {
        return goesFirst(arena) ? 0 : DELAY_PER_ARC * arena.network().arcCount();
    }

    private static boolean goesFirst(Arena arena) {
        CompactNetwork network = arena.network();
        int arcsPerLabel = network.hasAndVertices()
                ? ARCS_PER_CUT_LABEL_WITH_AND
                : arena.rows().isComplete() ? ARCS_PER_CUT_LABEL_OF_HITTING_SET : ARCS_PER_CUT_LABEL;
        return hasFewWeights(network) && network.arcCount() <= arcsPerLabel * arena.cutSize();
    }

    @Override
    public Rule needs() {
        return Rule.CLAUSES;
    }

    @Override
    public Search start(Arena arena) {
        return CoreSearch.start(arena, goesFirst(arena) ? (long) arena.cutSize() : 0);
    }
}
