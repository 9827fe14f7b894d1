package org.labelcut.core.internal.race;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.spi.SearchContext;
import org.labelcut.core.internal.bound.BoundHistory;

/**
 * Decides each runner's part of the work. Not thread-safe: the race's lock guards it.
 *
 * <p>A steady prover is judged by its <i>promise</i>: the bound that it would reach with as much more work as all provers have had, if
 * its bound went on rising by as much with each doubling of its work as it has lately. The most promising one leads, and the others
 * share a small part. One that has had little work is many doublings behind, so a late rise of its bound can still make it lead.
 * Of the provers that are still starting, only the first can lead, and one that has had less work than that must beat it by its
 * bound alone. A prover that is not steady gets the more, the smaller the gap that it leaves beside theirs.
 *
 * <p>The local searches together get most when a proof looks far off, a good part while they find better cuts or the bound stands still, and little
 * otherwise. The one that found the last cut gets most of that.
 */
final class Shares {
    /** The work of all steady provers that do not lead, as a part of the leader's. */
    private static final double FOLLOWERS = 1.0 / 16;
    /** An unsteady prover gets at most this many times the leader's work, and at least that divided by this. */
    private static final double MAX_ODDS = 24;
    /** It gets no more than the leader if, at its pace, it needs more doublings of its work than this. */
    private static final int STALLED_DOUBLINGS = 8;

    private static final double SEARCH_WITHOUT_PROOF = 0.7;
    private static final double SEARCH_BEFORE_LONG_PROOF = 0.5;
    private static final double SEARCH_WHILE_IMPROVING = 0.3;
    private static final double SEARCH_OTHERWISE = 0.05;
    /** The local search that found the last cut gets this many times the work of another. */
    private static final double SEARCH_LEAD = 8;

    /** A proof is far off if, at the bound's present pace, it needs more doublings of the work than this; likewise long. */
    private static final int FAR_DOUBLINGS = 16;

    private static final int LONG_DOUBLINGS = 6;
    /** A bound that has stood still while the provers' work grew so many times over may be the optimum, so the local searches get a short attempt. */
    private static final long STALLED_GROWTH = 32;

    private static final long LEAST_STALLED_WORK = 1 << 19;

    /** The work, a second or two, that the provers get before their pace is judged. */
    private static final long FIRST_ATTEMPT = 1L << 30;
    /** The same if the bound is below half the best cut. */
    private static final long SHORT_ATTEMPT = 1L << 27;

    private final SearchContext solve;
    private final List<Runner> runners;
    /** The runners that have joined the race and still have work. */
    private final List<Runner> provers = new ArrayList<>();

    private final List<Runner> searches = new ArrayList<>();
    /** How the solve's bound rose with the work of all provers. */
    private final BoundHistory proof = new BoundHistory();

    private long knownWeight;
    private long knownBound;
    private long proofWorkAtLastRise;
    private long searchWork;
    private long searchWorkAtLastCut;

    Shares(SearchContext solve, List<Runner> runners) {
        this.solve = solve;
        this.runners = runners;
        knownWeight = solve.bestWeight();
    }

    /** The shares need not add up to 1. That of a runner with no work is 0. */
    void update() {
        takeStock();
        double searchPart = searchPart();
        weighProvers();
        scale(provers, 1 - searchPart);
        weighSearches();
        scale(searches, searchPart);
    }

    private void takeStock() {
        long work = 0;
        searchWork = 0;
        for (Runner runner : runners) {
            work += runner.work();
            searchWork += runner.isProver ? 0 : runner.work();
        }
        proof.record(work - searchWork - proof.work(), solve.lowerBound());
        if (solve.lowerBound() > knownBound) {
            knownBound = solve.lowerBound();
            proofWorkAtLastRise = proof.work();
        }
        if (solve.bestWeight() < knownWeight) {
            knownWeight = solve.bestWeight();
            searchWorkAtLastCut = searchWork;
        }
        provers.clear();
        searches.clear();
        for (Runner runner : runners) {
            runner.share = 0;
            if (work >= runner.delay && runner.hasWork()) {
                (runner.isProver ? provers : searches).add(runner);
            }
        }
    }

    private static void scale(List<Runner> group, double part) {
        double total = 0;
        for (Runner runner : group) {
            total += runner.share;
        }
        for (Runner runner : group) {
            runner.share *= part / total;
        }
    }

    private double searchPart() {
        long bound = solve.lowerBound();
        boolean canJudge = proof.work() > (bound < knownWeight / 2 ? SHORT_ATTEMPT : FIRST_ATTEMPT);
        double doublingsLeft = canJudge ? (knownWeight - bound) / Math.max(1, proof.paceTo(bound)) : 0;
        if (doublingsLeft > LONG_DOUBLINGS) {
            return doublingsLeft > FAR_DOUBLINGS ? SEARCH_WITHOUT_PROOF : SEARCH_BEFORE_LONG_PROOF;
        }
        boolean isStalled = searchWork < SHORT_ATTEMPT
                && proof.work() > STALLED_GROWTH * Math.max(LEAST_STALLED_WORK, proofWorkAtLastRise);
        return isStalled || searchWork < 2 * searchWorkAtLastCut ? SEARCH_WHILE_IMPROVING : SEARCH_OTHERWISE;
    }

    private void weighProvers() {
        Runner leader = leader();
        int followers = -1;
        long steadyBound = 0;
        for (Runner prover : provers) {
            followers += prover.isSteady ? 1 : 0;
            steadyBound = Math.max(steadyBound, prover.isSteady ? prover.bound() : 0);
        }
        for (Runner prover : provers) {
            if (leader == null || prover == leader) {
                prover.share = 1;
            } else {
                prover.share = prover.isSteady ? FOLLOWERS / followers : odds(prover, steadyBound);
            }
        }
    }

    private @Nullable Runner leader() {
        Runner starter = null;
        for (Runner prover : provers) {
            starter = starter == null && prover.isSteady && prover.isStarting() ? prover : starter;
        }
        Runner leader = null;
        double highest = Double.NEGATIVE_INFINITY;
        for (Runner prover : provers) {
            if (prover == starter || (prover.isSteady && !prover.isStarting())) {
                boolean starterIsAhead = starter != null && starter != prover && starter.work() > prover.work();
                double promise = starterIsAhead ? (double) prover.bound() : promise(prover);
                leader = promise > highest ? prover : leader;
                highest = Math.max(highest, promise);
            }
        }
        return leader;
    }

    private double promise(Runner prover) {
        double doublings = Math.log1p(proof.work() / (prover.work() + 1.0)) / Math.log(2);
        return prover.bound() + doublings * prover.pace();
    }

    private double odds(Runner unsteady, long steadyBound) {
        double gap = (double) Math.max(1, knownWeight - unsteady.bound());
        double odds = Math.pow((knownWeight - steadyBound) / gap, 3);

        return Math.max(1 / MAX_ODDS, Math.min(gap > STALLED_DOUBLINGS * unsteady.pace() ? 1 : MAX_ODDS, odds));
    }

    /** Until one has found a cut, the one that joined first leads. */
    private void weighSearches() {
        Runner leader = null;
        for (Runner search : searches) {
            if (leader == null
                    || search.lastCutWeight < leader.lastCutWeight
                    || (search.lastCutWeight == leader.lastCutWeight && search.delay < leader.delay)) {
                leader = search;
            }
        }
        for (Runner search : searches) {
            search.share = search == leader ? SEARCH_LEAD : 1;
        }
    }
}
