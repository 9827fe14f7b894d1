package org.labelcut.weighted.internal.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.labelcut.api.Certificate;
import org.labelcut.api.Cut;
import org.labelcut.api.Problem;
import org.labelcut.api.SolveOptions;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.network.EncodedProblem;
import org.labelcut.core.internal.run.Prover;
import org.labelcut.core.internal.run.StopSignal;
import org.labelcut.core.internal.search.CutMinimizer;
import org.labelcut.core.internal.search.PathAmount;
import org.labelcut.core.internal.search.PathFinder;
import org.labelcut.core.internal.search.ResidualView;

/** Finds a packing of paths on the unreduced problem, and spells its paths out in the user's names. */
public final class Certifier {
    private static final MathContext AMOUNT_DIGITS = new MathContext(15, RoundingMode.DOWN);

    private Certifier() {}

    /** With no prover the packing is greedy. */
    public static Certificate certify(Problem problem, SolveOptions options, Optional<Prover> prover) {
        StopSignal signal = new StopSignal(options);
        EncodedProblem whole = EncodedProblem.of(problem);
        ResidualView view = new ResidualView(whole.network());
        view.removeAll();
        if (new PathFinder(whole.network()).isConnected(view)) {
            return Certificate.of(List.of());
        }
        CompactNetwork network = whole.network();
        List<PathAmount> packing = PathAmount.greedyPacking(network, signal::isRaised);
        if (prover.isPresent() && PathAmount.total(packing) > 0) {
            int[] cut = new CutMinimizer(network, view)
                    .minimize(IntStream.range(0, network.labelCount()).toArray());
            List<PathAmount> fractional = prover.get().packPaths(network, network.weightOf(cut), signal::isRaised);
            packing = PathAmount.total(fractional) > PathAmount.total(packing) ? fractional : packing;
        }
        PathFinder paths = new PathFinder(network);
        view.removeAll();
        List<Certificate.WeightedPath> spelled = new ArrayList<>();
        for (PathAmount path : packing) {
            // Any path that has only these labels serves as well as the one that the packing meant.
            path.labels().forEach(view::restore);
            if (path.amount() > 0 && paths.isConnected(view)) {
                BigDecimal amount = new BigDecimal(path.amount(), AMOUNT_DIGITS)
                        .multiply(whole.trueBound(1))
                        .stripTrailingZeros();
                spelled.add(Certificate.WeightedPath.of(
                        amount,
                        whole.vertexNames(paths.path().toIntArray()),
                        Cut.of(whole.describe(path.labels().toIntArray())).names()));
            }
            path.labels().forEach(view::remove);
        }
        return Certificate.of(spelled);
    }
}
