package org.labelcut.exact.internal.separation;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.race.Arena;
import org.labelcut.exact.internal.simplex.CoveringLp;

/**
 * Decides how hard to look for violated rows, and when to stop. A round adds some rows and solves the LP again, and is
 * slow if it closes little of the gap to the best cut. At the root, whose rows serve the whole tree, slow rounds lead
 * to wider searches. Below the root, one slow round ends the search for rows. For one thread.
 */
public final class RowGenerator {
    private record Policy(
            List<PathSeparator.Effort> efforts,
            double slowGain,
            int slowRoundsAllowed,
            double minViolation,
            double slowRoundingGain,
            int minBasisForHalving) {}

    /** In a smaller LP, a subproblem costs less than the rows that halving would add. */
    private static final int MIN_BASIS_FOR_HALVING = 200;

    private static final PathSeparator.Effort QUICK = new PathSeparator.Effort(1, 1.2, 1, 1, Long.MAX_VALUE);
    private static final Policy ROOT = new Policy(
            List.of(
                    QUICK,
                    new PathSeparator.Effort(3, 1.6, 1, 1, Long.MAX_VALUE),
                    new PathSeparator.Effort(10, 1.8, 0.5, 1, Long.MAX_VALUE)),
            0.002,
            4,
            1e-4,
            0.003,
            MIN_BASIS_FOR_HALVING);
    private static final Policy BELOW_ROOT = new Policy(List.of(QUICK), 0.05, 1, 0.01, 0.1, Integer.MAX_VALUE);

    /** A smaller LP is settled as soon by branching. */
    private static final int MIN_BASIS_FOR_ROUNDING = 24;

    private static final double LEAST_GAP = 0.05;
    private static final int POOL_ROWS = 2000;
    private static final int MAX_ROW_AGE = 2;
    private static final int MIN_ROWS_PER_ROUND = 20;
    private static final double ROWS_PER_BASIC_LABEL = 0.3;
    /**
     * Rows from a new search are better than those from the pool. So even when the pool has enough, the graph is
     * searched as long as searching has taken less than this fraction of the work of the simplex.
     */
    private static final double SEARCH_SHARE = 0.3;

    private final RowPool pool = new RowPool(POOL_ROWS);
    private final PathSeparator separator;
    private final RoundedRows rounded;
    private final CliqueRows cliques;
    private final boolean roundsRows;
    /** In a hitting set all pairs are known at once, and their cliques spare most of the paths. */
    private boolean cliquesGoFirst;

    private Policy policy = ROOT;
    private int effort;
    private int slowRounds;
    private double lastObjective;
    private int slowRoundings;
    private double objectiveAtLastRounding;

    /** It makes rounded rows too, where they are allowed. A proof needs their origins. */
    public RowGenerator(Arena arena, boolean keepsOrigins) {
        this(arena.network(), RoundedRows.areAllowed(arena), keepsOrigins, arena.solve()::shouldStop);
        if (arena.rows().isComplete()) {
            cliquesGoFirst = true;
            arena.rows().from(0).forEach(cliques::notice);
        }
    }

    /** It makes only the rows of paths. */
    public RowGenerator(CompactNetwork network, BooleanSupplier stop) {
        this(network, false, false, stop);
    }

    private RowGenerator(CompactNetwork network, boolean roundsRows, boolean keepsOrigins, BooleanSupplier stop) {
        this.roundsRows = roundsRows;
        cliques = new CliqueRows(network.labelCount(), roundsRows, keepsOrigins);
        separator = new PathSeparator(network, network.source(), network.target(), this::remember, stop);
        rounded = new RoundedRows(network.labelCount(), keepsOrigins, stop);
    }

    private void remember(int[] path) {
        pool.add(path);
        cliques.notice(path);
    }

    public long work() {
        return pool.work() + separator.work() + rounded.work() + cliques.work();
    }

    public void begin(boolean root) {
        policy = root ? ROOT : BELOW_ROOT;
        effort = 0;
        slowRounds = 0;
        lastObjective = Double.NEGATIVE_INFINITY;
        slowRoundings = 0;
        objectiveAtLastRounding = Double.NEGATIVE_INFINITY;
    }

    /** Cuts weigh whole numbers, so the LP need only pass the best weight less 1. */
    private static double gap(CoveringLp lp, long bestWeight) {
        return Math.abs(bestWeight - 1 - lp.objective()) + LEAST_GAP;
    }

    private static int rowsPerRound(CoveringLp lp) {
        return MIN_ROWS_PER_ROUND + (int) (ROWS_PER_BASIC_LABEL * lp.basisSize());
    }

    /** Given a solved LP that has got its paths, returns whether {@link RoundedRows} were added. Paths are then sought anew. */
    public boolean addRoundedRows(CoveringLp lp, long bestWeight) {
        double gain = lp.objective() - objectiveAtLastRounding;
        objectiveAtLastRounding = lp.objective();

        slowRoundings += gain <= policy.slowRoundingGain() * gap(lp, bestWeight) ? 1 : 0;
        if (!roundsRows || slowRoundings >= policy.slowRoundsAllowed() || lp.basisSize() < MIN_BASIS_FOR_ROUNDING) {
            return false;
        }
        int added = cliquesGoFirst ? 0 : cliques.separate(lp, rowsPerRound(lp));
        if (added == 0 && rounded.separate(lp, rowsPerRound(lp), lp.basisSize() >= policy.minBasisForHalving()) == 0) {
            return false;
        }
        effort = 0;
        slowRounds = 0;
        return true;
    }

    /** Given a solved LP, returns whether rows were added. */
    public boolean addRows(CoveringLp lp, long bestWeight, long simplexWork) {
        boolean slow = lp.objective() - lastObjective <= policy.slowGain() * gap(lp, bestWeight);
        lastObjective = lp.objective();
        slowRounds = slow ? slowRounds + 1 : 0;
        if (slowRounds == policy.slowRoundsAllowed()) {
            effort++;
            slowRounds = 0;
        }
        if (effort >= policy.efforts().size()) {
            return false;
        }
        lp.dropIdleRows(MAX_ROW_AGE);
        int maxRows = rowsPerRound(lp);
        int added = cliquesGoFirst ? cliques.separate(lp, maxRows) : 0;
        if (added >= maxRows / 4) {
            return true;
        }
        added += pool.separate(lp, maxRows);
        if (added >= maxRows / 4 && separator.work() > SEARCH_SHARE * simplexWork) {
            return true;
        }
        for (; effort < policy.efforts().size(); effort++) {
            if (added
                            + separator.separate(
                                    lp,
                                    maxRows,
                                    policy.minViolation(),
                                    policy.efforts().get(effort))
                    > 0) {
                return true;
            }
        }
        return false;
    }
}
