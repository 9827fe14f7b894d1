package org.labelcut.weighted.internal.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.labelcut.api.Certificate;
import org.labelcut.api.Cut;
import org.labelcut.api.LabelWeights;
import org.labelcut.api.Problem;
import org.labelcut.api.SolveOptions;
import org.labelcut.core.internal.bound.PathAmount;
import org.labelcut.core.internal.encoding.EncodedProblem;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.network.Pacer;
import org.labelcut.core.internal.plugin.Prover;
import org.labelcut.core.internal.run.StopSignal;
import org.labelcut.core.internal.search.CutMinimizer;
import org.labelcut.core.internal.search.PathFinder;
import org.labelcut.core.internal.search.ResidualView;

/** Finds a packing of paths on the unreduced problem, and spells its paths out in the user's names. */
public final class Certifier {
    private static final MathContext AMOUNT_DIGITS = new MathContext(15, RoundingMode.DOWN);

    /** The search for paths stops when the time limit divided by this is left, for naming their vertices and labels. */
    private static final int PARTS_OF_TIME = 10;

    private Certifier() {}

    /** With no prover the packing is greedy. */
    public static Certificate certify(Problem problem, SolveOptions options, Optional<Prover> prover) {
        StopSignal signal = new StopSignal(options);
        Pacer pacer = Pacer.withGrace(signal::isRaised);
        Duration reserve = signal.remaining().dividedBy(PARTS_OF_TIME);
        BooleanSupplier stopPacking =
                () -> signal.isRaised() || signal.remaining().compareTo(reserve) < 0;
        return Certificate.of(Pacer.attemptToGet(() -> encode(problem, pacer))
                .flatMap(encoded -> encoded)
                .map(whole -> spell(whole, pack(whole.network(), prover, stopPacking), pacer))
                .orElse(List.of()));
    }

    /** Nothing if the problem has no path or no cut. */
    private static Optional<EncodedProblem> encode(Problem problem, Pacer pacer) {
        EncodedProblem whole = EncodedProblem.of(problem, pacer);
        PathFinder paths = new PathFinder(whole.network(), pacer);
        ResidualView view = new ResidualView(whole.network());
        boolean connected = paths.isConnected(view);
        view.removeAll();
        if (!connected || paths.isConnected(view)) {
            return Optional.empty();
        }
        return Optional.of(
                whole.isRounded() ? EncodedProblem.of(capped(problem, whole.lightCutWeight(pacer)), pacer) : whole);
    }

    /**
     * Lowers each weight to at most that of a known cut, so that a huge one does not force rounding. Paths that fit the
     * lowered weights fit the true ones, and no packing puts more through one label than a cut weighs.
     */
    private static Problem capped(Problem problem, BigDecimal cutWeight) {
        LabelWeights weights = problem.weights();
        LabelWeights.Builder capped = weights.toBuilder();
        IntStream.range(0, problem.graph().labelCount())
                .filter(weights::isCuttable)
                .filter(label -> weights.weight(label).compareTo(cutWeight) > 0)
                .forEach(label -> capped.weight(problem.graph().labelName(label), cutWeight));
        return problem.toBuilder().weights(capped.build()).build();
    }

    private static List<PathAmount> pack(CompactNetwork network, Optional<Prover> prover, BooleanSupplier stop) {
        List<PathAmount> packing = PathAmount.greedyPacking(network, stop);
        if (prover.isEmpty() || PathAmount.total(packing) == 0 || stop.getAsBoolean()) {
            return packing;
        }
        int[] cut = new CutMinimizer(network, new ResidualView(network), new Pacer(stop))
                .minimizeUntilStopped(IntStream.range(0, network.labelCount()).toArray());
        List<PathAmount> fractional = prover.get().packPaths(network, network.weightOf(cut), stop);
        return PathAmount.total(fractional) > PathAmount.total(packing) ? fractional : packing;
    }

    /** Any part of a packing is a packing, so the pacer may cut the list short. */
    private static List<Certificate.WeightedPath> spell(EncodedProblem whole, List<PathAmount> packing, Pacer pacer) {
        PathFinder paths = new PathFinder(whole.network(), pacer);
        ResidualView view = new ResidualView(whole.network());
        view.removeAll();
        List<Certificate.WeightedPath> spelled = new ArrayList<>();
        Pacer.attempt(() -> packing.forEach(path -> {
            // Any path that has only these labels serves as well as the one that the packing meant.
            path.labels().forEach(view::restore);
            if (path.amount() > 0 && paths.isConnected(view) && !whole.entersAndVertex(paths.path())) {
                spelled.add(spell(whole, path, paths.path().toIntArray()));
            }
            path.labels().forEach(view::remove);
        }));
        return spelled;
    }

    private static Certificate.WeightedPath spell(EncodedProblem whole, PathAmount path, int[] arcs) {
        return Certificate.WeightedPath.of(
                new BigDecimal(path.amount(), AMOUNT_DIGITS)
                        .multiply(whole.trueBound(1))
                        .stripTrailingZeros(),
                whole.vertexNames(arcs),
                Cut.of(whole.describe(path.labels().toIntArray())).names());
    }
}
