package org.example.app;

import com.google.inject.Guice;
import com.google.inject.Injector;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.Objects;
import org.example.planner.Planner;
import org.labelcut.api.LabelCut;
import org.labelcut.api.Problem;
import org.labelcut.api.SolveOptions;
import org.labelcut.api.spi.CutContext;
import org.labelcut.api.spi.CutSelectionStrategy;
import org.labelcut.weighted.LabelCutModule;

/** Rebinds stage two, and leaves the other strategies as they are. */
public final class App {
    private App() {}

    public static void main(String[] arguments) {
        Problem problem = Planner.printCheapestCut();

        Injector injector = Guice.createInjector(
                new LabelCutModule(),
                binder -> LabelCutModule.defaultCutStrategy(binder).to(AnnouncedCut.class));
        LabelCut labelCut = injector.getInstance(LabelCut.class);
        SolveOptions options = SolveOptions.builder().solver("weighted").build();
        System.out.println(labelCut.solve(problem, options));
    }

    /** Guice creates it, so it can have dependencies: here, a built-in strategy. */
    static final class AnnouncedCut implements CutSelectionStrategy {
        private final CutSelectionStrategy minimumCut;

        @Inject
        AnnouncedCut(Map<String, CutSelectionStrategy> installed) {
            minimumCut = Objects.requireNonNull(installed.get("min-cut"));
        }

        @Override
        public String id() {
            return "announced";
        }

        @Override
        public String description() {
            return "a minimum cut that says when it runs";
        }

        @Override
        public void selectCut(CutContext context) {
            System.out.println("stage two is the application's");
            minimumCut.selectCut(context);
        }
    }
}
