package org.labelcut.bench.micro;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.concurrent.TimeUnit;
import org.labelcut.api.LabeledGraph;
import org.labelcut.io.GraphFile;
import org.labelcut.io.GraphFiles;
import org.labelcut.io.ReadOptions;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** From bytes in memory to a graph. */
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class CsvBenchmark extends Workload {
    /** What each vertex's name starts with: nothing, or the domain of a Windows security identifier. */
    @Param({"", "S-1-5-21-3623811015-3361044348-"})
    public String prefix = "";

    private byte[] bytes = {};

    @Setup
    public void writeFile() {
        LabeledGraph graph = problem().graph();
        StringBuilder text = new StringBuilder("source,target,label\n");
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            text.append(prefix).append(graph.vertexName(graph.tail(edge))).append(',');
            text.append(prefix).append(graph.vertexName(graph.head(edge))).append(',');
            text.append(graph.edgeLabelCount(edge) == 0 ? "" : graph.labelName(graph.edgeLabel(edge, 0)))
                    .append('\n');
        }
        bytes = text.toString().getBytes(UTF_8);
    }

    /** The score is for one edge. */
    @Benchmark
    @OperationsPerInvocation(EDGES)
    public GraphFile readEdge() {
        return GraphFiles.read(
                new ByteArrayInputStream(bytes),
                "hubs.csv",
                ReadOptions.builder().directed(true).build());
    }
}
