package org.labelcut.api.internal.proof;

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
import org.labelcut.api.Certificate;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.LabelWeights;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.Problem;
import org.labelcut.api.internal.Decimals;

/** The arithmetic and the graph look-ups behind {@link Certificate#provedBound}. For one thread. */
public final class PathsCheck {
    private final LabeledGraph graph;
    private final LabelWeights weights;
    private final Nodes nodes;
    private final int[] sources;
    private final int[] targets;
    private final Map<Integer, BigDecimal> loads = new HashMap<>();
    private BigDecimal total = BigDecimal.ZERO;
    private long count;

    public PathsCheck(Problem problem) {
        graph = problem.graph();
        weights = problem.weights();
        nodes = new Nodes(weights);
        sources = problem.sources();
        targets = problem.targets();
    }

    /** Throws {@link InvalidInputException} if the path is not one of this problem's, or its amount is negative. */
    public void add(Certificate.WeightedPath path) {
        count++;
        try {
            check(path).forEach(label -> loads.merge(label, path.amount(), BigDecimal::add));
        } catch (InvalidInputException flaw) {
            throw new InvalidInputException(
                    "path " + count + " of the certificate is wrong: " + flaw.getMessage(), flaw);
        }
        total = total.add(path.amount());
    }

    /** What the paths so far prove. */
    public BigDecimal provedBound() {
        BigDecimal bound = total;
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
                .map(name -> graph.findLabel(name).orElseThrow(() -> unknown("label", name)))
                .filter(weights::isCuttable)
                .collect(Collectors.toSet());
        int[] vertices = path.vertices().stream()
                .mapToInt(name -> graph.findVertex(name).orElseThrow(() -> unknown("vertex", name)))
                .toArray();
        if (vertices.length < 2
                || Arrays.binarySearch(sources, vertices[0]) < 0
                || Arrays.binarySearch(targets, vertices[vertices.length - 1]) < 0) {
            throw new InvalidInputException("it does not lead from a source to a target");
        }
        IntPredicate stands = label -> weights.isForbidden(label) || labels.contains(label);
        for (int i = 1; i < vertices.length; i++) {
            int from = vertices[i - 1];
            int to = vertices[i];
            if (graph.isAnd(to)) {
                throw new InvalidInputException("it enters the AND vertex '" + graph.vertexName(to) + "'");
            }
            if (!nodes.vertexStands(from, stands)
                    || !nodes.followsFrom(nodes.exit(from), nodes.entry(to), stands)
                    || !nodes.vertexStands(to, stands)) {
                throw new InvalidInputException("no edge from '" + graph.vertexName(from) + "' to '"
                        + graph.vertexName(to) + "' has only the path's labels");
            }
        }
        return labels;
    }

    private static InvalidInputException unknown(String kind, String name) {
        return new InvalidInputException("the graph has no " + kind + " '" + name + "'");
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
