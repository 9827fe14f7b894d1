package org.labelcut.io.contract;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.LabeledGraph;
import org.labelcut.io.GraphFile;
import org.labelcut.io.GraphFiles;
import org.labelcut.io.ReadOptions;
import org.labelcut.io.spi.GraphFormat;

/**
 * Checks a {@link GraphFormat}. Extend it in a JUnit 5 test; the format must be named in {@code META-INF/services}. A
 * failure prints the file that shows it.
 */
public abstract class GraphFormatContract {
    private static final int GRAPHS = 60;
    private static final int MUTATIONS = 8;
    private static final String NOISE = "\"'\\[]{}<>&#@/*-+=:;,|. \t\n\r019aé\0";

    /** For subclasses. */
    protected GraphFormatContract() {}

    /** The id of the format under test. */
    protected abstract String formatId();

    /**
     * Writes a graph in the format. The graph is undirected and simple, with an edge at each vertex. Its vertices are called
     * 0, 1 and so on, each edge has one label, a number from 0 to 4, and edges are in order of their ends, the lesser first.
     */
    protected abstract byte[] write(LabeledGraph graph) throws IOException;

    /** Every edge comes back in order, with its ends and its label. */
    @Test
    public final void readsWhatWasWritten() throws IOException {
        for (int seed = 0; seed < GRAPHS; seed++) {
            LabeledGraph graph = graph(seed);
            byte[] file = write(graph);
            List<String> read = edges(read(file).graph());
            if (!read.equals(edges(graph))) {
                throw failure("it read " + read + " in place of " + edges(graph), file, null);
            }
        }
    }

    /** A damaged file is read or refused with an {@link InvalidInputException}, and causes nothing else. */
    @Test
    public final void refusesDamageWithoutCrashing() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < GRAPHS * MUTATIONS; trial++) {
            byte[] whole = write(graph(trial / MUTATIONS));
            byte[] file = trial % 2 == 0 ? Arrays.copyOf(whole, random.nextInt(whole.length)) : whole.clone();
            if (trial % 2 == 1) {
                file[random.nextInt(file.length)] = (byte) NOISE.charAt(random.nextInt(NOISE.length()));
            }
            try {
                read(file);
            } catch (InvalidInputException refusal) {
                // A refusal is what damage should get.
            } catch (RuntimeException crash) {
                throw failure("it threw " + crash, file, crash);
            }
        }
    }

    private GraphFile read(byte[] file) {
        return GraphFiles.read(
                new ByteArrayInputStream(file),
                "graph",
                ReadOptions.builder().format(formatId()).build());
    }

    private AssertionError failure(String rule, byte[] file, @Nullable Throwable cause) {
        return new AssertionError(
                "'" + formatId() + "' broke its contract: " + rule + "\n" + new String(file, UTF_8), cause);
    }

    private static LabeledGraph graph(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        LabeledGraph.Builder graph = LabeledGraph.undirected();
        int vertices = 2 + seed / 10;
        for (int tail = 0; tail < vertices; tail++) {
            for (int head = tail + 1; head < vertices; head++) {
                if (tail == 0 || random.nextBoolean()) {
                    graph.edge(Integer.toString(tail), Integer.toString(head), Integer.toString(random.nextInt(5)));
                }
            }
        }
        return graph.build();
    }

    private static List<String> edges(LabeledGraph graph) {
        return IntStream.range(0, graph.edgeCount())
                .mapToObj(edge -> graph.vertexName(graph.tail(edge)) + "-" + graph.vertexName(graph.head(edge))
                        + IntStream.range(0, graph.edgeLabelCount(edge))
                                .mapToObj(i -> graph.labelName(graph.edgeLabel(edge, i)))
                                .toList())
                .toList();
    }
}
