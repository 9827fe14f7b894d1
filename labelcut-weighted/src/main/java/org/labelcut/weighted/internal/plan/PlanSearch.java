package org.labelcut.weighted.internal.plan;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.Plan;
import org.labelcut.api.PlanProblem;
import org.labelcut.api.Result;
import org.labelcut.api.SolveOptions;
import org.labelcut.api.Status;
import org.labelcut.api.StopReason;
import org.labelcut.api.spi.Solver;
import org.labelcut.core.internal.network.Pacer;
import org.labelcut.core.internal.thread.WorkerThreads;
import org.labelcut.weighted.internal.analysis.Subsolver;
import org.labelcut.weighted.internal.plan.heuristic.LocalPlanner;
import org.labelcut.weighted.internal.plan.heuristic.StepOrder;
import org.labelcut.weighted.internal.plan.model.Effort;
import org.labelcut.weighted.internal.plan.model.Exposure;
import org.labelcut.weighted.internal.plan.model.Frontier;
import org.labelcut.weighted.internal.plan.model.Frontier.Point;
import org.labelcut.weighted.internal.plan.model.PlanNetwork;
import org.labelcut.weighted.internal.plan.tree.FullCut;
import org.labelcut.weighted.internal.plan.tree.RowClimber;

/**
 * One search from a plan problem to a plan. One thread starts on local search and branch and bound, which ends a small problem.
 * If labels are shared, which weakens the flows' bounds, ordinary solves then add the curve's hull, unless a linear program does
 * better. All threads do the rest.
 */
public final class PlanSearch {
    private static final long WORK_ALONE = 1 << 22;
    /** An ordinary solve may take a quarter of the time limit, so each thread first does this much. */
    private static final long WORK_BEFORE_SOLVES = 1 << 26;
    /** For putting labels in order, which comes after the search. */
    private static final long WORK_OF_ORDERING = 1 << 23;

    /** Beyond that work, to order a plan takes about this many passes over the network. */
    private static final int PASSES_OF_ORDERING = 4;

    private final PlanProblem problem;
    private final SolveOptions options;
    private final Subsolver subsolver;
    private final PlanNetwork network;
    private final Frontier frontier;
    private final BigDecimal budget;
    private final Agenda agenda;
    private final Exposure exposure;
    private @Nullable HullSolves hull;
    private boolean hasFullCut;
    private List<Long> reported = List.of();

    private PlanSearch(PlanProblem problem, SolveOptions options, Subsolver subsolver, @Nullable BigDecimal heaviest) {
        this.problem = problem;
        this.options = options;
        this.subsolver = subsolver;
        Pacer pacer = Pacer.withGrace(subsolver::shouldStop);
        network = new PlanNetwork(problem, heaviest, pacer);
        frontier = new Frontier(network);
        budget = problem.budget().orElse(network.ceiling()).min(network.ceiling());
        agenda = new Agenda(network, frontier, budget, problem.wantsCurve());
        exposure = new Exposure(network, new Effort(pacer));
    }

    public static Plan solve(PlanProblem problem, SolveOptions options, Solver solver) {
        Subsolver subsolver = new Subsolver(options, solver);
        BigDecimal heaviest = problem.wantsCurve() ? null : problem.budget().orElse(null);
        Optional<PlanSearch> search = Pacer.attemptToGet(() -> new PlanSearch(problem, options, subsolver, heaviest));
        if (search.isEmpty()) {
            return timed(
                            Plan.builder(problem.exposure(List.of())),
                            subsolver.result(false).build())
                    .build();
        }
        return (heaviest == null ? search.get().withFullCut() : search.get()).run();
    }

    /**
     * Finds the lightest plan that protects every source, which ends the curve. If weights had to be rounded, the
     * search is built anew without the labels that are heavier than that plan, so that one huge weight does not round
     * the others to zero.
     */
    private PlanSearch withFullCut() {
        if (network.hasSharedLabels()) {
            Pacer.attempt(this::fillQuickly);
        }
        Pacer.attempt(this::findFullCut);
        Point full = frontier.best(network.ceiling());
        if (full.exposed() > 0 || !network.weightUnits().isRounded() || subsolver.shouldStop()) {
            return this;
        }
        return Pacer.attemptToGet(() -> {
                    PlanSearch lighter = new PlanSearch(problem, options, subsolver, full.weight());
                    lighter.frontier.offer(lighter.network.translate(network, full.labels()), lighter.exposure);
                    lighter.hasFullCut = true;
                    return lighter;
                })
                .orElse(this);
    }

    /** On a large network, the solve for the full cut may use up the time limit with no result, so a greedy plan comes first. */
    private void fillQuickly() {
        Effort effort = new Effort(Pacer.withGrace(subsolver::shouldStop));
        new LocalPlanner(network, frontier, new Exposure(network, effort), effort, options.seed()).startFilling(budget);
    }

