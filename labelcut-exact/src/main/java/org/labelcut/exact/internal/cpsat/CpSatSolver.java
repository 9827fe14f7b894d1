package org.labelcut.exact.internal.cpsat;

import org.jspecify.annotations.Nullable;
import org.labelcut.api.PluginException;
import org.labelcut.api.spi.Solver;
import org.labelcut.api.spi.SolverContext;
import org.labelcut.core.internal.context.RoundingRecord;
import org.labelcut.core.internal.plugin.BuiltIn;
import org.labelcut.core.internal.reduce.Presolve;

/** Reductions, then CP-SAT on the compact model. This class names no OR-Tools type, so listing it loads nothing. */
public final class CpSatSolver implements Solver, BuiltIn {
    @Override
    public String id() {
        return "cp-sat";
    }

    @Override
    public String description() {
        return "the compact integer model on OR-Tools CP-SAT" + (hasOrTools() ? "" : ", which is not installed");
    }

    @Override
    public boolean supportsAndVertices() {
        return true;
    }

    @Override
    public void solve(SolverContext context) {
        Presolve.run(context).ifPresent(reduced -> {
            loadOrTools();
            CompactModel model = new CompactModel(reduced);
            if (model.roundsWeights() && context instanceof RoundingRecord result) {
                result.recordRounding();
            }
            model.solve();
        });
    }

    private static boolean hasOrTools() {
        return CpSatSolver.class.getClassLoader().getResource("com/google/ortools/Loader.class") != null;
    }

    private static void loadOrTools() {
        if (!hasOrTools()) {
            throw unavailable(
                    "needs OR-Tools, which is not installed. Use the full archive, or the Maven dependency"
                            + " com.google.ortools:ortools-java",
                    null);
        }
        try {
            NativeLibrary.load();
        } catch (PluginException explained) {
            throw explained;
        } catch (LinkageError | RuntimeException failure) {
            throw unavailable("cannot load OR-Tools on this system (" + failure + ")", failure);
        }
    }

    static PluginException unavailable(String why, @Nullable Throwable cause) {
        String message = "the solver 'cp-sat' " + why + ". The solvers 'auto' and 'exact' need no native library";
        return cause == null ? new PluginException(message) : new PluginException(message, cause);
    }
}
