package org.labelcut.exact.internal.cpsat;

import static org.labelcut.api.spi.Network.NO_LABEL;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.labelcut.api.spi.SolverContext;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.run.Crew;
import org.labelcut.core.internal.search.CutMinimizer;
import org.labelcut.core.internal.search.PathFinder;
import org.labelcut.core.internal.search.ResidualView;

/**
 * A Boolean for each label (is it cut?) and each vertex (does the source reach it?), and a clause for each arc: if the
 * tail is reached, then the head is reached or the label is cut. Variables are the labels and then the vertices.
 */
final class CompactModel {
    /** CP-SAT reports its bound as a double, which is exact only while the total weight stays below 2^53. */
    private static final int MAX_TOTAL_BITS = 50;

    private static final long POLL_NANOS = 5_000_000;

    private final SolverContext solve;
    private final CompactNetwork network;
    /** The low bits dropped from every weight. Rounding down keeps the bound valid. */
    private final int shift;

    private final CpModel model = new CpModel();

    CompactModel(SolverContext solve) {
        this.solve = solve;
        network = CompactNetwork.of(solve.network());
        long total = IntStream.range(0, network.labelCount())
                .mapToLong(network::weight)
                .sum();
        shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(total) - MAX_TOTAL_BITS);
    }

    static void loadNativeLibrary() {
        Loader.loadNativeLibraries();
    }

    void solve() {
        if (!build(model.getBuilder())) {
            return;
        }
        hintBestCut(model.getBuilder());
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setNumWorkers(solve.options().threads())
                .setRandomSeed(Long.hashCode(solve.seed()) & Integer.MAX_VALUE)
                .setMaxTimeInSeconds(solve.remainingTime().toNanos() / 1e9)
                .setAbsoluteGapLimit(0)
                .setCatchSigintSignal(false)
                // With few workers the default mix has no LP over the clauses, and its bounds stay near zero.
                .setLinearizationLevel(2)
                .addExtraSubsolvers("max_lp");
        AtomicBoolean done = new AtomicBoolean();
        Crew crew = new Crew();
        crew.run(2, member -> {
            if (member == 0) {
                while (!done.get() && !crew.hasFailed()) {
                    if (solve.shouldStop()) {
                        solver.stopSearch();
                    }
                    LockSupport.parkNanos(POLL_NANOS);
                }
            } else {
                search(solver);
                done.set(true);
            }
        });
    }

    /** Returns false if the solve should stop. */
    private boolean build(CpModelProto.Builder proto) {
        for (int label = 0; label < network.labelCount(); label++) {
            proto.addVariablesBuilder().addDomain(0).addDomain(1);
            proto.getObjectiveBuilder().addVars(label).addCoeffs(network.weight(label) >> shift);
        }
        for (int vertex = 0; vertex < network.vertexCount(); vertex++) {
            proto.addVariablesBuilder()
                    .addDomain(vertex == network.source() ? 1 : 0)
                    .addDomain(vertex == network.target() ? 0 : 1);
        }
        for (int arc = 0; arc < network.arcCount(); arc++) {
            if (arc % 4096 == 0 && solve.shouldStop()) {
                return false;
            }
            var clause = proto.addConstraintsBuilder()
                    .getBoolOrBuilder()
                    .addLiterals(-reached(network.tail(arc)) - 1)
                    .addLiterals(reached(network.head(arc)));
            if (network.label(arc) != NO_LABEL) {
                clause.addLiterals(network.label(arc));
            }
        }
        return true;
    }

    private void hintBestCut(CpModelProto.Builder proto) {
        ResidualView view = new ResidualView(network);
        view.removeOnly(solve.bestCut());
        // The reductions may have taken labels from the best cut, and then it is none here.
        if (new PathFinder(network).isConnected(view)) {
            return;
        }
        CutMinimizer sides = new CutMinimizer(network, view);
        sides.start();
        for (int label = 0; label < network.labelCount(); label++) {
            proto.getSolutionHintBuilder().addVars(label).addValues(view.isRemoved(label) ? 1 : 0);
        }
        for (int vertex = 0; vertex < network.vertexCount(); vertex++) {
            proto.getSolutionHintBuilder()
                    .addVars(reached(vertex))
                    .addValues(sides.isReachedFromSource(vertex) ? 1 : 0);
        }
    }

    private void search(CpSolver solver) {
        CpSolverSolutionCallback eachCut = new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                solve.offerCut(IntStream.range(0, network.labelCount())
                        .filter(this::solutionBooleanValue)
                        .toArray());
                offerBound(bestObjectiveBound());
            }
        };
        try {
            // There is no callback for bounds alone: in OR-Tools 9.15 it crashes the JVM.
            CpSolverStatus status = solver.solve(model, eachCut);
            if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
                offerBound(solver.bestObjectiveBound());
            } else if (status != CpSolverStatus.UNKNOWN) {
                throw new IllegalStateException("CP-SAT answered " + status + ": " + solver.getSolutionInfo());
            }
            // CP-SAT's clock may run out just before ours, which would pass for a finished search.
            while (status != CpSolverStatus.OPTIMAL && solve.remainingTime().toMillis() < 100 && !solve.shouldStop()) {
                LockSupport.parkNanos(POLL_NANOS);
            }
        } finally {
            eachCut.delete();
        }
    }

    private void offerBound(double bound) {
        solve.offerLowerBound((long) Math.max(0, bound) << shift);
    }

    private int reached(int vertex) {
        return network.labelCount() + vertex;
    }
}
