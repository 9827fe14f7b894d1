package org.labelcut.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.labelcut.cli.internal.Run.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A result against the next export: {@code --since}, {@code verify}, exceptions and the rows for tickets. */
class NextMonthTest {
    private static final String EXAMPLE = "../examples/bloodhound.json";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path saved(String command) throws IOException {
        return write("earlier.json", run(command + " --json").out());
    }

    /** The intern's right is gone, a user has left, one has come with full control of Domain Admins, and one has joined the help desk. */
    private Path nextExport(boolean renumbered) throws IOException {
        ObjectNode export =
                (ObjectNode) new ObjectMapper().readTree(Path.of(EXAMPLE).toFile());
        ObjectNode nodes = export.withObjectProperty("nodes");
        nodes.remove("109");
        nodes.putObject("199").put("label", "=NEW;@01").put("kind", "User").put("objectId", "S-1-5-21-1-2-3-2000");
        export.withArray("edges")
                .removeIf(edge ->
                        List.of("109", "140").contains(edge.get("source").asText()));
        export.withArray("edges")
                .addObject()
                .put("source", "199")
                .put("kind", "GenericAll")
                .put("target", "102");
        export.withArray("edges")
                .addObject()
                .put("source", "135")
                .put("kind", "MemberOf")
                .put("target", "129");
        String text = Pattern.compile("\"(1\\d\\d)\"")
                .matcher(export.toString())
                .replaceAll(id -> "\"" + (renumbered ? 300 - Integer.parseInt(id.group(1)) : id.group(1)) + "\"");
        return write("next.json", text);
    }

