package org.labelcut.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.labelcut.io.Reading.edges;
import static org.labelcut.io.Reading.read;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.internal.testing.RandomProblems;

class RoundTripAndMutationTest {
    private static final List<String> AWKWARD = List.of(
            "NA",
            "007",
            "1e3",
            "a,b",
            "a;b",
            "a|b",
            "|",
            "say \"hi\"",
            "\"q\"",
            "two\nlines",
            "a\tb",
            "<b>&amp;",
            "é漢😀",
            "C:\\",
            "=1+1",
            "#x",
            "source",
            "Vertex");

    /** Graph i has edges between numbered vertices with one numbered label each, which every format can hold. */
    private record Plain(int vertices, List<int[]> edges) {
        static Plain random(long seed) {
            SplittableRandom random = new SplittableRandom(seed);
            int vertices = 3 + random.nextInt(6);
            List<int[]> edges = new ArrayList<>();
            for (int tail = 0; tail < vertices; tail++) {
                for (int head = tail + 1; head < vertices; head++) {
                    if (edges.isEmpty() || random.nextBoolean()) {
                        edges.add(new int[] {tail, head, random.nextInt(5)});
                    }
                }
            }
            return new Plain(vertices, edges);
        }

        String eachEdge(String pattern, int base) {
            return edges.stream()
                    .map(edge -> String.format(Locale.ROOT, pattern, edge[0] + base, edge[1] + base, edge[2]))
                    .collect(Collectors.joining());
        }

        String eachVertex(String pattern) {
            return IntStream.range(0, vertices)
                    .mapToObj(vertex -> String.format(Locale.ROOT, pattern, vertex))
                    .collect(Collectors.joining());
        }

        String matrix() {
            StringBuilder text = new StringBuilder(vertices + " 5\n");
            for (int tail = 0; tail < vertices - 1; tail++) {
                int[] row = new int[vertices];
                Arrays.fill(row, 5);
                for (int[] edge : edges) {
                    row[edge[1]] = edge[0] == tail ? edge[2] : row[edge[1]];
                }
                Arrays.stream(row, tail + 1, vertices)
                        .forEach(label -> text.append(label).append(' '));
                text.append('\n');
            }
            return text.toString();
        }

        String as(String format) throws IOException {
            return switch (format) {
                case "gml" ->
                    "graph [\n" + eachVertex("node [ id %d ]\n")
                            + eachEdge("edge [ source %d target %d label \"%d\" ]\n", 0) + "]";
                case "dot" -> "graph {\n" + eachEdge("%d -- \"%d\" [label=%d];\n", 0) + "}";
                case "lgf" ->
                    "@nodes\nlabel\n" + eachVertex("%d\n") + "@edges\nlabel\n" + eachEdge("%d %d \"%d\"\n", 0);
                case "dimacs" ->
                    "p max " + vertices + " " + edges.size() + "\n"
                            + eachEdge("a %d %d %d\n", 1).strip();
                case "label-matrix" -> matrix().strip();
                case "st-list" -> vertices + " 0 1\n" + eachEdge("%d %d %d\n", 0);
                default -> written(read(as("dot")).graph(), format).strip();
            };
        }
    }

    private static String written(LabeledGraph graph, String format) throws IOException {
        StringWriter text = new StringWriter();
        GraphFiles.write(graph, text, format);
        return text.toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "graphml", "node-link"})
    void whatIsWrittenReadsBackTheSame(String format) throws IOException {
        for (int seed = 0; seed < 300; seed++) {
            LabeledGraph graph = withAwkwardNames(RandomProblems.small(seed).graph(), seed);
            GraphFile back = read(written(graph, format));
            assertThat(back.format()).isEqualTo(format);
            assertThat(edges(back)).isEqualTo(edges(graph));
            assertThat(Reading.vertices(back.graph())).isEqualTo(Reading.vertices(graph));
        }
    }

    private static LabeledGraph withAwkwardNames(LabeledGraph graph, int seed) {
        IntFunction<String> name = number -> AWKWARD.get((number + seed) % AWKWARD.size());
        LabeledGraph.Builder renamed = LabeledGraph.directed();
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            int owner = vertex;
            renamed.vertex(
                    name.apply(vertex),
                    IntStream.range(0, graph.vertexLabelCount(vertex))
                            .mapToObj(i -> name.apply(graph.vertexLabel(owner, i)))
                            .toArray(String[]::new));
        }
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int owner = edge;
            int[] labels = IntStream.range(0, graph.edgeLabelCount(edge))
                    .map(i -> renamed.addLabel(name.apply(graph.edgeLabel(owner, i))))
                    .toArray();
            renamed.numberedEdge(graph.tail(edge), graph.head(edge), graph.isDirected(edge), labels);
        }
        return renamed.build();
    }

    @ParameterizedTest
    @ValueSource(strings = {"gml", "dot", "lgf", "dimacs", "label-matrix", "st-list"})
    void eachParserReadsSeededGraphsWithAnyLineEnds(String format) throws IOException {
        for (int seed = 0; seed < 90; seed++) {
            Plain plain = Plain.random(seed);
            String text =
                    plain.as(format).replace("\n", List.of("\n", "\r\n", "\r").get(seed % 3));
            boolean dimacs = format.equals("dimacs");
            GraphFile file = read(text, dimacs ? ReadOptions.builder().label("capacity") : ReadOptions.builder());
            assertThat(file.format()).isEqualTo(format);
            assertThat(String.join("", edges(file)))
                    .isEqualTo(dimacs ? plain.eachEdge("%d>%d[%d]", 1) : plain.eachEdge("%d-%d[%d]", 0));
        }
    }

    /** The other formats have no end mark and no count, so a cut between two lines cannot be seen. */
    @ParameterizedTest
    @ValueSource(strings = {"gml", "dot", "dimacs", "label-matrix", "graphml", "node-link"})
    void aFileCutShortAnywhereIsAnError(String format) throws IOException {
        for (int seed = 0; seed < 3; seed++) {
            String text = Plain.random(seed).as(format);
            for (int length = 0; length < text.length(); length++) {
                Reading.assertRefused(
                        text.substring(0, length), ReadOptions.builder().format(format), "graph");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "gml", "dot", "lgf", "dimacs", "label-matrix", "st-list", "graphml", "node-link"})
    void aMutatedFileIsReadOrRefusedButNeverCrashes(String format) throws IOException {
        SplittableRandom random = new SplittableRandom(format.hashCode());
        String alphabet = "\"'\\[]{}<>&#@/*-+=:;,|. \t\n\r019aé\0";
        int refused = 0;
        for (int trial = 0; trial < 700; trial++) {
            StringBuilder text = new StringBuilder(Plain.random(trial % 20).as(format));
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(
                        at,
                        at + random.nextInt(3),
                        String.valueOf(alphabet.charAt(random.nextInt(alphabet.length())))
                                .repeat(random.nextInt(2)));
            }
            try {
                read(
                        text.toString(),
                        trial % 2 == 0
                                ? ReadOptions.builder()
                                : ReadOptions.builder().format(format));
            } catch (InvalidInputException expected) {
                assertThat(expected).hasMessageContaining("graph");
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 690);
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("out.graphml"), "old");
        LabeledGraph graph =
                LabeledGraph.directed().edge("a", "b", "bell\u0007").build();
        assertThatThrownBy(() -> GraphFiles.write(graph, file, "graphml")).hasMessageContaining("XML cannot hold");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out.graphml");
    }
}
