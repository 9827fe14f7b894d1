package org.labelcut.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelcut.api.Certificate;
import org.labelcut.io.CertificateFiles;

/** What earlier releases stored and accepted. The files in the folders {@code release-*} never change. */
class CompatibilityTest {
    private static final Path FIRST = release("1.0.0");
    private static final Path SECOND = release("1.1.0");
    private static final Path THIRD = release("1.2.0");
    private static final String GRAPH = FIRST.resolve("graph.csv") + " --weights " + FIRST.resolve("weights.csv");

    @TempDir
    Path folder;

    private static Path release(String version) {
        return Path.of("src/test/resources/release-" + version);
    }

    static Stream<Path> releases() {
        return Stream.of(FIRST, SECOND, THIRD);
    }

    static Stream<Path> laterReleases() {
        return releases().skip(1);
    }

    /** An {@code @} stands for the release's folder. */
    private static Run runIn(Path release, String command) {
        return run(command.replace("@", release + "/"));
    }

    @Test
    void itsResultsAndCertificatesAreRead() throws IOException {
        JsonNode verdict = run("verify " + GRAPH + " " + FIRST.resolve("solve.json") + " --json --certificate "
                        + FIRST.resolve("certificate.json"))
                .json();
        assertThat(verdict.get("provedOptimal").asBoolean()).isTrue();
        assertThat(run("verify " + GRAPH + " " + FIRST.resolve("global.json")).out())
                .contains("This is a cut");
        Certificate certificate = CertificateFiles.read(FIRST.resolve("certificate.json"));
        CertificateFiles.write(certificate, folder.resolve("again.json"));
        assertThat(CertificateFiles.read(folder.resolve("again.json"))).isEqualTo(certificate);
    }

    @Test
    void itsPathsProveAsMuchAsTheyDid() throws IOException {
        JsonNode verdict = run("verify " + FIRST.resolve("overlapping.csv") + " "
                        + FIRST.resolve("overlapping.json") + " --json --certificate "
                        + FIRST.resolve("overlapping.certificate.json"))
                .json();
        assertThat(Stream.of("valid", "provedBound", "provedOptimal")
                        .map(field -> verdict.get(field).asText()))
                .containsExactly("true", "2", "false");
    }

    @ParameterizedTest
    @CsvSource({
        "1.1.0, solve, @graph.csv @solve.json --weights @weights.csv",
        "1.1.0, global, @graph.csv @global.json --weights @weights.csv",
        "1.1.0, and, @and.csv @and.json --forbid vpn",
        "1.1.0, series, @series.csv @series.json",
        "1.1.0, flows, @flows.csv @flows.json --weights @flows.weights.csv",
        "1.2.0, cores, @cores.csv @cores.json",
        "1.2.0, cliques, @cliques.csv @cliques.json --weights @cliques.weights.csv",
        "1.2.0, swaps, @swaps.csv @swaps.json --weights @swaps.weights.csv",
        "1.2.0, walk, @walk.csv @walk.json --weights @walk.weights.csv"
    })
    void itsProofsStillProveTheirCutsOptimal(String version, String name, String arguments) throws IOException {
        JsonNode verdict = runIn(
                        release(version), "verify " + arguments + " --json --certificate @" + name + ".proof.json")
                .json();
        assertThat(verdict.get("faults")).isEmpty();
        assertThat(verdict.get("provedOptimal").asBoolean()).isTrue();
    }

