package org.labelcut.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.PlanProblem;
import org.labelcut.api.Problem;
import org.labelcut.api.internal.GraphWalk;
import org.labelcut.io.GraphFile;
import org.labelcut.io.GraphFiles;
import org.labelcut.io.ReadOptions;

/**
 * A row of a table of plans, which is tab-separated with a header.
 *
 * @param input as for a {@link Case}, whose sources are then the vertices that s leads to; or a file that names its own terminals
 * @param weighted false to weigh each label 1
 */
record PlanCase(String name, String input, boolean weighted, long budget) {
    private static final List<String> COLUMNS = List.of("name", "input", "weights", "budget");

    /** Null stands for the built-in table. */
    static List<PlanCase> read(@Nullable Path table) throws IOException {
        try (InputStream bytes = table == null
                ? Objects.requireNonNull(PlanCase.class.getResourceAsStream("plans.tsv"))
                : Files.newInputStream(table)) {
            List<List<String>> rows = new String(bytes.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .map(line -> List.of(line.split("\t", -1)))
                    .toList();
            List<String> header = rows.isEmpty() ? List.of() : rows.get(0);
            if (!header.containsAll(COLUMNS) || rows.stream().anyMatch(row -> row.size() != header.size())) {
                throw new InvalidInputException(
                        table + ": every row needs the tab-separated columns " + String.join(", ", COLUMNS));
            }
            return rows.stream()
                    .skip(1)
                    .map(row -> COLUMNS.stream()
                            .map(column -> row.get(header.indexOf(column)).strip())
                            .toList())
                    .map(cells -> new PlanCase(
                            cells.get(0), cells.get(1), cells.get(2).equals("yes"), Long.parseLong(cells.get(3))))
                    .toList();
        }
    }

    PlanProblem load(List<Path> folders) {
        Problem.Builder problem = folders.stream()
                .map(folder -> folder.resolve(input))
                .filter(Files::exists)
                .findFirst()
                .map(PlanCase::withOwnTerminals)
                .orElseGet(() -> withSourcesAfterS(new Case(name, "plan", "directed", "s", "t", input).load(folders)));
        if (problem.build().graph().hasAndVertices()) {
            throw new InvalidInputException(name + ": the peers for plans do not know AND vertices");
        }
        return PlanProblem.builder(problem.build()).budget(budget).build();
    }

    private static Problem.Builder withOwnTerminals(Path path) {
        GraphFile file = GraphFiles.read(path, ReadOptions.defaults());
        Problem.Builder problem = Problem.builder(file.graph()).weights(file.weights());
        file.sources().forEach(problem::source);
        file.targets().forEach(problem::target);
        return problem;
    }

    private Problem.Builder withSourcesAfterS(Problem whole) {
        LabeledGraph graph = whole.graph();
        Problem.Builder problem = Problem.builder(graph);
        GraphWalk walk = new GraphWalk(graph);
        int start = whole.sources()[0];
        walk.edgesOutOf(start).forEach(edge -> problem.source(graph.vertexName(walk.otherEnd(edge, start))));
        whole.targetNames().forEach(problem::target);
        return weighted ? problem.weights(whole.weights()) : problem;
    }
}
