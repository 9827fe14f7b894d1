package org.labelcut.exact.internal.bound;

import static org.labelcut.api.spi.Network.NO_LABEL;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.spi.BranchingStrategy;
import org.labelcut.api.spi.SolverContext;
import org.labelcut.core.internal.log.NodeLog;
import org.labelcut.core.internal.log.Notes;
import org.labelcut.core.internal.log.RowOrigin;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.race.Arena;
import org.labelcut.core.internal.race.SharedRows;
import org.labelcut.exact.internal.branching.Brancher;
import org.labelcut.exact.internal.branching.Decision;
import org.labelcut.exact.internal.branching.Pseudocosts;
import org.labelcut.exact.internal.branching.Subproblem;
import org.labelcut.exact.internal.separation.RowGenerator;
import org.labelcut.exact.internal.simplex.Basis;
import org.labelcut.exact.internal.simplex.CoveringLp;
import org.labelcut.exact.internal.simplex.DualSimplex;
import org.labelcut.exact.internal.simplex.Row;

/** Bounds a subproblem by LP2, a round of rows at a time, and keeps the labels that the bound rules out. */
public final class LpRelaxation implements Relaxation<LpRelaxation.Waiting>, Subproblem {
    private static final int PIVOTS_PER_STEP = 100;

    /** A gap of this part of the best weight may be due to the LP's costs alone. */
    private static final double NEARLY_CLOSED = 1e-6;
    /** Rounding the LP to a cut gets at most the relaxation's work divided by this. */
    private static final int ROUNDING_SHARE = 20;

    /** A parent's basis and the decision that makes the child; the root has no decision. */
    public static final class Waiting implements Relaxation.Saved {
        private final Basis basis;
        private final @Nullable Decision decision;

        private Waiting(Basis basis, @Nullable Decision decision) {
            this.basis = basis;
            this.decision = decision;
        }

        @Override
        public long bytes() {
            return basis.bytes();
        }
    }

    private record Sibling(CoveringLp parent, Decision decision) {}

    private final SolverContext solve;
    private final SharedRows shared;
    private final DualSimplex simplex;
    private final SafeBound safeBound;
    private final RowGenerator rows;
    private final Pseudocosts pseudocosts;
    private final Brancher brancher;
    private final Rounding rounding;
    private final @Nullable NodeLog log;

    private final Deque<Sibling> stack = new ArrayDeque<>();
    private final Deque<CoveringLp> spares = new ArrayDeque<>();
    private CoveringLp lp;
    private @Nullable Decision lastDecision;
    private long bound;
    private int branchLabel;
    private boolean rowWasMissed;
    private long workAtLastSharing;

    /** The typical weight sets the LP's scale, and must be the same for all who share subproblems. The log, if any, gets the steps of a proof. */
    public LpRelaxation(Arena arena, long typicalWeight, BranchingStrategy branching, @Nullable NodeLog log) {
        this.log = log;
        solve = arena.solve();
        shared = arena.rows();

        CompactNetwork network = arena.network();
        lp = new CoveringLp(network, typicalWeight);
        simplex = new DualSimplex(network.labelCount(), solve::shouldStop);
        safeBound = new SafeBound(network);
        rows = new RowGenerator(arena, log != null);

        pseudocosts = new Pseudocosts(network);
        brancher = new Brancher(solve, branching, this);
        rounding = new Rounding(solve, network);
    }

    @Override
    public Waiting root() {
        return new Waiting(lp.save(), null);
    }

    @Override
    public void resume(Waiting saved) {
        simplex.resume(lp, saved.basis);
        begin(saved.decision);
    }

    private void begin(@Nullable Decision decision) {
        if (decision != null) {
            decision.applyTo(lp);
        }
        lastDecision = decision;
        bound = 0;
        rowWasMissed = false;
        rows.begin(decision == null);
    }

    @Override
    public Verdict step() {
        DualSimplex.Outcome outcome = simplex.solve(lp, cutoff(), PIVOTS_PER_STEP);
        Optional<Row> uncuttable =
                outcome == DualSimplex.Outcome.STUCK ? SafeBound.uncuttableRow(lp) : Optional.empty();
        if (uncuttable.isPresent()) {
            bound = Long.MAX_VALUE;
            recordGain(cutoff());
            return closeBy(uncuttable.get().labels(), uncuttable.get().origin());
        }
        bound = proposed(safeBound.compute(lp));
        long best = solve.bestWeight();
        if (bound < best && best - bound < NEARLY_CLOSED * best) {
            bound = Math.max(bound, proposed(safeBound.refine(lp)));
        }
        if (bound >= best) {
            recordGain(cutoff());
            return Verdict.CLOSED;
        }
        keepLabelsTooDearFor(best);
        if (outcome == DualSimplex.Outcome.UNFINISHED) {
            return Verdict.IMPROVING;
        }
        if (lastDecision == null && work() > 2 * workAtLastSharing) {
            workAtLastSharing = work();
            lp.tightPaths().forEach(shared::add);
        }
        if (rounding.work() * ROUNDING_SHARE < work()) {
            rounding.offerCutNear(lp);
        }
        if (outcome == DualSimplex.Outcome.OPTIMAL
                && (rows.addRows(lp, best, simplex.work()) || rows.addRoundedRows(lp, best))) {
            return Verdict.IMPROVING;
        }
        recordGain(lp.objective());
        pseudocosts.addCandidates(lp, brancher);
        branchLabel = brancher.choose();
        return branchLabel == NO_LABEL ? settleIntegral(outcome) : readyToBranch();
    }

