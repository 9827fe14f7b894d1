package org.labelcut.api;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.labelcut.api.internal.GraphWalk;

/** The arithmetic and the graph look-ups behind {@link Certificate#provedBound}. For one thread. */
final class CertificateCheck {
    private final LabeledGraph graph;
    private final LabelWeights weights;
    private final GraphWalk walk;
    private final int[] sources;
    private final int[] targets;

    CertificateCheck(Problem problem) {
        graph = problem.graph();
        weights = problem.weights();
        walk = new GraphWalk(graph);
        sources = problem.sources();
        targets = problem.targets();
    }

    BigDecimal provedBound(List<Certificate.WeightedPath> paths) {
        BigDecimal bound = BigDecimal.ZERO;
        Map<Integer, BigDecimal> loads = new HashMap<>();
        for (int index = 0; index < paths.size(); index++) {
            Certificate.WeightedPath path = paths.get(index);
            try {
                check(path).forEach(label -> loads.merge(label, path.amount(), BigDecimal::add));
            } catch (InvalidInputException flaw) {
                throw new InvalidInputException(
                        "path " + (index + 1) + " of the certificate is wrong: " + flaw.getMessage(), flaw);
            }
            bound = bound.add(path.amount());
        }
        for (Map.Entry<Integer, BigDecimal> load : loads.entrySet()) {
            bound = bound.subtract(
                    load.getValue().subtract(weights.weight(load.getKey())).max(BigDecimal.ZERO));
        }
        BigDecimal step = commonDivisor();
        return bound.signum() <= 0 || step.signum() == 0
                ? BigDecimal.ZERO
                : Decimals.canonical(bound.divide(step, 0, RoundingMode.CEILING).multiply(step));
    }

    /** Returns the path's labels that a cut may hold. */
    private Set<Integer> check(Certificate.WeightedPath path) {
        if (path.amount().signum() < 0 || Decimals.isTooLong(path.amount(), 2 * Decimals.MAX_DIGITS)) {
            throw new InvalidInputException("its amount is negative or has too many digits");
        }
        Set<Integer> labels = path.labels().stream()
                .map(graph::requireLabel)
                .filter(weights::isCuttable)
                .collect(Collectors.toSet());
        int[] vertices = path.vertices().stream().mapToInt(graph::requireVertex).toArray();
        if (vertices.length < 2
                || Arrays.binarySearch(sources, vertices[0]) < 0
                || Arrays.binarySearch(targets, vertices[vertices.length - 1]) < 0) {
            throw new InvalidInputException("it does not lead from a source to a target");
        }
        IntPredicate closesUnlisted = label -> !weights.isForbidden(label) && !labels.contains(label);
        for (int i = 1; i < vertices.length; i++) {
            int from = vertices[i - 1];
            int to = vertices[i];
            if (graph.isAnd(to)) {
                throw new InvalidInputException("it enters the AND vertex '" + graph.vertexName(to) + "'");
            }
            if (walk.edgesOutOf(from)
                    .noneMatch(edge ->
                            walk.otherEnd(edge, from) == to && !GraphWalk.anyLabel(graph, edge, closesUnlisted))) {
                throw new InvalidInputException("no edge from '" + graph.vertexName(from) + "' to '"
                        + graph.vertexName(to) + "' has only the path's labels");
            }
        }
        return labels;
    }

    /** Every cut weighs a whole multiple of this. */
    private BigDecimal commonDivisor() {
        List<BigDecimal> cuttable = IntStream.range(0, graph.labelCount())
                .filter(weights::isCuttable)
                .mapToObj(weights::weight)
                .toList();
        int scale = cuttable.stream().mapToInt(BigDecimal::scale).max().orElse(0);
        return new BigDecimal(
                cuttable.stream()
                        .map(weight -> weight.setScale(scale).unscaledValue())
                        .reduce(BigInteger.ZERO, BigInteger::gcd),
                scale);
    }
}
