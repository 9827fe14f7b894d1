package org.labelcut.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.labelcut.io.Reading.assertRefused;
import static org.labelcut.io.Reading.doubts;
import static org.labelcut.io.Reading.edges;
import static org.labelcut.io.Reading.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.labelcut.api.LabeledGraph;

class MulvalTest {
    private static final String FLAW = "vulExists(web,'V-1, a|b',httpd)";
    private static final String PROPERTY = "vulProperty('V-1, a|b',remote,<root> & more)";
    private static final String VERTICES = """
            1,"execCode(web,root)","OR",0
            2,"RULE 2 (remote exploit)","AND",0.8
            3,"attackerLocated(internet)","LEAF",1
            4,"%s","LEAF"
            5,"%s","LEAF",1e-05
            6,"hacl(internet,web,tcp,80)","LEAF",1
            """.formatted(FLAW, PROPERTY);
    private static final String ARCS = "2,3,-1\n2,4,-1\n2,5,\n2,6,0.5\n1,2,-1\n";
    private static final String VERTEX_LINE = "(?m)^(\\d+),\"(.*)\",\"(\\w+)\",?(.*)$";
    private static final String ARC_LINE = "(?m)^(\\d+),(\\d+),.*$";

    @TempDir
    Path folder;

    private static String xml() {
        return "<attack_graph>\n<arcs>\n" + ARCS.replaceAll(ARC_LINE, "<arc>\n<src>$1</src>\n<dst>$2</dst>\n</arc>")
                + "</arcs>\n<vertices>\n"
                + VERTICES.replaceAll(
                        VERTEX_LINE, "<vertex><id>$1</id><fact>$2</fact><metric>$4</metric><type>$3</type></vertex>")
                + "</vertices>\n</attack_graph>\n";
    }

    private static String dot(String label, String arc) {
        return "digraph G {\n"
                + VERTICES.replaceAll(VERTEX_LINE, "\t$1 [label=\"" + label + "\",shape=$3];")
                        .replace(":\"", "\"")
                        .replace("=OR", "=diamond")
                        .replace("=AND", "=ellipse")
                        .replaceFirst("=LEAF", "=box")
                + ARCS.replaceAll(ARC_LINE, arc) + "}\n";
    }

    private static List<String> labels(GraphFile file) {
        return IntStream.range(0, file.graph().labelCount())
                .mapToObj(file.graph()::labelName)
                .toList();
    }

    private static void assertIsTheSample(GraphFile file) {
        LabeledGraph graph = file.graph();
        assertThat(file.format()).isEqualTo("mulval");
        assertThat(edges(file))
                .isEqualTo(edges(read(
                        "digraph {3->2 4->2 5->2 6->2 2->1}",
                        ReadOptions.builder().label("none"))));
        assertThat(IntStream.range(0, graph.vertexCount()).filter(graph::isAnd).mapToObj(graph::vertexName))
                .containsExactly("2");
        assertThat(labels(file)).containsExactly(FLAW, PROPERTY, "hacl(internet,web,tcp,80)");
        assertThat(file.sources()).containsExactly("3", "4", "5", "6");
        assertThat(file.targets()).containsExactly(file.resolveVertex("execCode(web,root)"));
        assertThat(doubts(file)).isEmpty();
    }

    @Test
    void everyFormGivesTheSameGraph() throws IOException {
        assertIsTheSample(read(VERTICES + ARCS));
        assertIsTheSample(read(VERTICES + ARCS + "0,1,1\n"));
        assertIsTheSample(read("linux file open\n" + VERTICES + ARCS));
        assertIsTheSample(read(xml()));
        assertIsTheSample(
                read("<?xml version=\"1.0\"?><!-- <id> -->" + xml().replace("<root> &", "&lt;root&gt; &amp;")));
        assertIsTheSample(read(dot("$1:$2:$4", "$2 -> $1;")));
        assertIsTheSample(read(dot("$1:$2", "$1 -> $2 [label=\"-1\"];")));
        Path arcs = Files.writeString(folder.resolve("ARCS.CSV"), "linux file open\n" + ARCS);
        Path vertices = Files.writeString(folder.resolve("vertices.csv"), VERTICES);
        assertIsTheSample(GraphFiles.read(arcs, ReadOptions.defaults()));
        assertIsTheSample(GraphFiles.read(vertices, ReadOptions.defaults()));
    }

    @Test
    void aFileThatIsCutShortIsRefused() {
        for (String whole : List.of(VERTICES + ARCS, xml(), dot("$1:$2", "$2 -> $1;"))) {
            for (long kept = whole.lines().count() - 1; kept > 2; kept--) {
                String part = whole.lines().limit(kept).collect(Collectors.joining("\n"));
                assertThatThrownBy(() -> read(part))
                        .hasMessageMatching("(?s).*(cut short|one folder|end of the file|ends).*");
            }
        }
    }

    @Test
    void otherFaultsAreNamed() throws IOException {
        assertRefused(VERTICES + ARCS + "2,9,-1\n", "an arc ends at '9'");
        assertRefused(VERTICES + ARCS + "3,2,-1\n", "both into and out of LEAF");
        assertRefused(VERTICES + "3,\"other\",\"OR\"\n" + ARCS, "two different vertices have the id 3");
        assertRefused("oops\n" + VERTICES + ARCS, "'oops' is neither a vertex");
        assertRefused("<1>|--execCode(web,root)\n   (2) RULE 2 : remote exploit\n", "with -l or -v");
        assertRefused(
                "source,target,label\na,b,c\n", ReadOptions.builder().labelPerVulnerability(true), "is for MulVAL's");
        Path alone = Files.writeString(folder.resolve("ARCS.CSV"), "linux file open\n2,3,-1\n1,2,-1\n");
        assertThatThrownBy(() -> GraphFiles.read(alone, ReadOptions.defaults()))
                .hasMessageContaining("VERTICES.CSV in one folder");
    }

    @Test
    void aDrawingWithoutFactsIsDoubted() {
        GraphFile file = read(dot("$1", "$2 -> $1;"));
        assertThat(labels(file)).containsExactly("3", "4", "5", "6");
        assertThat(doubts(file)).containsExactly("facts-missing");
    }

    @Test
    void whateverNothingDependsOnIsATarget() {
        String second = "7,\"dos(web)\",\"OR\"\n8,\"RULE 9 (x)\",\"AND\"\n8,1,-1\n7,8,-1\n";
        assertThat(read(VERTICES + ARCS + second).targets()).containsExactly("1", "7");
    }

    @Test
    void aVulnerabilityIsOneLabelAndPredicatesGiveWeights() throws IOException {
        Path weights = Files.writeString(folder.resolve("w.csv"), "label,weight\nhacl,7\nvulExists,2\n");
        GraphFile file = read(
                VERTICES + ARCS,
                ReadOptions.builder().labelPerVulnerability(true).weightsFile(weights));
        assertThat(labels(file)).containsExactly("V-1, a|b", "hacl(internet,web,tcp,80)");
        assertThat(List.of(
                        file.weights().weight(0).intValue(),
                        file.weights().weight(1).intValue()))
                .containsExactly(2, 7);
        assertThat(read(VERTICES + ARCS, ReadOptions.builder().forbid("hacl"))
                        .weights()
                        .isForbidden(2))
                .isTrue();
    }
}
