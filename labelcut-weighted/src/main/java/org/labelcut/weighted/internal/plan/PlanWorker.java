package org.labelcut.weighted.internal.plan;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.labelcut.core.internal.network.Pacer;
import org.labelcut.weighted.internal.plan.heuristic.LocalPlanner;
import org.labelcut.weighted.internal.plan.model.Effort;
import org.labelcut.weighted.internal.plan.model.Exposure;
import org.labelcut.weighted.internal.plan.model.Frontier;
import org.labelcut.weighted.internal.plan.model.PlanNetwork;
import org.labelcut.weighted.internal.plan.tree.Climber;

/** One thread's part of the search. Its turns are counted in work, so one thread gives one answer. */
final class PlanWorker {
    private static final long WORK_OF_A_DIVE = 1 << 22;

    private final Agenda agenda;
    private final BooleanSupplier stop;
    private final Effort effort;
    private final LocalPlanner planner;
    private final Climber climber;
    private long nanosInTurns;

    PlanWorker(PlanNetwork network, Frontier frontier, Agenda agenda, long seed, BooleanSupplier stop) {
        this.agenda = agenda;
        this.stop = stop;
        effort = new Effort(new Pacer(stop));
        Exposure exposure = new Exposure(network, effort);
        planner = new LocalPlanner(network, frontier, exposure, effort, seed);
        climber = Climber.of(network, frontier, exposure, effort);
    }

    /** Takes turns until all is settled, it should stop, or it has done this much work in all. Returns true in the first case. */
    boolean work(long limit, Consumer<PlanWorker> afterTurn) {
        for (Agenda.Turn turn = agenda.next(); turn != null; turn = agenda.next()) {
            if (effort.spent() >= limit || stop.getAsBoolean()) {
                return false;
            }
            long start = System.nanoTime();
            take(turn);
            nanosInTurns += System.nanoTime() - start;
            afterTurn.accept(this);
        }
        return true;
    }

    /** How long so much work would take at the pace of the turns so far. */
    Duration timeFor(long work) {
        return Duration.ofNanos((long) ((double) nanosInTurns * (double) work / (double) (1 + effort.spent())));
    }

    private void take(Agenda.Turn turn) {
        long before = effort.spent();
        Agenda.Move move = turn.move();
        if (move == Agenda.Move.FILL) {
            planner.fill(turn.job().tree.budget());
        } else if (move == Agenda.Move.IMPROVE || !climber.dive(turn.job().tree, WORK_OF_A_DIVE)) {
            move = Agenda.Move.IMPROVE;
            planner.improve(turn.job().tree.budget());
        }
        agenda.record(new Agenda.Turn(turn.job(), move), 1 + effort.spent() - before);
    }
}
