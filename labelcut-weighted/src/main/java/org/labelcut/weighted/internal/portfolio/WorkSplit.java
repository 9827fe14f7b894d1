package org.labelcut.weighted.internal.portfolio;

import org.labelcut.api.spi.SearchContext;
import org.labelcut.core.internal.bound.BoundHistory;
import org.labelcut.core.internal.thread.Task;

/**
 * Divides the work of all threads between proving and local search. Local search gets most when a proof looks far off, a
 * good share while it finds better cuts, and little otherwise. Safe for any thread.
 */
final class WorkSplit {
    private static final double SHARE_WITHOUT_PROOF = 0.7;
    private static final double SHARE_BEFORE_LONG_PROOF = 0.5;
    private static final double SHARE_WHILE_IMPROVING = 0.3;
    private static final double SHARE_OTHERWISE = 0.05;
    /** A proof is far off if, at the bound's present pace, it needs more doublings of the work than this; likewise long. */
    private static final int FAR_DOUBLINGS = 16;

    private static final int LONG_DOUBLINGS = 6;
    /** The work, a second or two, that a proof gets before its pace is judged. */
    private static final long FIRST_ATTEMPT = 1L << 30;

    private static final long QUICK_PROOF = 1L << 27;

    private final SearchContext solve;
    private final BoundHistory proofHistory = new BoundHistory();
    private long searchWork;
    private long searchWorkAtLastCut;
    private long knownWeight;
    /** The work that local search is owed: positive when it has had less than its share. */
    private double owedToSearch;

    WorkSplit(SearchContext solve) {
        this.solve = solve;
        knownWeight = solve.bestWeight();
    }

    /** One thread's task, which gives each slice of work to the proof or to local search. */
    Task join(Task proof, Task search) {
        return budget -> {
            boolean searchesTurn = isSearchesTurn();
            long proved = searchesTurn ? 0 : proof.advance(budget);
            long searched = searchesTurn || (proved == 0 && isWorthFillingIn()) ? search.advance(budget) : 0;
            record(proved, searched);
            return proved + searched;
        };
    }

    private synchronized boolean isSearchesTurn() {
        return owedToSearch > 0;
    }

    /**
     * Whether a thread that has no proof work should run local search meanwhile. Threads share caches and often a core,
     * so that slows the proof, and is not done while the proof may still be a quick one.
     */
    private synchronized boolean isWorthFillingIn() {
        return proofHistory.work() > QUICK_PROOF;
    }

    private synchronized void record(long proved, long searched) {
        proofHistory.record(proved, solve.lowerBound());
        searchWork += searched;
        if (solve.bestWeight() < knownWeight) {
            knownWeight = solve.bestWeight();
            searchWorkAtLastCut = searchWork;
        }
        double share = searchShare();
        owedToSearch += share * proved - (owedToSearch > 0 ? (1 - share) * searched : 0);
    }

    private double searchShare() {
        long bound = solve.lowerBound();
        double gainPerDoubling = (bound - proofHistory.boundAfter(proofHistory.work() / 4)) / 2.0;
        // If the bound is below half the best cut, a short attempt is enough to see that a proof is far off.
        boolean canJudge = proofHistory.work() > (bound < knownWeight / 2 ? QUICK_PROOF : FIRST_ATTEMPT);
        double doublingsLeft = canJudge ? (knownWeight - bound) / Math.max(1, gainPerDoubling) : 0;
        if (doublingsLeft > LONG_DOUBLINGS) {
            return doublingsLeft > FAR_DOUBLINGS ? SHARE_WITHOUT_PROOF : SHARE_BEFORE_LONG_PROOF;
        }
        return searchWork < 2 * searchWorkAtLastCut ? SHARE_WHILE_IMPROVING : SHARE_OTHERWISE;
    }
}