    @Test
    void itsPlanAndItsResultWithNoCutAreRead() throws IOException {
        JsonNode plan =
                runIn(SECOND, "verify @plan.csv @plan.json --directed --json").json();
        assertThat(Stream.of("valid", "weight", "exposedBefore", "exposed")
                        .map(field -> plan.get(field).asText()))
                .containsExactly("true", "2", "5", "0.5");
        assertThat(runIn(SECOND, "verify @graph.csv @infeasible.json --forbid *")
                        .exitCode())
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "@graph.csv @harden.json --weights @weights.csv --protect @protect.csv --build @build.csv",
                "@map.geojson @map.json --radius 20m",
                "@directory.json @causes.json --causes"
            })
    void itsHardeningItsDiscsAndItsCausesAreRead(String arguments) throws IOException {
        JsonNode verdict = runIn(THIRD, "verify " + arguments + " --json").json();
        assertThat(verdict.get("faults")).isEmpty();
        assertThat(verdict.get("valid").asBoolean()).isTrue();
    }

    @Test
    void itsHalfFinishedTableOfAMapIsResumed() throws IOException {
        Path table = Files.copy(THIRD.resolve("map-pairs.csv"), folder.resolve("pairs.csv"));
        Files.copy(THIRD.resolve("map-pairs.csv.fingerprint"), folder.resolve("pairs.csv.fingerprint"));
        assertThat(runIn(THIRD, "pairs @map.geojson --radius 5km --resume --output " + table)
                        .exitCode())
                .isZero();
        assertThat(Files.readString(table))
                .startsWith(Files.readString(THIRD.resolve("map-pairs.csv")))
                .hasLineCount(1 + 8 * 7 / 2);
    }

    /** The kept answers are sorted by their ids. */
    @Test
    void itsRequestsAreStillAnswered() throws IOException {
        ObjectMapper json = new ObjectMapper();
        List<String> kept = Files.readAllLines(THIRD.resolve("answers.jsonl"));
        List<String> answers = run("serve", Files.readString(THIRD.resolve("requests.jsonl")), false)
                .out()
                .lines()
                .sorted()
                .toList();
        assertThat(answers).hasSameSizeAs(kept);
        for (int i = 0; i < kept.size(); i++) {
            JsonNode then = json.readTree(kept.get(i));
            JsonNode now = json.readTree(answers.get(i));
            assertThat(fields("", now).toList()).containsAll(fields("", then).toList());
            assertThat(now.at("/error/code")).isEqualTo(then.at("/error/code"));
            assertThat(now.at("/result/weight")).isEqualTo(then.at("/result/weight"));
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsHalfFinishedTableIsResumed(Path release) throws IOException {
        Path table = Files.copy(release.resolve("pairs.csv"), folder.resolve("pairs.csv"));
        Files.copy(release.resolve("pairs.csv.fingerprint"), folder.resolve("pairs.csv.fingerprint"));
        assertThat(runIn(release, "pairs @graph.csv --weights @weights.csv --resume --output " + table)
                        .exitCode())
                .isZero();
        assertThat(Files.readString(table))
                .startsWith(Files.readString(release.resolve("pairs.csv")))
                .hasLineCount(1 + 4 * 3);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsComparisonIsRead(Path release) {
        assertThat(runIn(release, "compare --from @runs.csv").out())
                .containsPattern(" 2 +0 +2 +2 +1.000 +1.000 +[0-9.]+ +auto")
                .contains("weighted,polish");
    }

    @ParameterizedTest
    @CsvSource({
        "solve, --source s --target t --alternatives 2 --explain",
        "global, ''",
        "pairs, --threads 1",
        "info, ''",
        "verify, --source s --target t --labels plain"
    })
    void itsJsonFieldsAreStillWritten(String command, String options) throws IOException {
        JsonNode then =
                new ObjectMapper().readTree(FIRST.resolve(command + ".json").toFile());
        JsonNode now =
                run((command + " " + GRAPH + " --json " + options).strip()).json();
        assertThat(fields("", now).toList()).containsAll(fields("", then).toList());
    }

    /** A line names a kept file, and the command that wrote it. */
    @ParameterizedTest
    @MethodSource("laterReleases")
    void itsLaterJsonFieldsAreStillWritten(Path release) throws IOException {
        for (String line : Files.readAllLines(release.resolve("commands.txt"))) {
            String[] fileAndCommand = line.split(": ", 2);
            JsonNode then = new ObjectMapper()
                    .readTree(release.resolve(fileAndCommand[0]).toFile());
            JsonNode now = runIn(release, fileAndCommand[1] + " --json").json();
            assertThat(fields("", now).toList())
                    .as(line)
                    .containsAll(fields("", then).toList());
        }
    }

    /** Each field's path and type, with the items of an array taken together. */
    private static Stream<String> fields(String path, JsonNode node) {
        Stream<String> inner = node.isObject()
                ? node.propertyStream().flatMap(field -> fields(path + "/" + field.getKey(), field.getValue()))
                : node.valueStream().flatMap(item -> fields(path + "[]", item));
        return Stream.concat(Stream.of(path + " " + node.getNodeType()), inner);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsFlagsAndIdsAreStillKnown(Path release) throws IOException {
        for (String line : Files.readAllLines(release.resolve("words.txt"))) {
            String[] commandAndWords = line.split(": ", 2);
            assertThat(run(commandAndWords[0].replace("--help", "--help-all"))
                            .out()
                            .split("[\\s=,\\[]+"))
                    .as(commandAndWords[0])
                    .contains(commandAndWords[1].split(" "));
        }
    }
}
