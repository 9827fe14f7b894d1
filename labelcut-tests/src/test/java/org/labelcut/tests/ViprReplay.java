package org.labelcut.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Follows a VIPR file by that format's specification, for a model in which every variable is whole. */
final class ViprReplay {
    private record Ratio(BigInteger top, BigInteger bottom) {
        static final Ratio ZERO = parse("0");

        static Ratio parse(String text) {
            String[] parts = (text + "/1").split("/", -1);
            return reduced(new BigInteger(parts[0]), new BigInteger(parts[1]));
        }

        static Ratio reduced(BigInteger top, BigInteger bottom) {
            return new Ratio(top.divide(top.gcd(bottom)), bottom.divide(top.gcd(bottom)));
        }

        Ratio plus(Ratio other) {
            return reduced(top.multiply(other.bottom).add(other.top.multiply(bottom)), bottom.multiply(other.bottom));
        }

        Ratio times(Ratio other) {
            return reduced(top.multiply(other.top), bottom.multiply(other.bottom));
        }

        Ratio negated() {
            return new Ratio(top.negate(), bottom);
        }

        boolean isAtLeast(Ratio other) {
            return plus(other.negated()).top.signum() >= 0;
        }

        Ratio ceiling() {
            return new Ratio(top.add(top.negate().mod(bottom)).divide(bottom), BigInteger.ONE);
        }
    }

    /** Terms ≥ side. One that was written with ≤ is negated, and has the sign -1. */
    private record Constraint(Map<Integer, Ratio> terms, Ratio side, int sign, Set<Integer> assumptions) {
        boolean implies(Constraint other) {
            return (terms.isEmpty() && side.top.signum() > 0)
                    || (terms.equals(other.terms) && side.isAtLeast(other.side));
        }

        boolean isWhole() {
            return terms.values().stream().allMatch(value -> value.bottom.equals(BigInteger.ONE));
        }
    }

    private final Iterator<String> words;
    private final List<Constraint> constraints = new ArrayList<>();
    private Map<Integer, Ratio> objective = Map.of();

    private ViprReplay(String text) {
        words = Arrays.asList(
                        text.substring(text.indexOf("\nOBJ min") + 8).strip().split("\\s+"))
                .iterator();
    }

    static void assertProves(String text, BigDecimal optimum) {
        ViprReplay replay = new ViprReplay(text);
        Ratio wanted = Ratio.reduced(optimum.movePointRight(9).toBigIntegerExact(), BigInteger.TEN.pow(9));
        replay.objective = replay.terms();
        int count = replay.countAfter("CON");
        replay.words.next();
        while (replay.constraints.size() < count) {
            replay.constraints.add(replay.constraint());
        }
        List<String> range =
                List.of(replay.words.next(), replay.words.next(), replay.words.next(), replay.words.next());
        assertThat(range.subList(2, 4)).map(Ratio::parse).containsOnly(wanted);
        assertThat(replay.countAfter("SOL")).isOne();
        replay.words.next();
        Map<Integer, Ratio> solution = replay.terms();
        assertThat(valueOf(replay.objective, solution)).isEqualTo(wanted);
        assertThat(replay.constraints)
                .allMatch(row -> valueOf(row.terms(), solution).isAtLeast(row.side()));
        for (int left = replay.countAfter("DER"); left > 0; left--) {
            replay.derive();
        }
        Constraint last = replay.constraints.get(replay.constraints.size() - 1);
        assertThat(last).isEqualTo(new Constraint(replay.objective, wanted, 1, Set.of()));
        assertThat(replay.words.hasNext()).isFalse();
    }

    private static Ratio valueOf(Map<Integer, Ratio> terms, Map<Integer, Ratio> solution) {
        return terms.entrySet().stream()
                .map(term -> term.getValue().times(solution.getOrDefault(term.getKey(), Ratio.ZERO)))
                .reduce(Ratio.ZERO, Ratio::plus);
    }

    private int countAfter(String section) {
        assertThat(words.next()).isEqualTo(section);
        return number();
    }

    private int number() {
        return Integer.parseInt(words.next());
    }

    private Map<Integer, Ratio> terms() {
        String count = words.next();
        Map<Integer, Ratio> terms = new HashMap<>(count.equals("OBJ") ? objective : Map.of());
        for (int left = count.equals("OBJ") ? 0 : Integer.parseInt(count); left > 0; left--) {
            assertThat(terms.put(number(), Ratio.parse(words.next()))).isNull();
        }
        return terms;
    }

    private Constraint constraint() {
        words.next();
        Ratio sign = Ratio.parse(words.next().equals("G") ? "1" : "-1");
        Ratio side = Ratio.parse(words.next()).times(sign);
        Map<Integer, Ratio> terms = terms();
        terms.replaceAll((variable, value) -> value.times(sign));
        return new Constraint(terms, side, sign.top.signum(), new HashSet<>());
    }

    private void derive() {
        Constraint claim = constraint();
        words.next();
        String reason = words.next();
        switch (reason) {
            case "asm" -> claim.assumptions().add(constraints.size());
            case "uns" -> unsplit(claim);
            default -> combine(claim, reason.equals("rnd"));
        }
        assertThat(List.of(words.next(), words.next())).containsExactly("}", "-1");
        constraints.add(claim);
    }

    private void combine(Constraint claim, boolean rounds) {
        Map<Integer, Ratio> sum = new HashMap<>();
        Ratio side = Ratio.ZERO;
        for (Map.Entry<Integer, Ratio> multiplier : terms().entrySet()) {
            Constraint used = constraints.get(multiplier.getKey());
            Ratio factor = used.sign() == claim.sign()
                    ? multiplier.getValue()
                    : multiplier.getValue().negated();
            assertThat(factor.top.signum()).isPositive();
            used.terms().forEach((variable, value) -> sum.merge(variable, value.times(factor), Ratio::plus));
            side = side.plus(used.side().times(factor));
            claim.assumptions().addAll(used.assumptions());
        }
        sum.values().removeIf(Ratio.ZERO::equals);
        Constraint derived = new Constraint(sum, rounds ? side.ceiling() : side, claim.sign(), Set.of());
        assertThat(derived.implies(claim) && (derived.isWhole() || !rounds)).isTrue();
    }

    private void unsplit(Constraint claim) {
        List<Constraint> cases = new ArrayList<>();
        while (cases.size() < 2) {
            Constraint conclusion = constraints.get(number());
            int assumption = number();
            assertThat(conclusion.implies(claim)).isTrue();
            conclusion.assumptions().stream()
                    .filter(other -> other != assumption)
                    .forEach(claim.assumptions()::add);
            cases.add(constraints.get(assumption));
        }
        Map<Integer, Ratio> opposite = new HashMap<>(cases.get(1).terms());
        opposite.replaceAll((variable, value) -> value.negated());
        assertThat(cases.get(0).terms()).isEqualTo(opposite);
        assertThat(cases).allMatch(Constraint::isWhole);
        assertThat(cases.get(0).side().plus(cases.get(1).side())).isEqualTo(Ratio.parse("1"));
    }
}