    private Plan run() {
        boolean outOfMemory = false;
        try {
            Pacer.attempt(this::search);
        } catch (OutOfMemoryError exhausted) {
            agenda.clear();
            outOfMemory = true;
        }
        report();
        boolean finished = agenda.isSettled();
        StepOrder order = new StepOrder(network);
        Plan.Builder plan = describe(frontier.trulyBest(budget), budget, order, WORK_OF_ORDERING);
        if (problem.wantsCurve()) {
            List<Point> points = agenda.curvePoints();
            List<Plan> curve = points.stream()
                    .map(point -> describe(point, point.weight(), order, WORK_OF_ORDERING / points.size())
                            .build())
                    .toList();
            plan.curve(
                    curve,
                    agenda.isCurveComplete() && curve.stream().allMatch(point -> point.status() == Status.OPTIMAL));
        }
        Result.Builder ending = subsolver.result(finished);
        return timed(plan, (outOfMemory ? ending.stopReason(StopReason.OUT_OF_MEMORY) : ending).build())
                .build();
    }

    private static Plan.Builder timed(Plan.Builder plan, Result ending) {
        return plan.stopReason(ending.stopReason()).solveTime(ending.solveTime());
    }

    private void search() {
        int[] free = IntStream.range(0, network.arcs().labelCount())
                .filter(label -> network.trueWeight(label).signum() == 0)
                .toArray();
        // A weight of zero buys the free labels and no others.
        frontier.proveBound(BigDecimal.ZERO, frontier.offer(free, exposure).exposed());
        WorkerThreads threads = new WorkerThreads();
        Map<Integer, PlanWorker> workers = new ConcurrentHashMap<>();
        IntFunction<PlanWorker> workerOf = member -> workers.computeIfAbsent(member, unseen -> worker(member, threads));
        workerOf.apply(0).work(WORK_ALONE, this::afterTurn);
        // A curve needs the full cut, and with one source that solve is the whole search.
        boolean needsSolves = problem.wantsCurve() || network.sourceCount() == 1;
        if (network.hasSharedLabels() && !needsSolves) {
            workTogether(threads, workerOf, WORK_BEFORE_SOLVES);
        }
        if (network.hasSharedLabels() && isOpen() && (needsSolves || !hasFairBoundFromRows())) {
            findFullCut();
            hull().solveCorners(problem.wantsCurve() ? null : budget);
        }
        workTogether(threads, workerOf, Long.MAX_VALUE);
        if (frontier.best(budget).exposed() == 0) {
            // A budget that is more than enough should not be spent.
            findFullCut();
        }
    }

    private boolean isOpen() {
        return !agenda.isSettled() && !subsolver.shouldStop();
    }

    /** Ordinary solves beat the linear program where the budget is near the full cut, and there its bound is near zero. */
    private boolean hasFairBoundFromRows() {
        return RowClimber.suits(network)
                && 2 * frontier.bound(budget) > frontier.best(budget).exposed();
    }

    /** Each thread works until it has done this much in all. */
    private void workTogether(WorkerThreads threads, IntFunction<PlanWorker> workerOf, long limit) {
        if (isOpen()) {
            threads.run(
                    options.threads(),
                    member -> Pacer.attempt(() -> workerOf.apply(member).work(limit, this::afterTurn)));
        }
    }

    private PlanWorker worker(int member, WorkerThreads threads) {
        return new PlanWorker(
                network,
                frontier,
                agenda,
                options.seed() + member,
                () -> subsolver.shouldStop() || threads.hasFailed());
    }

    private void findFullCut() {
        if (hasFullCut || network.totalValue() == 0) {
            return;
        }
        hasFullCut = true;
        if (!network.hasSharedLabels() && !network.weightUnits().isRounded()) {
            FullCut.find(network, new Effort(Pacer.withGrace(subsolver::shouldStop)))
                    .ifPresent(labels -> frontier.offer(labels, exposure));
        } else if (!subsolver.shouldStop()) {
            hull().solveFullCut(problem.wantsCurve() ? null : budget);
        }
    }

    private HullSolves hull() {
        if (hull == null) {
            hull = new HullSolves(network, frontier, exposure, subsolver);
        }
        return hull;
    }

    /** A curve has many plans to order, so the search leaves time for that. Ordering runs at least twice as fast as a worker. */
    private void afterTurn(PlanWorker worker) {
        report();
        if (problem.wantsCurve()) {
            long passes = (long) PASSES_OF_ORDERING * agenda.expectedPointCount();
            long work = 2 * WORK_OF_ORDERING + passes * network.arcs().arcCount();
            subsolver.reserve(worker.timeFor(work / 2));
        }
    }

    private synchronized void report() {
        long bound = frontier.bound(budget);
        Point best = frontier.trulyBest(budget);
        if (!reported.equals(List.of(best.exposed(), bound))) {
            reported = List.of(best.exposed(), bound);
            subsolver.report(best.trueExposed(), network.trueBound(bound));
        }
    }

    private Plan.Builder describe(Point point, BigDecimal limit, StepOrder order, long allowance) {
        return Plan.builder(network.trueBound(network.totalValue()))
                .steps(order.steps(point.labels(), allowance))
                .exposedBound(network.trueBound(frontier.bound(limit)));
    }
}
