package org.labelcut.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.labelcut.cli.internal.Run.FIBRE;
import static org.labelcut.cli.internal.Run.FIBRE_GRAPH;
import static org.labelcut.cli.internal.Run.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every claim in a result is checked, or is listed as unchecked. */
class VerifyClaimsTest {
    private static JsonNode solved;

    @TempDir
    Path folder;

    @BeforeAll
    static void solve() throws IOException {
        solved = run(FIBRE + " --alternatives 3 --explain --json").json();
    }

    /** Changes are separated by semicolons. Each is a JSON pointer, = and a value, which may be another pointer. */
    private static JsonNode changed(JsonNode result, String changes) throws IOException {
        JsonNode copy = result.deepCopy();
        for (String change : changes.split(";", -1)) {
            String[] parts = change.strip().split("=", 2);
            JsonNode value = parts[1].startsWith("/") ? result.at(parts[1]) : new ObjectMapper().readTree(parts[1]);
            int slash = parts[0].lastIndexOf('/');
            JsonNode parent = copy.at(parts[0].substring(0, slash));
            if (parent instanceof ArrayNode array) {
                array.set(Integer.parseInt(parts[0].substring(slash + 1)), value);
            } else {
                ((ObjectNode) parent).set(parts[0].substring(slash + 1), value);
            }
        }
        return copy;
    }

    private Run verify(String graph, JsonNode result, String flags) throws IOException {
        return run("verify " + graph + " " + Files.writeString(folder.resolve("r.json"), result.toString()) + flags);
    }

    private void assertRefused(String graph, JsonNode result, String reason) throws IOException {
        Run run = verify(graph, result, "");
        assertThat(run.out()).contains(reason);
        assertThat(run.exitCode()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /labels=/alternatives/1/labels; /weight=9; /lowerBound=9 | Alternative 1 weighs 8, which is below the bound of 9
            /alternatives/2=/alternatives/1 | Alternative 3 repeats alternative 2
            /alternatives/0=/alternatives/1; /alternatives/1=/alternatives/0 | Alternative 2 is lighter than the cut before it
            /alternatives=[] | The first alternative is not the result's cut
            /commonLabels=["rail-bridge", "river-tunnel"] | The labels common to the alternatives are not those listed
            /labels/0/edges=99 | which is not what the result says
            /alternatives/1/labels/0/edges=99 | Alternative 2: The label
            /labels/0/reopens=/labels/1/reopens | does not reopen
            /labels/0/reopens/vertices/1="hospital" | does not reopen
            /labels/0/reopens/labels/0=["rail-bridge", "river-tunnel"] | does not reopen
            /labels/0/reopens=null | is shown as needless
            /uncuttablePath=["data-centre", "hospital"] | both a cut and a path that cannot be cut
            /sides=[["hospital"], ["data-centre"]] | both terminals and the sides
            /sources=null; /targets=null; /sides=[["data-centre"], ["hospital"]] | hold each vertex once
            """)
    void aFalseClaimIsAFault(String changes, String reason) throws IOException {
        assertRefused(FIBRE_GRAPH, changed(solved, changes), reason);
    }

    @Test
    void sidesDoNotMakeTheEmptySetACut() throws IOException {
        String graph = Files.writeString(folder.resolve("g.csv"), "source,target,label\ns,t,a\n") + " --directed";
        JsonNode result =
                run("solve " + graph + " --source s --target t --json").json();
        assertRefused(
                graph,
                changed(result, "/labels=[]; /weight=0; /lowerBound=0; /sides=[[\"t\"], [\"s\"]]"),
                "This is not a cut");
        assertRefused(graph, changed(result, "/labels=[{\"name\": \"a\"}, {\"name\": \"a\"}]"), "listed twice");
    }

    @Test
    void anAlternativeHasNoNeedlessLabel() throws IOException {
        String graph = Files.writeString(folder.resolve("g.csv"), "source,target,label\ns,t,a|b\n")
                .toString();
        JsonNode result = run("solve " + graph + " --source s --target t --alternatives 2 --json")
                .json();
        assertRefused(
                graph,
                changed(result, "/alternatives/1={\"weight\": 2, \"labels\": [{\"name\": \"a\"}, {\"name\": \"b\"}]}"),
                "Alternative 2 does not need the label");
    }

    @Test
    void anUncuttablePathIsFollowed() throws IOException {
        String graph = Files.writeString(folder.resolve("g.csv"), "source,target,label\ns,x,\nx,t,\ns,t,a\n")
                .toString();
        JsonNode result =
                run("solve " + graph + " --source s --target t --json").json();
        assertThat(verify(graph, result, "").exitCode()).isZero();
        assertRefused(graph, changed(result, "/uncuttablePath=[\"s\", \"t\"]"), "shown as uncuttable");
        assertRefused(graph, changed(result, "/uncuttablePath=[\"s\", \"x\"]"), "shown as uncuttable");
        assertRefused(graph, changed(result, "/weight=1"), "does not fit a result that describes a cut");
    }

    @Test
    void aDerivationIsFollowed() throws IOException {
        String graph = "../examples/login.csv --forbid vpn";
        JsonNode result = run("solve " + graph + " --source internet --target payroll --explain --json")
                .json();
        assertThat(verify(graph, result, "").exitCode()).isZero();
        assertRefused(graph, changed(result, "/labels/0/reopens/derivation=null"), "does not reopen");
        assertRefused(
                graph,
                changed(result, "/labels/0/reopens/derivation/0=/labels/0/reopens/derivation/1"),
                "does not reopen");
    }

    @Test
    void theVerdictNamesItsTerminalsAndWhatItLeavesOut() throws IOException {
        assertThat(verify(FIBRE_GRAPH, solved, "").out())
                .contains("from 'data-centre' to 'hospital'", "no certificate covers it");
        JsonNode verdict = verify(
                        FIBRE_GRAPH, changed(solved, "/graph/edges=1; /praise=\"much\"; /labels.name=1"), " --json")
                .json();
        assertThat(verdict.get("valid").asBoolean()).isTrue();
        assertThat(verdict.at("/targets/0").asText()).isEqualTo("hospital");
        assertThat(verdict.get("unchecked"))
                .extracting(JsonNode::asText)
                .contains(
                        "status",
                        "lowerBound",
                        "alternativesComplete",
                        "labels.displayName",
                        "graph.edges",
                        "praise",
                        "labels.name")
                .doesNotContain("weight", "labels.edges", "labels.reopens", "commonLabels", "sources", "graph.labels");
    }
}
