package org.labelcut.weighted.internal.harden;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.HardenProblem;
import org.labelcut.api.Hardening;
import org.labelcut.api.Result;
import org.labelcut.api.SolveOptions;
import org.labelcut.api.Status;
import org.labelcut.api.StopReason;
import org.labelcut.api.spi.Solver;
import org.labelcut.weighted.internal.analysis.Subsolver;
import org.labelcut.weighted.internal.harden.Findings.Claim;

/**
 * One search from a question to a hardening. Every question comes down to <i>claims</i> that no plan within some budget reaches
 * some weight, and a {@link Probe} either proves a claim or finds such a plan. For a budget, the claim is the weight just above
 * the best plan's; for a goal, the cost just below. Where a probe runs out of work, easier claims give a bound, and it is tried
 * again with twice as much. All weights and costs in claims are multiples of their steps. For one thread.
 */
public final class HardenSearch {
    private static final long FIRST_ALLOWANCE = 50 * Probe.WORK_OF_A_SOLVE;
    private static final int MOST_HALVINGS = 12;
    private static final BigDecimal TWO = BigDecimal.valueOf(2);

    private final HardenProblem question;
    private final Subsolver subsolver;
    private final Items items;
    private final Attacker attacker;
    private final Random random;
    private final Measure before;
    private final Findings findings;

    /** The budget; with none, the cost of everything. */
    private final BigDecimal limit;

    private final @Nullable BigDecimal goal;

    private HardenSearch(HardenProblem question, SolveOptions options, Solver solver) {
        this.question = question;
        subsolver = new Subsolver(options, solver);
        items = new Items(question);
        attacker = new Attacker(question, items, subsolver);
        random = new Random(options.seed());
        BigDecimal everything = items.cost(items.all());
        limit = multiple(question.budget().orElse(everything).min(everything), items.costStep(), RoundingMode.FLOOR);
        goal = question.goal()
                .map(weight -> multiple(weight, items.weightStep(), RoundingMode.CEILING)
                        .min(items.uncuttable()))
                .orElse(null);
        before = attacker.measure(new BitSet());
        findings = new Findings(items, before);
    }

    public static Hardening solve(HardenProblem question, SolveOptions options, Solver solver) {
        HardenSearch search = new HardenSearch(question, options, solver);
        return search.answer(search.run());
    }

    private static BigDecimal multiple(BigDecimal number, BigDecimal step, RoundingMode rounding) {
        return number.divide(step, 0, rounding).multiply(step);
    }

    /** Returns whether every claim that the answer needs was decided. */
    private boolean run() {
        if (!subsolver.shouldStop()) {
            Measure everything = attacker.measure(items.all());
            findings.add(new Claim(everything.weight().add(items.weightStep()), everything.cost()));
        }
        long allowance = FIRST_ALLOWANCE;
        while (!subsolver.shouldStop()) {
            boolean isAnswered = settle(this::mainClaims, allowance);
            if (!isAnswered) {
                improveBound(allowance / 2);
            }
            if ((!question.wantsCurve() || settle(this::curveClaims, allowance)) && isAnswered) {
                // Among equally good answers a better one is welcome, but not worth a long search.
                settle(() -> claimsAround(findings.best(span(), Findings.BY_WEIGHT)), allowance / 2);
                return true;
            }
            allowance = Math.min(2 * allowance, Long.MAX_VALUE / 4);
        }
        return mainClaims().stream().allMatch(findings::isProved)
                && (!question.wantsCurve() || curveClaims().stream().allMatch(findings::isProved));
    }

    private List<Claim> mainClaims() {
        if (goal == null) {
            return List.of(heavierThan(findings.best(limit, Findings.BY_WEIGHT), limit));
        }
        return List.of(new Claim(
                goal,
                findings.cheapest(goal, Measure::weight)
                        .map(plan -> plan.cost().subtract(items.costStep()))
                        .orElse(limit)));
    }

    private Claim heavierThan(Measure plan, BigDecimal budget) {
        return new Claim(plan.weight().add(items.weightStep()), budget);
    }

    private List<Claim> claimsAround(Measure plan) {
        return List.of(
                heavierThan(plan, span()), new Claim(plan.weight(), plan.cost().subtract(items.costStep())));
    }

    /** The greatest budget that the answer is about. */
    private BigDecimal span() {
        return goal == null
                ? limit
                : findings.cheapest(goal, Measure::weight).map(Measure::cost).orElse(limit);
    }

    /** A curve is proved once no plan beats a stair at the cost just below the next. */
    private List<Claim> curveClaims() {
        List<Measure> stairs = findings.stairs(span(), Findings.BY_WEIGHT);
        return IntStream.range(0, stairs.size())
                .mapToObj(i -> heavierThan(
                        stairs.get(i),
                        i + 1 < stairs.size() ? stairs.get(i + 1).cost().subtract(items.costStep()) : span()))
                .toList();
    }

    /** Probes the claims, which change as plans are found. Returns true once all are proved, and false if some lacked work. */
    private boolean settle(Supplier<List<Claim>> claims, long allowance) {
        Set<Claim> undecided = new HashSet<>();
        while (!subsolver.shouldStop()) {
            Optional<Claim> open = claims.get().stream()
                    .filter(claim -> !findings.isProved(claim) && !undecided.contains(claim))
                    .findFirst();
            if (open.isEmpty()) {
                break;
            }
            if (probe(open.get(), allowance) == Probe.Outcome.UNDECIDED) {
                undecided.add(open.get());
            }
        }
        return claims.get().stream().allMatch(findings::isProved);
    }

