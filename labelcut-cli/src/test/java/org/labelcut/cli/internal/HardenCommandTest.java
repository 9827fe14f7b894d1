package org.labelcut.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.labelcut.cli.internal.Run.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HardenCommandTest {
    /** No one link helps, since a and b each are a cut. */
    private static final String CHAIN = "source,target,label\ns,x,a\nx,t,b\n";

    private static final String LINKS = "id,source,target,label,cost\nleft,s,x,c,1.5\nright,x,t,d,1\nsame,s,t,a|b,0\n";

    /** Two places on the equator with a span between them, and one far to the north. */
    private static final String MAP = """
            {"directed": false, "nodes": [{"id": "s", "pos": [10, 0]}, {"id": "t", "pos": [12, 0]}, {"id": "n", "pos": [11, 2]}],
             "links": [{"source": "s", "target": "t"}]}""";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private String chain(String links) throws IOException {
        return file("graph.csv", CHAIN) + " --undirected --build " + file("links.csv", links);
    }

    private static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }

    @Test
    void twoLinksThatHelpOnlyTogetherAreFound() throws IOException {
        String command = "harden " + chain(LINKS) + " --source s --target t ";
        JsonNode plan = run(command + "--budget 3 --curve --json").json();
        assertThat(texts(plan.get("built"))).containsExactly("left", "right");
        assertThat(Stream.of("status", "cost", "weightBefore", "weight", "weightBound", "curveComplete")
                        .map(field -> plan.get(field).asText()))
                .containsExactly("optimal", "2.5", "1", "2", "2", "true");
        assertThat(plan.get("curve").findValuesAsText("cost")).containsExactly("0", "2.5");
        assertThat(run(command + "--budget 2.4").out()).contains("With nothing bought, the cheapest cut weighs 1.");
        assertThat(run(command + "--goal 2").out())
                .contains("build left: s -- x [c]", "no cheaper one reaches the goal of 2");
        assertThat(run(command + "--goal 3").exitCode()).isEqualTo(3);
    }

    @Test
    void theWeakestPairIsLifted() throws IOException {
        String command = "harden " + file("graph.csv", CHAIN) + " --undirected --json --budget ";
        assertThat(run(command + "1").json().get("protected")).isEmpty();
        JsonNode all = run(command + "2").json();
        assertThat(texts(all.get("protected"))).containsExactly("a", "b");
        assertThat(all.get("weight").isNull()).isTrue();
        assertThat(texts(run(command + "2 --pairs " + file("pairs.csv", "source,target\nx,t\n"))
                        .json()
                        .get("protected")))
                .containsExactly("b");
    }

    @Test
    void newLabelsAreWeighedLikeOldOnes() throws IOException {
        String weights = " --weights " + file("weights.csv", "label,weight\na,2\nb,9\nc,4\n")
                + " --budget 2 --source s --target t --json";
        assertThat(run("harden " + chain(LINKS) + weights).err()).contains("line 3: the new label 'd' has no weight");
        assertThat(run("harden " + chain(LINKS) + weights + " --default-weight 1")
                        .json()
                        .get("weight")
                        .asInt())
                .isEqualTo(6);
        String own = "ID;From;To;Label;Cost;Weight\nleft;s;x;c;1,5;0,5\n";
        assertThat(run("harden " + chain(own) + weights).json().get("weight").asText())
                .isEqualTo("2.5");
    }

    @Test
    void newLabelsHaveProbabilitiesIfOldOnesDo() throws IOException {
        String options = " --probabilities " + file("chances.csv", "label,probability\na,0.5\nb,0.001\nc,10%\n")
                + " --budget 9 --source s --target t --json";
        assertThat(run("harden " + chain(LINKS) + options).err())
                .contains("'d' has no probability", "--default-probability")
                .doesNotContain("ignored");
        assertThat(run("harden " + chain(LINKS) + options + " --default-probability 0.5")
                        .json()
                        .get("weight")
                        .asDouble())
                .isCloseTo(-Math.log(0.5 * 0.1), within(1e-8));
        String own = "id,source,target,label,cost,probability\nleft,s,x,c,1,0.2\n";
        assertThat(run("harden " + chain(own) + options).json().get("weight").asDouble())
                .isCloseTo(-Math.log(0.5 * 0.2), within(1e-8));
    }

    @Test
    void whatHidesASharedRiskIsPointedOut() throws IOException {
        String command = "harden " + chain("id,source,target,label,cost,duct\np,s,t,A|B,1,a\nq,s,x,b; a,1,a\n")
                + " --source s --target t --goal 2";
        assertThat(run(command).out())
                .contains(
                        "build p", "'A' nearly matches 'a'", "'b; a' looks like a list", "no part: 'duct'", "in doubt");
        assertThat(run(command + " --merge-names").out()).contains("No plan reaches the goal");
        assertThat(run(command + " --strict --accept similar-names").err())
                .contains("stops at 1 doubt", "labels-like-lists");
    }

    @Test
    void withDiscsEachPairKeepsItsOwnClearance() throws IOException {
        String command = "harden " + file("map.json", MAP) + " --radius 5km --clearance 30km --json --goal 2 --build "
                + file("links.csv", "id,source,target,cost\nup,s,n,1\ndown,n,t,1\nbeside,n,t,0\n");
        JsonNode listed = run(command + " --pairs " + file("pairs.csv", "source,target\ns,t\nn,s\n"))
                .json();
        for (JsonNode plan : List.of(listed, run(command).json())) {
            assertThat(texts(plan.get("built"))).containsExactly("up", "beside");
            assertThat(plan.get("status").asText()).isEqualTo("optimal");
            assertThat(plan.get("weightBefore").asInt()).isZero();
        }
    }

    @Test
    void theLabelsOfLinksMayBeInTheColumnThatTheGraphUses() throws IOException {
        String command = "harden " + file("graph.csv", CHAIN.replace("label", "conduit"))
                + " --label conduit --budget 0 --json --build " + file("links.csv", LINKS.replace("label", "conduit"));
        assertThat(run(command + " --source s --target t").json().get("weight").asInt())
                .isEqualTo(1);
    }

    @Test
    void verifyChecksTheCostAndTheCut() throws IOException {
        for (String terminals : List.of(" --source s --target t", "")) {
            String result = run("harden " + chain(LINKS) + terminals + " --budget 3 --curve --json")
                    .out();
            String verify = "verify " + chain(LINKS) + " " + folder.resolve("result.json");
            file("result.json", result);
            assertThat(run(verify).out()).contains("The plan costs 2.5", "weightBound");
            for (List<String> change : List.of(
                    List.of("\"cost\": 2.5", "\"cost\": 2", "cost 2.5, not 2"),
                    List.of("\"budget\": 3", "\"budget\": 2", "over the budget"),
                    List.of("\"left\"", "\"lift\"", "cannot be built"),
                    List.of("\"name\": \"[cd]\"", "\"name\": \"a\"", "not a cut"),
                    List.of("\"(weight|lowerBound)\": 2,", "\"$1\": null,", "no cut is left, but one is"))) {
                file("result.json", result.replaceAll(change.get(0), change.get(1)));
                assertThat(run(verify).out()).contains(change.get(2));
            }
        }
    }

    @Test
    void aTableWithOnlyAHeaderIsAnError() throws IOException {
        Run protect = run("harden " + chain(LINKS) + " --budget 1 --protect " + file("protect.csv", "label,cost\n"));
        assertThat(protect.exitCode()).isEqualTo(2);
        assertThat(protect.err()).contains("protect.csv", "it lists no label to protect");
        Run build = run("harden " + chain("id,source,target,label,cost\n") + " --budget 1");
        assertThat(build.exitCode()).isEqualTo(2);
        assertThat(build.err()).contains("links.csv", "it lists no edge to build");
    }

    @Test
    void badInputIsNamed() throws IOException {
        String header = "id,source,target,label,cost\n";
        for (List<String> bad : List.of(
                List.of("p,s,t,c,-1\n", "line 2: the cost '-1' is negative"),
                List.of("p,s,t,c,\n", "line 2: the row has no cost"),
                List.of("p,s,y,c,1\n", "'y'"),
                List.of("Total,,,,1\n", "line 2: the row lacks a source or a target"),
                List.of("p,s,t,c,1\np,s,x,c,1\n", "line 3: the id 'p' is repeated"))) {
            assertThat(run("harden " + chain(header + bad.get(0)) + " --budget 1")
                            .err())
                    .contains(bad.get(1));
        }
        assertThat(run("harden " + chain(LINKS) + " --budget 1 --protect " + file("protect.csv", "label,cost\nz,1\n"))
                        .err())
                .contains("line 2: there is no label 'z'");
        assertThat(run("harden ../examples/login.csv --budget 1").err()).contains("AND vertices cannot be hardened");
        assertThat(run("harden " + chain(LINKS) + " --budget 1 --goal 1").exitCode())
                .isEqualTo(2);
    }

    @Test
    void discsHitNewLinksAndSpareProtectedSpans() throws IOException, InterruptedException {
        String links = """
                id,source,target,cost,route
                beside,s,t,1,
                up,s,n,1,
                down,n,t,1,
                bow,s,t,3,"LINESTRING (10 0, 11 -2, 12 0)"
                """;
        String tables = " --radius 5km --clearance 30km --build " + file("links.csv", links) + " --protect "
                + file("protect.csv", "label,cost\ns - t,6\n");
        Path map = file("map.json", MAP);
        Path page = folder.resolve("harden.html");
        String result = run("harden " + map + tables + " --source s --target t --curve --json --report " + page)
                .out();
        JsonNode plan = new ObjectMapper().readTree(result);
        assertThat(plan.get("curve")
                        .valueStream()
                        .map(stair -> stair.get("cost") + " " + stair.get("weight") + " " + stair.get("built")))
                .containsExactly("0 1 []", "2 2 [\"up\",\"down\"]", "5 3 [\"up\",\"down\",\"bow\"]", "6 null []");
        assertThat(texts(plan.get("protected"))).containsExactly("s - t");
        assertThat(run("verify " + map + " " + file("result.json", result) + tables)
                        .out())
                .contains("and then no cut is left");
        assertThat(Files.readString(page)).contains("falls when 'disc");
        JsonNode seen = Browser.evaluate(page, """
                all('.point')[1].dispatchEvent(new Event('click'));
                return [texts('#items tbody tr').length, all('.span.bought').length, all('.span.absent').length, all('.disc:not([display])').length];""");
        assertThat(seen.toString()).isEqualTo("[2,2,1,2]");
    }
}