    private static List<String> shown(JsonNode items) {
        return items.findValuesAsText("displayName");
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve %s --causes", "plan %s --causes --budget 4", "solve %s"})
    void sinceSaysWhatIsDoneAndWhoIsExposedThoughTheIdsHaveChanged(String command) throws IOException {
        Path earlier = saved(command.formatted(EXAMPLE));
        Run next = run(command.formatted(nextExport(true)) + " --json --since " + earlier);
        assertThat(next.exitCode()).isZero();
        JsonNode since = next.json().get("since");
        assertThat(shown(since.get("done"))).singleElement().asString().contains("INTERN01");
        assertThat(shown(since.get("open"))).hasSize(command.contains("causes") ? 3 : 4);
        assertThat(shown(since.get("newlyExposed"))).containsExactly("=NEW;@01", "FINANCE02@CORP.EXAMPLE");
        assertThat(since.at("/newlyExposed/0/path").asText())
                .isEqualTo("=NEW;@01 -GenericAll-> DOMAIN ADMINS@CORP.EXAMPLE");
        assertThat(shown(since.get("nowProtected"))).containsExactly("INTERN01@CORP.EXAMPLE");
        assertThat(since.get("newTargets")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve %s --causes", "plan %s --budget 1 --target 102"})
    void aNewMemberOfTierZeroFailsAJob(String command) throws IOException {
        Path earlier = saved(command.formatted(EXAMPLE));
        ObjectNode export =
                (ObjectNode) new ObjectMapper().readTree(Path.of(EXAMPLE).toFile());
        export.withObjectProperty("nodes")
                .putObject("199")
                .put("label", "MALLORY")
                .put("kind", "User")
                .put("objectId", "S-1-5-21-1-2-3-2000")
                .put("isTierZero", true);
        export.withArray("edges")
                .addObject()
                .put("source", "199")
                .put("kind", "MemberOf")
                .put("target", "102");
        Run next = run(
                command.formatted(write("next.json", export.toString())) + " --json --fail-on-new --since " + earlier);
        assertThat(shown(next.json().at("/since/newTargets"))).containsExactly("MALLORY");
        assertThat(next.json().at("/since/newlyExposed")).isEmpty();
        assertThat(next.exitCode()).isEqualTo(3);
    }

    @Test
    void aResultWithNoBaselineShowsNewTargetsToo() throws IOException {
        String command =
                "solve " + write("graph.csv", "source,target,label\ns,t,x\ns,u,x\n") + " --source s --target t";
        Run next = run(command + " --target u --fail-on-new --since " + saved(command));
        assertThat(next.out()).contains("The graph has 1 new target.", "New targets:\n  u\n");
        assertThat(next.exitCode()).isEqualTo(3);
    }

    @Test
    void newExposureCanFailAJob() throws IOException {
        String flags =
                " --causes --budget 1 --fail-on-new --since " + saved("plan " + EXAMPLE + " --causes --budget 1");
        assertThat(run("plan " + EXAMPLE + flags).exitCode()).isZero();
        Run next = run("plan " + nextExport(false) + flags);
        assertThat(next.exitCode()).isEqualTo(3);
        assertThat(next.out()).contains("0 of its 1 fixes done, 2 sources newly exposed, 1 now protected");
        assertThat(run("solve " + EXAMPLE + " --fail-on-new").err()).contains("needs --since");
        assertThat(run("plan " + EXAMPLE + flags.replace(" --causes", "")).err())
                .contains("was found with --causes");
    }

    @Test
    void aSourceThatTheFixesNoLongerProtectIsNewlyExposed() throws IOException {
        String flags = " --directed --source a --source b --target t";
        Path earlier = saved("solve " + write("old.csv", "source,target,label\na,t,x\nb,t,y\n") + flags);
        Path graph = write("new.csv", "source,target,label\na,t,x\nb,t,y\nb,t,z\n");
        JsonNode since = run("solve " + graph + flags + " --json --since " + earlier)
                .json()
                .get("since");
        assertThat(since.get("newlyExposed").findValuesAsText("path")).containsExactly("b -z-> t");
        assertThat(since.get("complete").asBoolean()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"solve, x1 y2 z1", "solve, x2 y1 z2", "plan --budget 2, x1 z2", "plan --budget 2, y2 z1"})
    void amongEqualAnswersTheEarlierFixesStay(String command, String fixes) throws IOException {
        Path graph = write("graph.csv", "source,target,label\na,t,x1|x2\nb,t,y1|y2\nc,t,z1|z2\n");
        String asked = command + " " + graph + " --directed --source a --source b --source c --target t";
        String others = Stream.of("x1", "x2", "y1", "y2", "z1", "z2")
                .filter(label -> !fixes.contains(label))
                .collect(Collectors.joining(" --forbid ", " --forbid ", ""));
        String since = " --json --since " + saved(asked + others);
        JsonNode again = run(asked + since).json();
        assertThat(again.get("labels").findValuesAsText("name")).containsExactlyInAnyOrder(fixes.split(" "));
        assertThat(again.get("status").asText()).isEqualTo("optimal");
        assertThat(run("verify " + graph + " --directed " + write("again.json", again.toString()))
                        .exitCode())
                .isZero();
        write("graph.csv", "source,target,label\na,t,x1|x2|all\nb,t,y1|y2|all\nc,t,z1|z2|all\n");
        assertThat(run(asked + since).json().get("labels").findValuesAsText("name"))
                .containsExactly("all");
    }

    @Test
    void verifyDoubtsAResultThatLacksAnExposedSource() throws IOException {
        String flags = " " + saved("plan " + EXAMPLE + " --causes --budget 1") + " --causes";
        assertThat(run("verify " + EXAMPLE + flags + " --strict").exitCode()).isZero();
        Path next = nextExport(false);
        assertThat(run("verify " + next + flags).err())
                .contains(
                        "doubt: the file has 1 exposed source that the result lacks and does not protect: '=NEW;@01'",
                        "no longer has 1 source");
        assertThat(run("verify " + next + flags + " --strict").exitCode()).isEqualTo(2);
        assertThat(run("verify " + next + flags + " --accept sources-unlisted").err())
                .doesNotContain("doubt:");
        Path renamed = write("renamed.json", Files.readString(Path.of(EXAMPLE)).replace("DEV03@", "OTHER@"));
        assertThat(run("verify " + renamed + flags).err()).contains("doubt: the ids of 1 source");
        Run narrow = run("verify " + EXAMPLE + " " + saved("solve " + EXAMPLE + " --owned") + " --strict");
        assertThat(narrow.exitCode()).isZero();
        assertThat(narrow.err()).contains("note: the file has");
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "plan --budget 9"})
    void verifyTakesAFixAsDoneAndChecksWhatTheOthersProtect(String command) throws IOException {
        String directory = """
                {"nodes": {"a": {"label": "ANN", "kind": "User", "objectId": "A"}, "b": {"label": "BOB", "kind": "User", "objectId": "B"},
                "t": {"label": "ADMINS", "kind": "Group", "objectId": "T", "isTierZero": true}%s}, "edges": [%s]}""";
        String right = "{\"source\": \"%s\", \"kind\": \"%s\", \"target\": \"t\"}";
        String ofBob = right.formatted("b", "AddMember");
        Path before = write(
                "before.json",
                directory.formatted(
                        ", \"x\": {\"label\": \"BOSS\", \"kind\": \"User\", \"objectId\": \"X\", \"isTierZero\": true}",
                        right.formatted("a", "AddMember") + "," + ofBob));
        Path earlier = saved(command + " " + before + " --causes");
        String flags = " " + earlier + " --causes";

        Run done = run("verify " + write("done.json", directory.formatted("", ofBob)) + flags);
        assertThat(done.exitCode()).as(done.err()).isZero();
        assertThat(done.out()).contains("1 label with a total weight of 1", "Fields not confirmed");
        assertThat(done.err()).contains("counts as done", "no longer has 1 target");

        Run undone = run("verify "
                + write("undone.json", directory.formatted("", right.formatted("a", "AddSelf") + "," + ofBob)) + flags);
        assertThat(undone.exitCode()).isEqualTo(3);
        assertThat(undone.out()).containsPattern("(survives|did not).*ANN");

        write("earlier.json", Files.readString(earlier).replace("right:T:A:", "right:T:NOBODY:"));
        assertThat(run("verify " + before + flags).out()).contains("The graph has no label");
    }

    @Test
    void refusedFixesAreForbiddenAndStaleOnesAreNoted() throws IOException {
        Path tickets = folder.resolve("fixes.csv");
        run("plan " + EXAMPLE + " --causes --budget 1 --csv " + tickets);
        List<String> rows = Files.readAllLines(tickets);
        Path refused = write(
                "refused.csv", rows.get(0) + ",reason\n" + rows.get(1) + ",needed\n,*NOBODY*,,,,,,,,,left in May\n");
        Run again = run("plan " + EXAMPLE + " --causes --budget 1 --forbid delegation --exceptions " + refused);
        assertThat(rows.get(1)).contains("HELPDESK@CORP.EXAMPLE to reset passwords");
        assertThat(again.out()).contains("1 fix lowers").doesNotContain("reset passwords");
        assertThat(again.err())
                .contains(
                        "forbade 1 refused label",
                        "line 3 matches no fix any more: '*NOBODY*', refused for 'left in May'");
        assertThat(run("solve " + EXAMPLE + " --exceptions " + write("bare.csv", "fix,reason\nMemberOf,\n"))
                        .err())
                .contains("the row has no reason");
    }

    @Test
    void noCellIsAFormulaAndThePageOffersTheSameRows() throws IOException {
        Path tickets = folder.resolve("fixes.csv");
        Path page = folder.resolve("page.html");
        run("solve " + nextExport(false) + " --since " + saved("solve " + EXAMPLE) + " --csv " + tickets + " --report "
                + page);
        assertThat(Files.readAllLines(tickets))
                .hasSize(6)
                .contains("GenericAll+199+102,'=NEW;'@01 -GenericAll-> DOMAIN ADMINS@CORP.EXAMPLE,,,,,1,,,new");
        String data = Files.readString(page).replaceFirst("(?s).*?id=\"data\">(.*?)</script>.*", "$1");
        assertThat(new ObjectMapper().readTree(data).get("csv"))
                .extracting(JsonNode::asText)
                .containsExactlyElementsOf(Files.readAllLines(tickets));
    }

    @Test
    void aGeneratedDirectoryHasThePremisesOfAllItsEdges() throws IOException {
        run("generate directory " + folder.resolve("company") + " users=450 --seed 3");
        String solve = "solve " + folder.resolve("company.json") + " --json";
        Run causes = run(solve + " --causes");
        assertThat(causes.json().get("status").asText()).isEqualTo("optimal");
        assertThat(causes.json().get("notes").findValuesAsText("code")).doesNotContain("causes-missing");
        assertThat(causes.json().get("labels").toString())
                .contains("certificate template", "inherited by", "protected object");
        assertThat(causes.json().get("weight").asInt())
                .isLessThan(run(solve).json().get("weight").asInt());
    }
}
