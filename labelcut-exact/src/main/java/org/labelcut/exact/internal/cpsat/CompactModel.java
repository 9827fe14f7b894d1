package org.labelcut.exact.internal.cpsat;

import static org.labelcut.api.spi.Network.NO_LABEL;

import com.google.ortools.sat.BoolArgumentProto;
import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolutionCallback;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.labelcut.api.spi.SolverContext;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.network.Pacer;
import org.labelcut.core.internal.search.CutMinimizer;
import org.labelcut.core.internal.search.PathFinder;
import org.labelcut.core.internal.search.ResidualView;
import org.labelcut.core.internal.thread.WorkerThreads;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A Boolean for each label (is it cut?) and each vertex (does the source reach it?), and a clause for each arc: if the
 * tail is reached, then the head is reached or the label is cut. An AND vertex has one clause for both its
 * arcs. Variables are the labels and then the vertices.
 */
final class CompactModel {
    /** While it runs, CP-SAT reports its bound as a double. Below this size, its error is far less than 1. */
    private static final int MAX_TOTAL_BITS = 50;

    private static final int STEPS_PER_MESSAGE = 16;
    private static final long POLL_NANOS = 5_000_000;

    /** CP-SAT does not look at its clock while it loads or presolves. This much is left for that, for each arc. */
    private static final Duration RESERVE_PER_ARC = Duration.ofNanos(3000);

    private static final Logger LOG = LoggerFactory.getLogger(CompactModel.class);

    private final Duration reserve;
    private final SolverContext solve;
    private final CompactNetwork network;
    /** The low bits dropped from every weight. Rounding down keeps the bound valid. */
    private final int shift;

    CompactModel(SolverContext solve) {
        this.solve = solve;
        network = CompactNetwork.of(solve.network());
        reserve = RESERVE_PER_ARC.multipliedBy(network.arcCount());
        long total = IntStream.range(0, network.labelCount())
                .mapToLong(network::weight)
                .sum();
        shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(total) - MAX_TOTAL_BITS);
    }

    /** Whether some weight loses bits that are not zero. */
    boolean roundsWeights() {
        return IntStream.range(0, network.labelCount())
                .anyMatch(label -> Long.numberOfTrailingZeros(network.weight(label)) < shift);
    }

    void solve() {
        CpModelProto.Builder proto = CpModelProto.newBuilder();
        Pacer pacer = new Pacer(solve::shouldStop);
        if (searchSeconds() > 0 && Pacer.attempt(() -> build(proto, pacer)) && searchSeconds() > 0) {
            search(proto);
        } else {
            if (!solve.shouldStop() && reserve.toSeconds() > 0) {
                LOG.warn(
                        "cp-sat needs over {} s to load a model of this size; raise the time limit",
                        reserve.toSeconds());
            }
            awaitTimeLimit();
        }
    }

    private double searchSeconds() {
        return solve.remainingTime().minus(reserve).toNanos() / 1e9;
    }

    /** CP-SAT's clock runs out before ours, and returning then would pass for a finished search. */
    private void awaitTimeLimit() {
        while (!solve.shouldStop()) {
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    private void search(CpModelProto.Builder proto) {
        AtomicBoolean done = new AtomicBoolean();
        WorkerThreads workers = new WorkerThreads();
        try (NativeSearch search = new NativeSearch()) {
            workers.run(2, member -> {
                if (member == 0) {
                    while (!done.get() && !workers.hasFailed()) {
                        if (solve.shouldStop()) {
                            search.stop();
                        }
                        LockSupport.parkNanos(POLL_NANOS);
                    }
                } else {
                    conclude(search.run(proto.build(), parameters(), this::offerSolution));
                    done.set(true);
                }
            });
        }
    }

    private SatParameters parameters() {
        return SatParameters.newBuilder()
                .setNumWorkers(solve.options().threads())
                .setRandomSeed(Long.hashCode(solve.seed()) & Integer.MAX_VALUE)
                .setMaxTimeInSeconds(Math.max(0, searchSeconds()))
                .setAbsoluteGapLimit(0)
                .setCatchSigintSignal(false)
                // With few workers the default mix has no LP over the clauses, and its bounds stay near zero.
                .setLinearizationLevel(2)
                .addExtraSubsolvers("max_lp")
                .build();
    }

    private void build(CpModelProto.Builder proto, Pacer pacer) {
        for (int label = 0; label < network.labelCount(); label++) {
            proto.addVariables(variable(0, 1));
            proto.getObjectiveBuilder().addVars(label).addCoeffs(network.weight(label) >> shift);
            pacer.advance(STEPS_PER_MESSAGE);
        }
        for (int vertex = 0; vertex < network.vertexCount(); vertex++) {
            proto.addVariables(variable(vertex == network.source() ? 1 : 0, vertex == network.target() ? 0 : 1));
            pacer.advance(STEPS_PER_MESSAGE);
        }
        for (int arc = 0; arc < network.arcCount(); arc++) {
            int head = network.head(arc);
            if (network.isAnd(head) && arc != network.inArc(head, 0)) {
                continue;
            }
            BoolArgumentProto.Builder clause = BoolArgumentProto.newBuilder()
                    .addLiterals(-reached(network.tail(arc)) - 1)
                    .addLiterals(reached(head));
            if (network.isAnd(head)) {
                clause.addLiterals(-reached(network.otherPremise(head, network.tail(arc))) - 1);
            }
            if (network.label(arc) != NO_LABEL) {
                clause.addLiterals(network.label(arc));
            }
            proto.addConstraints(ConstraintProto.newBuilder().setBoolOr(clause));
            pacer.advance(STEPS_PER_MESSAGE);
        }
        hintBestCut(proto, pacer);
    }

    private static IntegerVariableProto.Builder variable(int least, int most) {
        return IntegerVariableProto.newBuilder().addDomain(least).addDomain(most);
    }

    private void hintBestCut(CpModelProto.Builder proto, Pacer pacer) {
        ResidualView view = new ResidualView(network);
        view.removeOnly(solve.bestCut());
        // The reductions may have taken labels from the best cut, and then it is none here.
        if (new PathFinder(network, pacer).isConnected(view)) {
            return;
        }
        CutMinimizer sides = new CutMinimizer(network, view, pacer);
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

    private void offerSolution(SolutionCallback solution) {
        solve.offerCut(IntStream.range(0, network.labelCount())
                .filter(solution::solutionBooleanValue)
                .toArray());
        // This bound is a double, a hair above or below a whole number.
        offerBound((long) solution.bestObjectiveBound());
    }

    private void conclude(CpSolverResponse response) {
        CpSolverStatus status = response.getStatus();
        if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
            offerBound(response.getInnerObjectiveLowerBound());
        } else if (status != CpSolverStatus.UNKNOWN) {
            throw new IllegalStateException("CP-SAT answered " + status + ": " + response.getSolutionInfo());
        }
        if (status != CpSolverStatus.OPTIMAL && searchSeconds() < 0.1) {
            awaitTimeLimit();
        }
    }

    private void offerBound(long bound) {
        solve.offerLowerBound(Math.max(0, bound) << shift);
    }

    private int reached(int vertex) {
        return network.labelCount() + vertex;
    }
}
