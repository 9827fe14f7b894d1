package org.labelcut.exact.internal.bound;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.spi.SolverContext;
import org.labelcut.core.internal.log.NodeLog;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.race.Arena;
import org.labelcut.exact.internal.lagrange.ProximalLp;
import org.labelcut.exact.internal.separation.CliqueRows;
import org.labelcut.exact.internal.separation.PathSeparator;
import org.labelcut.exact.internal.separation.PathSeparator.Effort;
import org.labelcut.exact.internal.separation.RoundedRows;
import org.labelcut.exact.internal.simplex.LpState;

/**
 * Bounds the weight of the labels that separate two vertices, by a {@link ProximalLp} and rounds of new rows. It does not branch. It looks
 * harder for rows as the rounds gain less, and ends when the hardest search gains little. For one thread at a time.
 */
final class LagrangianBound {

    private static final int LEAST_SWEEPS = 10;
    private static final int MOST_SWEEPS = 50;

    /** A round is slow if it closes less of the gap than this. */
    private static final double SLOW_GAIN = 0.002;

    private static final int SLOW_ROUNDS_ALLOWED = 4;

    /** It takes about so many rounds to catch up with a simplex that began earlier. */
    private static final int STARTING_ROUNDS = 12;

    private static final double MIN_VIOLATION = 0.01;
    /** Rows cost little here, so more of them may share a label than in the simplex. */
    private static final double CROWDING = 0.5;

    private static final int LEAST_ROWS_PER_ROUND = 100;

    /** No rows are added while those of the LP have this many labels in all. */
    private static final long MAX_ROW_LABELS = 1 << 22;

    /** At first a search is cut short, since on a large network most rows come early. */
    private static final long LEAST_SEARCH_WORK = 1 << 22;

    private final SolverContext solve;
    private final ProximalLp lp;
    private final PathSeparator separator;
    private final CliqueRows cliques;
    private final @Nullable RoundedRows rounded;
    private final SafeBound safeBound;
    private final @Nullable NodeLog log;
    private final List<Effort> efforts;

    private int effort;
    private int slowRounds;
    private int sweeps;
    private long nextRound;
    private long boundAtLastRound;
    private long otherWork;
    private int rounds;
    private volatile boolean isStarting = true;
    private volatile long bound;
    private volatile boolean isFinished;

    /** The log, if any, gets the best bound's rows. */
    LagrangianBound(Arena arena, int source, int target, @Nullable NodeLog log) {
        this.log = log;
        solve = arena.solve();
        CompactNetwork network = arena.network();
        lp = new ProximalLp(network);
        safeBound = new SafeBound(network);
        rounded = RoundedRows.areAllowed(arena)
                ? new RoundedRows(network.labelCount(), log != null, solve::shouldStop)
                : null;
        cliques = new CliqueRows(arena, log != null);
        separator = new PathSeparator(network, source, target, cliques::notice, solve::shouldStop);
        if (source == network.source() && target == network.target()) {
            arena.rows().from(0).forEach(row -> {
                cliques.notice(row);
                lp.addRow(row);
            });
        }
        long searchWork = Math.max(LEAST_SEARCH_WORK, network.arcCount() / 2);

        efforts = List.of(
                new Effort(1, 1.2, 1, CROWDING, searchWork),
                new Effort(3, 1.6, 1, CROWDING, 8 * searchWork),
                new Effort(10, 1.8, 0.5, CROWDING, 16 * searchWork));
    }

    long bound() {
        return bound;
    }

    boolean isFinished() {
        return isFinished;
    }

    boolean isStarting() {
        return isStarting;
    }

    LpState lp() {
        return lp;
    }

    long work() {
        return lp.work() + separator.work() + otherWork + cliques.work() + (rounded == null ? 0 : rounded.work());
    }

    /** Makes a sweep, and returns whether that ended a round. The sweeps of a round get about as much work as its search for rows. */
    boolean step() {
        lp.sweep();
        sweeps++;
        if (lp.tightRowCount() > 0 && sweeps < MOST_SWEEPS && (sweeps < LEAST_SWEEPS || lp.work() < nextRound)) {
            return false;
        }
        takeBound();
        judgeRound();
        long before = work();
        if (!isFinished && lp.rowLabels() < MAX_ROW_LABELS) {
            addRows();
        }
        nextRound = lp.work() + work() - before;

        sweeps = 0;
        isStarting = ++rounds < STARTING_ROUNDS;
        return true;
    }

    private void takeBound() {
        long latest = safeBound.compute(lp);
        otherWork += lp.rowLabels() + 2L * lp.labelCount();
        if (log != null && log.wouldGain(latest)) {
            log.propose(latest, safeBound.notes(lp, log));
        }
        bound = Math.max(bound, latest);
    }

    private void judgeRound() {
        boolean isSlow = bound - boundAtLastRound <= SLOW_GAIN * (solve.bestWeight() - bound);
        boundAtLastRound = bound;
        slowRounds = isSlow ? slowRounds + 1 : 0;
        if (slowRounds == SLOW_ROUNDS_ALLOWED) {
            slowRounds = 0;
            effort++;
        }
        isFinished = effort == efforts.size() || bound >= solve.bestWeight();
    }

    private void addRows() {
        int wanted = LEAST_ROWS_PER_ROUND + lp.labelCount() + lp.tightRowCount();
        separator.separate(lp, wanted, MIN_VIOLATION, efforts.get(effort));
        if (cliques.separate(lp, wanted) == 0 && rounded != null && effort > 0) {
            rounded.separateByHalving(lp, wanted);
        }
    }
}
