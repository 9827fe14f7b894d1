package org.labelcut.core.internal.race;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.spi.SearchContext;
import org.labelcut.api.spi.SolverContext;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.network.Pacer;
import org.labelcut.core.internal.parts.Division;
import org.labelcut.core.internal.parts.Part;
import org.labelcut.core.internal.reduce.Presolve;
import org.labelcut.core.internal.reduce.Reductions;
import org.labelcut.core.internal.search.PathFinder;
import org.labelcut.core.internal.search.ResidualView;
import org.labelcut.core.internal.thread.Search;
import org.labelcut.core.internal.thread.Task;
import org.labelcut.core.internal.thread.WorkerThreads;

/**
 * Searches the parts of a network in turns, so that a hard part holds up no other. Threads take different parts while there
 * are enough, and then share them. Each part is reduced, and divided again if it can be.
 */
final class PartsSearch implements Search {
    /** Parts could be nested as deeply as the network is large. */
    private static final int MAX_DEPTH = 8;

    /** Preparing a part, or checking a cut of the whole, costs about this much for each arc. */
    private static final int WORK_PER_ARC = 64;

    private final SolverContext solve;
    private final boolean inSeries;
    private final BiFunction<SolverContext, Observer, Search> begin;
    private final int depth;
    private final List<Turn> all = new ArrayList<>();

    /** The unsolved parts on which no thread works, the next one first, and those on which some do. */
    private final Deque<Turn> waiting = new ArrayDeque<>();

    private final List<Turn> running = new ArrayList<>();
    private long workSinceOffer;

    private static final class Turn {
        final PartContext context;
        final Observer observer;
        final Map<Integer, Task> tasks = new ConcurrentHashMap<>();
        volatile @Nullable Search search;
        int threads;

        Turn(PartContext context, Observer observer) {
            this.observer = observer;
            this.context = context;
        }
    }

    private PartsSearch(
            SolverContext solve,
            Division division,
            Observer observer,
            BiFunction<SolverContext, Observer, Search> begin,
            int depth) {
        this.solve = solve;
        this.begin = begin;
        this.depth = depth;
        Iterator<Observer> observers = observer.divided(division).iterator();
        inSeries = division.inSeries();
        for (Part part : division.parts()) {
            Observer ofPart = observers.next();
            PathFinder paths = new PathFinder(part.network());
            ResidualView view = new ResidualView(part.network());
            boolean hasPath = paths.isConnected(view);
            view.removeAll();
            if (hasPath && !paths.isConnected(view)) {
                all.add(new Turn(new PartContext(solve, part, inSeries), ofPart));
            }
        }
        waiting.addAll(all);
    }

    /**
     * Searches a reduced network on the solve's threads until the solve should stop.
     *
     * @param begin starts the search of a reduced network that is of one piece
     */
    static void run(SolverContext reduced, Observer observer, BiFunction<SolverContext, Observer, Search> begin) {
        Pacer.attemptToGet(() -> divide(reduced, observer, begin, 0)).ifPresent(search -> {
            WorkerThreads.runTasks(reduced, search::taskOf);
            search.finish();
        });
    }

    private static Search divide(
            SolverContext reduced, Observer observer, BiFunction<SolverContext, Observer, Search> begin, int depth) {
        if (depth >= MAX_DEPTH) {
            return begin.apply(reduced, observer);
        }
        CompactNetwork network = CompactNetwork.of(reduced.network());
        Pacer pacer = new Pacer(reduced::shouldStop);
        Optional<Division> division = Reductions.isOn(Reductions.PARTS, reduced.options())
                ? Division.of(network, observer::canName, pacer)
                : Optional.empty();
        if (division.isPresent()) {
            return new PartsSearch(reduced, division.get(), observer, begin, depth);
        }
        int hub = HubSplit.find(reduced);

        // Another split would double the work again for little gain, so this one is the last.
        return hub == HubSplit.NO_HUB || !observer.canName(hub)
                ? begin.apply(reduced, observer)
                : new HubSplit(
                        network,
                        begin.apply(reduced, observer),
                        () -> new PartsSearch(
                                reduced, Division.bySideOf(network, hub, pacer), observer, begin, MAX_DEPTH));
    }

    @Override
    public Task taskOf(int thread) {
        return budget -> {
            long done = 0;
            for (long last = 1; last > 0 && done < budget && !solve.shouldStop(); done += last) {
                Turn turn = take();
                last = turn == null ? 0 : advance(turn, thread, budget);
                putBack(turn, last);
            }
            return done;
        };
    }

    private long advance(Turn turn, int thread, long budget) {
        try {
            Search search = turn.search;
            if (search == null) {
                turn.observer.begin(turn.context);
                turn.search = Presolve.run(turn.context, turn.observer)
                        .map(reduced -> divide(reduced, turn.observer, begin, depth + 1))
                        .orElse(null);
                return (long) WORK_PER_ARC * turn.context.network().arcCount();
            }
            return Math.max(
                    turn.tasks.computeIfAbsent(thread, search::taskOf).advance(budget),
                    turn.context.isSolved() ? 1 : 0);
        } catch (Pacer.Stopped stopped) {
            // The part is solved or the solve is over, so nothing of the part's search is used again.
            return 1;
        }
    }

    private synchronized @Nullable Turn take() {
        Turn turn = waiting.poll();
        if (turn != null) {
            running.add(turn);
        }
        for (int i = 0; turn == null && i < running.size(); i++) {
            turn = running.get(i).search != null && !running.get(i).context.isSolved() ? running.get(i) : null;
        }
        if (turn != null) {
            turn.threads++;
        }
        return turn;
    }

    private synchronized void putBack(@Nullable Turn turn, long work) {
        if (turn != null && --turn.threads == 0) {
            running.remove(turn);
            if (turn.context.isSolved()) {
                turn.search = null;
                turn.tasks.clear();
            } else if (!solve.shouldStop()) {
                waiting.add(turn);
            }
        }
        workSinceOffer += work;
        if ((waiting.isEmpty() && running.isEmpty())
                || workSinceOffer > (long) WORK_PER_ARC * solve.network().arcCount()) {
            offer();
        }
    }

    @Override
    public synchronized void finish() {
        for (Turn turn : all) {
            Search search = turn.search;
            if (search != null) {
                search.finish();
            }
        }
        offer();
    }

    private void offer() {
        workSinceOffer = 0;
        long bound = inSeries ? Long.MAX_VALUE : 0;
        long weight = inSeries ? SearchContext.NO_CUT : 0;
        for (Turn turn : all) {
            PartContext part = turn.context;
            long partWeight = part.bestWeight();
            bound = inSeries ? Math.min(bound, part.lowerBound()) : bound + Math.min(part.lowerBound(), partWeight);
            weight = Math.max(weight, partWeight) == SearchContext.NO_CUT ? SearchContext.NO_CUT : weight + partWeight;
        }
        if (weight < solve.bestWeight()) {
            IntArrayList cut = new IntArrayList();
            all.forEach(turn -> turn.context.addBestCutTo(cut));
            solve.offerCut(cut.toIntArray());
        }
        solve.offerLowerBound(Math.min(bound, solve.bestWeight()));
    }
}
