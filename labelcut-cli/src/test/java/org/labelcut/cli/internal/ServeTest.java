package org.labelcut.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelcut.cli.internal.process.Console;

/** Requests are written with apostrophes for quotes. */
class ServeTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String CHAIN =
            "{'directed': true, 'vertices': ['s', 'x', 't'], 'tails': [0, 1, 1], 'heads': 'AQAAAAIAAAACAAAA',"
                    + " 'edgeAttributes': {'label': ['vpn', 'ssh', ['rdp', 'a|b']], 'state': {'values': ['old', 'new'], 'codes': [0, 1, 0]}}}";
    private static final String ENDS = "'source': 's', 'target': 't'";

    @TempDir
    Path folder;

    private static Map<String, JsonNode> serve(String... requests) throws IOException {
        Run run = Run.run("serve", String.join("\n", requests).replace('\'', '"'), false);
        assertThat(run.exitCode()).isZero();
        assertThat(run.err()).isEmpty();
        Map<String, JsonNode> byId = new HashMap<>();
        for (String line : run.out().lines().toList()) {
            JsonNode answer = JSON.readTree(line);
            assertThat(byId.put(answer.get("id").asText(), answer)).isNull();
        }
        return byId;
    }

    private static String solve(int id, String graph, String options) {
        return "{'id': %d, 'command': 'solve', 'edges': true, 'graph': %s, 'options': {%s}}"
                .formatted(id, graph, options);
    }

    @Test
    void itAnswersAsTheCommandDoes() throws IOException {
        JsonNode answer = serve(
                        solve(
                                1,
                                "'../examples/attack-graph.csv'",
                                "'directed': true, 'threads': 1, 'explain': true,"
                                        + " 'weights': '../examples/attack-graph.weights.csv', 'source': ['internet'], 'target': 'customer-db'"))
                .get("1");
        ObjectNode printed = (ObjectNode)
                Run.run(Run.ATTACK + " --json --threads 1 --explain").json();

        JsonNode result = ((ObjectNode) answer.get("result")).without("seconds");
        JsonNode expected = printed.without("seconds");
        assertThat(result).isEqualTo(expected);
        assertThat(answer.get("edges")).hasSize(6);
        assertThat(answer.get("edges").toString()).contains("[\"web-server\",\"app-server\"]");
    }

    @Test
    void aLoadedGraphIsWeighedForOneQuestionAndCanBeDropped() throws IOException {
        Map<String, JsonNode> answers = serve(
                "{'id': 1, 'command': 'load', 'name': 'g', 'graph': " + CHAIN + "}",
                solve(
                        2,
                        "{'loaded': 'g'}",
                        ENDS + ", 'weights': {'text': 'label,weight\\nvpn,7\\nrdp,3'}, 'default-weight': 1"),
                solve(3, "{'loaded': 'g'}", ENDS),
                solve(4, "{'loaded': 'g'}", ENDS + ", 'undirected': true"),
                "{'id': 5, 'command': 'drop', 'name': 'g'}",
                solve(6, "{'loaded': 'g'}", ENDS));

        assertThat(answers.get("1").at("/result/labels").asInt()).isEqualTo(4);
        assertThat(answers.get("2").at("/result/labels").findValuesAsText("name"))
                .containsExactlyInAnyOrder("ssh", "a|b");
        assertThat(answers.get("2").get("edges")).hasToString("[1,2]");
        assertThat(answers.get("3").get("edges")).hasToString("[0]");
        assertThat(answers.get("4").at("/error/message").asText()).contains("read again for --undirected");
        assertThat(answers.get("5").at("/result/found").asBoolean()).isTrue();
        assertThat(answers.get("6").at("/error/message").asText()).isEqualTo("no graph is loaded as 'g'");
    }

    @Test
    void edgesAreTheRequestsOwnWhateverTheOptionsMakeOfThem() throws IOException {
        String options = ENDS + ", 'forbid': 'vpn', ";
        Map<String, JsonNode> answers = serve(
                solve(1, CHAIN, options + "'edges-where': 'state=old'"),
                solve(2, CHAIN, options + "'merge-edges-by': 'source+target'"),
                solve(3, CHAIN, options + "'edge-per-label': true"));

        assertThat(answers.get("1").get("edges")).hasToString("[2]");
        assertThat(answers.get("2").get("edges")).hasToString("[1,2]");
        assertThat(answers.get("2").at("/result/weight").asInt()).isOne();
        assertThat(answers.get("3").get("edges")).hasToString("[1,2]");
        assertThat(answers.get("3").at("/result/weight").asInt()).isEqualTo(3);
    }

    @Test
    void linesMayBeLongAndAsWindowsWritesThem() throws IOException {
        Map<String, JsonNode> answers =
                serve("\uFEFF" + solve(1, CHAIN, ENDS) + "\r", "\r", solve(2, CHAIN + " ".repeat(200_000), ENDS));

        assertThat(answers)
                .hasSize(2)
                .allSatisfy((id, answer) -> assertThat(answer.get("edges")).hasToString("[0]"));
    }

    @Test
    void noOptionIsLeftOverForALaterRequest() throws IOException {
        Map<String, JsonNode> answers = serve(IntStream.range(0, 40)
                .mapToObj(id -> solve(id, CHAIN, id < 20 ? "'source': 'x', 'target': 't', 'forbid': 'vpn'" : ENDS))
                .toArray(String[]::new));

        assertThat(answers)
                .hasSize(40)
                .allSatisfy((id, answer) ->
                        assertThat(answer.get("edges")).hasToString(Integer.parseInt(id) < 20 ? "[1,2]" : "[0]"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '~',
            value = {
                "not json # null # malformed JSON",
                "[1] # null # must be a JSON object",
                "{'id': [1], 'command': 'drop'} # null # 'id' must be",
                "{'id': 1, 'command': # 1 # malformed JSON",
                "{'id': 1, 'command': 'list'} # 1 # there is no command 'list'",
                "{'id': 1, 'command': 'solve'} # 1 # has no 'graph'",
                "{'id': 1, 'command': 'solve', 'source': 's'} # 1 # cannot have the field 'source'",
                "{'id': 1, 'command': 'info', 'graph': 'absent.csv'} # 1 # no such file",
                "{'id': 1, 'command': 'info', 'graph': {'vertices': ['a'], 'tails': [0], 'heads': [1]}} # 1 # no vertex",
                "{'id': 1, 'command': 'info', 'graph': {'vertices': [1], 'tails': 'AA==', 'heads': []}} # 1 # no Base64",
                "{'id': 1, 'command': 'info', 'graph': {'vertices': [1, '1'], 'tails': [], 'heads': []}} # 1 # two vertices",
                "{'id': 1, 'command': 'global', 'graph': @, 'options': {'time-limt': 1}} # 1 # 'time-limit'",
                "{'id': 1, 'command': 'global', 'graph': @, 'options': {'time-limit': 'x'}} # 1 # --time-limit: 'x' is not",
                "{'id': 1, 'command': 'global', 'graph': @, 'options': {'seed': [1, 2]}} # 1 # only one value",
                "{'id': 1, 'command': 'pairs', 'graph': @, 'options': {'pairs': {'text': 's,nobody'}}} # 1 # pairs, line 1: the graph"
            })
    void aBadRequestGetsAnErrorAndTheNextAnAnswer(String request, String id, String words) throws IOException {
        Map<String, JsonNode> answers = serve(request.replace("@", CHAIN), "", solve(2, CHAIN, ENDS));

        assertThat(answers.get(id).at("/error/code").asText()).isEqualTo("bad-input");
        assertThat(answers.get(id).at("/error/message").asText())
                .contains(words)
                .doesNotContain("labelcut");
        assertThat(answers.get("2").at("/result/status").asText()).isEqualTo("optimal");
    }

    @Test
    void aCancelledRequestIsAnsweredAndAnEarlierAnswerHasAPage() throws IOException {
        Path hard = folder.resolve("hard");
        Run.run("generate hitting " + hard + " paths=3000 q=400");
        Path page = folder.resolve("page.html");
        PipedOutputStream requests = new PipedOutputStream();
        PipedReader printed = new PipedReader(1 << 16);
        Console console = new Console(
                new PipedInputStream(requests, 1 << 16), new PipedWriter(printed), Writer.nullWriter(), false);
        CompletableFuture<Integer> exitCode = CompletableFuture.supplyAsync(() -> Main.run(console, "serve"));
        BufferedReader answers = new BufferedReader(printed);

        try (requests) {
            send(
                    requests,
                    solve(1, JSON.writeValueAsString(hard + ".csv"), ENDS + ", 'time-limit': '1h', 'threads': 1"));
            send(requests, solve(2, CHAIN, ENDS));
            assertThat(answers.readLine()).startsWith("{\"id\":2,");
            send(
                    requests,
                    "{'id': 3, 'command': 'report', 'request': 2, 'file': " + JSON.writeValueAsString(page.toString())
                            + "}");
            assertThat(answers.readLine()).isEqualTo("{\"id\":3,\"result\":{\"found\":true}}");
            send(requests, "{'id': 4, 'command': 'cancel', 'request': 1}");
            assertThat(answers.lines().limit(2).sorted().collect(Collectors.joining("\n")))
                    .matches("\\{\"id\":1,.*\"cancelled\".*\n\\{\"id\":4,\"result\":\\{\"found\":true}}");
        }

        assertThat(exitCode.join()).isZero();
        assertThat(Files.readString(page)).contains("vpn");
    }

    private static void send(PipedOutputStream requests, String request) throws IOException {
        requests.write((request.replace('\'', '"') + "\n").getBytes(UTF_8));
        requests.flush();
    }
}