    /** Passes on the bound that was just computed. */
    private long proposed(long newBound) {
        if (log != null && log.wouldGain(newBound)) {
            log.propose(newBound, safeBound.notes(lp, log));
        }
        return newBound;
    }

    private void keepLabelsTooDearFor(long best) {
        Notes notes = null;
        for (int label = 0; label < lp.labelCount(); label++) {
            if (lp.isFree(label) && safeBound.ifCut(label) >= best) {
                lp.keep(label);
                if (log != null) {
                    notes = notes == null ? safeBound.notes(lp, log) : notes;
                    notes.keep(label);
                }
            }
        }
        if (log != null && notes != null) {
            log.commit(safeBound.latest(), notes);
        }
    }

    /** All the row's labels are kept. */
    private Verdict closeBy(int[] row, @Nullable RowOrigin origin) {
        if (log != null) {
            Notes notes = new Notes().sum(1);
            SafeBound.pack(notes, row, origin, solve.bestWeight(), log);
            log.commit(solve.bestWeight(), notes);
        }
        return Verdict.CLOSED;
    }

    private Verdict readyToBranch() {
        if (log != null) {
            log.splitOnLabel(branchLabel);
        }
        return Verdict.READY_TO_BRANCH;
    }

    /** The objective above which a bound rounds up to the best weight. */
    private double cutoff() {
        return solve.bestWeight() * (1 + 1e-9) - 0.999;
    }

    private void recordGain(double objective) {
        if (lastDecision != null) {
            pseudocosts.record(lastDecision, objective);
        }
    }

    /**
     * No label is fractional, yet the bound did not close the node. Either the solution is a cut or a row was missed.
     * Failing that, the search goes on along a path that the cut labels leave, which ends without floating point.
     */
    private Verdict settleIntegral(DualSimplex.Outcome outcome) {
        int[] missed = rounding.survivingPath(label -> lp.isCut(label) || lp.value(label) > 0.5);
        if (missed != null && outcome == DualSimplex.Outcome.OPTIMAL && !rowWasMissed) {
            rowWasMissed = true;
            lp.addRow(missed);
            rows.begin(lastDecision == null);
            return Verdict.IMPROVING;
        }
        int[] path = bound >= solve.bestWeight() ? null : rounding.survivingPath(lp::isCut);
        for (int label : path == null ? new int[0] : path) {
            if (lp.isFree(label) && (branchLabel == NO_LABEL || lp.value(label) > lp.value(branchLabel))) {
                branchLabel = label;
            }
        }
        if (branchLabel != NO_LABEL) {
            return readyToBranch();
        }
        return path == null ? Verdict.CLOSED : closeBy(path, null);
    }

    @Override
    public boolean isCut(int label) {
        return lp.isCut(label);
    }

    @Override
    public boolean isKept(int label) {
        return lp.isKept(label);
    }

    @Override
    public long bound() {
        return bound;
    }

    @Override
    public Waiting saveChild(boolean cut) {
        return new Waiting(lp.save(), Decision.of(lp, branchLabel, cut));
    }

    @Override
    public void descend() {
        CoveringLp parent = spares.isEmpty() ? lp.copy() : spares.removeLast();
        parent.copyFrom(lp);
        stack.add(new Sibling(parent, Decision.of(lp, branchLabel, false)));
        begin(Decision.of(lp, branchLabel, true));
    }

    @Override
    public void popNewest() {
        Sibling sibling = stack.removeLast();
        spares.add(lp);
        lp = sibling.parent();
        begin(sibling.decision());
    }

    @Override
    public Waiting saveOldest() {
        Sibling sibling = stack.removeFirst();
        spares.add(sibling.parent());
        return new Waiting(sibling.parent().save(), sibling.decision());
    }

    @Override
    public long stackEntryBytes() {
        return 12L * lp.basisSize() * lp.basisSize() + 24L * lp.labelCount();
    }

    @Override
    public long work() {
        return simplex.work() + rows.work() + rounding.work();
    }
}
