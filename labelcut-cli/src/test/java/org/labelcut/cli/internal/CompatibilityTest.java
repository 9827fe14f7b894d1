package org.labelcut.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.labelcut.cli.internal.Run.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelcut.api.Certificate;
import org.labelcut.io.CertificateFiles;

/** What release 1.0.0 stored and accepted. The files in {@code release-1.0.0} never change. */
class CompatibilityTest {
    private static final Path RELEASE = Path.of("src/test/resources/release-1.0.0");
    private static final String GRAPH = RELEASE.resolve("graph.csv") + " --weights " + RELEASE.resolve("weights.csv");

    @TempDir
    Path folder;

    @Test
    void itsResultsAndCertificatesAreRead() throws IOException {
        JsonNode verdict = run("verify " + GRAPH + " " + RELEASE.resolve("solve.json") + " --json --certificate "
                        + RELEASE.resolve("certificate.json"))
                .json();
        assertThat(verdict.get("provedOptimal").asBoolean()).isTrue();
        assertThat(run("verify " + GRAPH + " " + RELEASE.resolve("global.json")).out())
                .contains("This is a cut");
        Certificate certificate = CertificateFiles.read(RELEASE.resolve("certificate.json"));
        CertificateFiles.write(certificate, folder.resolve("again.json"));
        assertThat(CertificateFiles.read(folder.resolve("again.json"))).isEqualTo(certificate);
    }

    @Test
    void itsPathsProveAsMuchAsTheyDid() throws IOException {
        JsonNode verdict = run("verify " + RELEASE.resolve("overlapping.csv") + " "
                        + RELEASE.resolve("overlapping.json") + " --json --certificate "
                        + RELEASE.resolve("overlapping.certificate.json"))
                .json();
        assertThat(Stream.of("valid", "provedBound", "provedOptimal")
                        .map(field -> verdict.get(field).asText()))
                .containsExactly("true", "2", "false");
    }

    @Test
    void itsHalfFinishedTableIsResumed() throws IOException {
        Path table = Files.copy(RELEASE.resolve("pairs.csv"), folder.resolve("pairs.csv"));
        Files.copy(RELEASE.resolve("pairs.csv.fingerprint"), folder.resolve("pairs.csv.fingerprint"));
        assertThat(run("pairs " + GRAPH + " --resume --output " + table).exitCode())
                .isZero();
        assertThat(Files.readString(table))
                .startsWith(Files.readString(RELEASE.resolve("pairs.csv")))
                .hasLineCount(1 + 4 * 3);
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
                new ObjectMapper().readTree(RELEASE.resolve(command + ".json").toFile());
        JsonNode now =
                run((command + " " + GRAPH + " --json " + options).strip()).json();
        assertThat(fields("", now).toList()).containsAll(fields("", then).toList());
    }

    /** Each field's path and type, with the items of an array taken together. */
    private static Stream<String> fields(String path, JsonNode node) {
        Stream<String> inner = node.isObject()
                ? node.propertyStream().flatMap(field -> fields(path + "/" + field.getKey(), field.getValue()))
                : node.valueStream().flatMap(item -> fields(path + "[]", item));
        return Stream.concat(Stream.of(path + " " + node.getNodeType()), inner);
    }

    @Test
    void itsFlagsAndIdsAreStillKnown() throws IOException {
        for (String line : Files.readAllLines(RELEASE.resolve("words.txt"))) {
            String[] commandAndWords = line.split(": ", 2);
            assertThat(run(commandAndWords[0]).out().split("[\\s=,\\[]+"))
                    .as(commandAndWords[0])
                    .contains(commandAndWords[1].split(" "));
        }
    }
}
