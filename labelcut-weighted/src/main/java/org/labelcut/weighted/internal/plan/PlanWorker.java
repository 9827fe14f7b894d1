package org.labelcut.weighted.internal.plan;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.labelcut.core.internal.network.Pacer;
import org.labelcut.weighted.internal.plan.heuristic.LocalPlanner;
import org.labelcut.weighted.internal.plan.model.Effort;
import org.labelcut.weighted.internal.plan.model.Exposure;
import org.labelcut.weighted.internal.plan.model.Frontier;
import org.labelcut.weighted.internal.plan.model.PlanNetwork;
import org.labelcut.weighted.internal.plan.tree.Climber;
import org.labelcut.weighted.internal.plan.tree.RowClimber;

/** One thread's part of the search. Its turns are counted in work, so one thread gives one answer. */
final class PlanWorker {
    private static final long WORK_OF_A_DIVE = 1 << 22;

    private final Agenda agenda;
    private final BooleanSupplier stop;
    private final Effort effort;
    private final LocalPlanner planner;
    private final Climber byFlows;
    private final Supplier<Climber> rowClimbers;
    private @Nullable Climber byRows;
    private long nanosInTurns;

    PlanWorker(PlanNetwork network, Frontier frontier, Agenda agenda, long seed, BooleanSupplier stop) {
        this.agenda = agenda;
        this.stop = stop;
        effort = new Effort(new Pacer(stop));
        Exposure exposure = new Exposure(network, effort);
        planner = new LocalPlanner(network, frontier, exposure, effort, seed);
        byFlows = Climber.byFlows(network, frontier, exposure, effort);
        rowClimbers = () -> new RowClimber(network, frontier, exposure, effort, planner, seed);
    }

    /** Takes turns until all is settled, it should stop, or it has done this much work in all. */
    void work(long limit, Consumer<PlanWorker> afterTurn) {
        while (effort.spent() < limit && !stop.getAsBoolean()) {
            Agenda.Turn turn = agenda.next();
            if (turn == null) {
                return;
            }
            long start = System.nanoTime();
            take(turn);
            nanosInTurns += System.nanoTime() - start;
            afterTurn.accept(this);
        }
    }

    /** How long so much work would take at the pace of the turns so far. */
    Duration timeFor(long work) {
        return Duration.ofNanos((long) ((double) nanosInTurns * (double) work / (double) (1 + effort.spent())));
    }

    private void take(Agenda.Turn turn) {
        long before = effort.spent();
        Job job = turn.job();
        Job.Move move = turn.move();
        if (move == Job.Move.FILL) {
            planner.fill(job.budget);
        } else if (!dive(job, move)) {
            move = Job.Move.IMPROVE;
            planner.improve(job.budget);
        }
        agenda.record(new Agenda.Turn(job, move), 1 + effort.spent() - before);
    }

    /** Returns false if the move is no dive, or other threads have all the nodes. */
    private boolean dive(Job job, Job.Move move) {
        return switch (move) {
            case FIRST_FLOWS -> byFlows.dive(job.flowTree, 0);
            case DIVE_BY_FLOWS -> byFlows.dive(job.flowTree, WORK_OF_A_DIVE);
            case DIVE_BY_ROWS -> byRows().dive(job.rowTree, WORK_OF_A_DIVE);
            case FILL, IMPROVE -> false;
        };
    }

    private Climber byRows() {
        if (byRows == null) {
            byRows = rowClimbers.get();
        }
        return byRows;
    }
}
