package org.labelcut.exact.internal.members;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.labelcut.api.SolveOptions;
import org.labelcut.api.spi.BranchingStrategy;
import org.labelcut.api.spi.SolverContext;
import org.labelcut.core.internal.bound.FractionalCut;
import org.labelcut.core.internal.bound.PathAmount;
import org.labelcut.core.internal.flow.FlowModel;
import org.labelcut.core.internal.log.TreeLog;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.race.Lineup;
import org.labelcut.core.internal.race.Member;
import org.labelcut.core.internal.race.Observer;
import org.labelcut.core.internal.race.Prover;
import org.labelcut.core.internal.strategy.PseudocostBranching;
import org.labelcut.exact.internal.bound.RootPacking;
import org.labelcut.exact.internal.bound.WholeLp;

/** Reductions, then a race of all the provers on every thread. */
public final class ExactSolver implements Prover {
    private final Function<SolveOptions, BranchingStrategy> branchingFor;

    /** For the service loader. The wiring then takes a copy that knows the installed strategies. */
    public ExactSolver() {
        this(options -> new PseudocostBranching());
    }

    private ExactSolver(Function<SolveOptions, BranchingStrategy> branchingFor) {
        this.branchingFor = branchingFor;
    }

    @Override
    public Prover withBranching(Function<SolveOptions, BranchingStrategy> choice) {
        return new ExactSolver(choice);
    }

    @Override
    public String id() {
        return "exact";
    }

    @Override
    public String description() {
        return "branch and bound in pure Java, with the path LP, path packing and flows as bounds";
    }

    @Override
    public boolean supportsAndVertices() {
        return true;
    }

    @Override
    public void solve(SolverContext context) {
        new Lineup(members(context.options())).solve(context, Observer.NONE);
    }

    @Override
    public List<PathAmount> packPaths(CompactNetwork network, long knownWeight, BooleanSupplier stop) {
        return RootPacking.find(network, knownWeight, stop);
    }

    @Override
    public List<Member> members(SolveOptions options) {
        BranchingStrategy branching = branchingFor.apply(options);

        return List.of(
                new FlowMember(),
                new BorderMember(),
                new CoreMember(),
                new LagrangianMember(),
                new LpMember(branching),
                new PackingMember(branching));
    }

    @Override
    public void boundByFlow(SolverContext context, FlowModel model, TreeLog log) {
        FlowMember.boundRoot(context, model, log);
    }

    @Override
    public FractionalCut solveLp(
            SolverContext context, long typicalWeight, boolean countsLabelsOnce, BooleanSupplier stop) {
        return WholeLp.solve(context, typicalWeight, countsLabelsOnce, stop);
    }
}