    /** Halves the gap between the best plan and the bound, and moves towards the bound where that claim is too hard. */
    private void improveBound(long allowance) {
        Claim hard = mainClaims().get(0);
        for (int halvings = 0, failures = 0;
                halvings < MOST_HALVINGS && failures < 2 && !subsolver.shouldStop();
                halvings++) {
            Claim easier = goal == null ? midwayToWeightBound(hard) : midwayToCostBound(hard);
            if (easier.equals(hard) || findings.isProved(easier)) {
                return;
            }
            Probe.Outcome outcome = probe(easier, allowance);
            if (outcome != Probe.Outcome.REFUTED) {
                failures++;
                hard = outcome == Probe.Outcome.FOUND ? mainClaims().get(0) : easier;
            }
        }
    }

    private Claim midwayToWeightBound(Claim hard) {
        BigDecimal sum = hard.weight().add(findings.weightBound(limit));
        return new Claim(multiple(sum.divide(TWO), items.weightStep(), RoundingMode.CEILING), limit);
    }

    private Claim midwayToCostBound(Claim hard) {
        BigDecimal sum = hard.budget().add(findings.costBound(hard.weight()));
        return new Claim(hard.weight(), multiple(sum.divide(TWO), items.costStep(), RoundingMode.FLOOR));
    }

    private Probe.Outcome probe(Claim claim, long allowance) {
        List<Measure> measured = new ArrayList<>();
        Probe.Outcome outcome =
                new Probe(items, attacker, claim.weight(), claim.budget(), random, measured::add).run(allowance);
        if (outcome == Probe.Outcome.REFUTED) {
            findings.add(claim);
        }
        measured.stream().max(Findings.BY_WEIGHT).filter(findings::isNew).ifPresent(this::keep);
        report();
        return outcome;
    }

    private void keep(Measure measured) {
        Measure whole = attacker.measure(measured.plan());
        findings.add(withoutNeedlessItems(
                whole,
                whole.weight(),
                smaller -> smaller.proved().compareTo(whole.proved()) >= 0
                        || smaller.result().weightsRounded()));
    }

    /** For a goal, a free item is needless even if it lifts the cut further. */
    private Optional<Measure> cheapestFor(BigDecimal wanted) {
        return findings.cheapest(wanted, Measure::proved)
                .map(plan -> withoutNeedlessItems(
                        plan, wanted, smaller -> smaller.proved().compareTo(wanted) >= 0));
    }

    /** Drops the items, dearest first, without which no cut below this weight is found and enough is still proved. */
    private Measure withoutNeedlessItems(Measure whole, BigDecimal weight, Predicate<Measure> isProved) {
        Measure kept = whole;
        List<Integer> dearestFirst = kept.plan().stream()
                .boxed()
                .sorted(Comparator.<Integer, BigDecimal>comparing(items::cost).reversed())
                .toList();
        for (int item : dearestFirst) {
            BitSet rest = (BitSet) kept.plan().clone();
            rest.clear(item);
            if (!subsolver.shouldStop() && !attacker.isKnownBelow(rest, weight)) {
                Measure smaller = attacker.measure(rest, weight);
                kept = smaller.weight().compareTo(weight) >= 0 && isProved.test(smaller) ? smaller : kept;
            }
        }
        return kept;
    }

    private void report() {
        if (goal == null) {
            BigDecimal bound = findings.weightBound(limit);
            BigDecimal achieved = findings.best(limit, Findings.BY_PROOF).proved();
            if (achieved.compareTo(items.uncuttable()) < 0) {
                subsolver.report(bound.compareTo(items.uncuttable()) < 0 ? bound : null, achieved);
            }
        } else {
            subsolver.report(
                    findings.cheapest(goal, Measure::proved).map(Measure::cost).orElse(null), findings.costBound(goal));
        }
    }

    private Hardening answer(boolean finished) {
        Measure strongest = findings.best(limit, Findings.BY_PROOF);
        Measure plan = goal == null ? strongest : cheapestFor(goal).orElse(strongest);
        BigDecimal budget = goal == null ? limit : plan.cost();
        Hardening.Builder answer = describe(plan, budget);
        if (goal != null) {
            answer.status(statusFor(goal, plan)).costBound(findings.costBound(goal));
        }
        if (question.wantsCurve()) {
            List<Hardening> curve = findings.stairs(budget, Findings.BY_PROOF).stream()
                    .map(stair -> describe(stair, stair.cost()).build())
                    .toList();
            answer.curve(
                    curve,
                    curveClaims().stream().allMatch(findings::isProved)
                            && curve.stream().allMatch(stair -> stair.status() == Status.OPTIMAL));
        }
        Result ending = subsolver.result(finished).build();
        boolean solveWasStopped = finished && plan.result().stopReason().equals(StopReason.TIME_LIMIT);
        return answer.stopReason(solveWasStopped ? StopReason.TIME_LIMIT : ending.stopReason())
                .solveTime(ending.solveTime())
                .build();
    }

    private Status statusFor(BigDecimal wanted, Measure plan) {
        if (plan.proved().compareTo(wanted) < 0) {
            return findings.isProved(new Claim(wanted, limit)) ? Status.INFEASIBLE : Status.UNKNOWN;
        }
        return findings.costBound(wanted).compareTo(plan.cost()) >= 0 ? Status.OPTIMAL : Status.FEASIBLE;
    }

    private Hardening.Builder describe(Measure plan, BigDecimal budget) {
        BigDecimal bound = findings.weightBound(budget);
        Hardening.Builder answer = Hardening.builder(plan.weakest(), plan.result())
                .status(plan.proved().compareTo(bound) >= 0 ? Status.OPTIMAL : Status.FEASIBLE)
                .items(items.names(plan.plan()), plan.cost())
                .before(before.result())
                .costBound(findings.costBound(plan.weight()).min(plan.cost()));
        return bound.compareTo(items.uncuttable()) < 0 ? answer.weightBound(bound) : answer;
    }
}
