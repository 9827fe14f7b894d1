package org.labelcut.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.labelcut.io.Collector.ace;
import static org.labelcut.io.Collector.aces;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelcut.api.InvalidInputException;

/** The ways in which a collection is packed, and in which it can be broken. */
class CollectionFilesTest {
    private static final String USERS = "20260101_users.json";

    private final Collector corp =
            Collector.ofCorp().add("groups", "#-512", "ADMINS", "", aces(ace("#-1001", "AddMember")));
    private final Map<String, String> files = corp.files();

    @TempDir
    Path folder;

    private List<String> changesIn(Path path) {
        return Collector.changes(GraphFiles.read(path, ReadOptions.defaults()));
    }

    private void assertRefused(byte[] zip, String... parts) throws IOException {
        Path file = Files.write(folder.resolve("collection.zip"), zip);
        for (Path path : List.of(file, folder)) {
            assertThatThrownBy(() -> changesIn(path))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("collection.zip")
                    .hasMessageContainingAll(parts);
        }
        assertThatThrownBy(() -> Reading.read(zip, ReadOptions.builder()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(parts);
    }

    @Test
    void truthValuesMayBeDigitsAndNothingElse() throws IOException {
        corp.add(
                "computers",
                "#-2001",
                "PC",
                "'unconstraineddelegation':true",
                "'Sessions':{'Collected':true,'Results':[{'UserSID':'#-1001','ComputerSID':'#-2001'}]}");
        List<String> expected = Collector.changes(corp.read());
        assertThat(expected)
                .anyMatch(change -> change.contains("unconstrained"))
                .anyMatch(change -> change.contains("sessions"));
        Map<String, String> respelled = corp.files();
        respelled.replaceAll((name, text) -> text.replace(":true", ":1").replace(":false", ":0"));
        assertThat(Collector.changes(Reading.read(Reading.zip(respelled), ReadOptions.builder())))
                .isEqualTo(expected);
        respelled.replaceAll((name, text) -> text.replace("\"Collected\":1", "\"Collected\":\"yes\""));
        assertRefused(Reading.zip(respelled), "'Collected' should be true or false");
    }

    @Test
    void zipsAndFilesInAFolderAreOneGraph() throws IOException {
        List<String> expected = Collector.changes(corp.read());
        assertThat(expected).anyMatch(change -> change.contains("ADMINS") && change.contains("right of ANN"));
        assertThat(changesIn(Files.write(folder.resolve("all.zip"), Reading.zip(files))))
                .isEqualTo(expected);

        Files.write(folder.resolve(USERS + ".gz"), Reading.gzip(("\uFEFF" + files.remove(USERS)).getBytes(UTF_8)));
        Files.write(folder.resolve("all.zip"), Reading.zip(files));
        Files.writeString(folder.resolve("cache.bin"), "{}");
        GraphFile file = GraphFiles.read(folder, ReadOptions.defaults());

        assertThat(file.format()).isEqualTo("sharphound");
        assertThat(Collector.changes(file)).isEqualTo(expected);
        assertThat(Reading.doubts(file)).doesNotContain("part-skipped");
    }

    @Test
    void filesWithRandomNamesAndZipsInAZipAreFound() throws IOException {
        Map<String, String> renamed = new LinkedHashMap<>();
        files.values().forEach(text -> renamed.put("k" + renamed.size() + ".x7q", text));
        ByteArrayOutputStream outer = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(outer)) {
            zip.putNextEntry(new ZipEntry("loop.zip"));
            zip.write(Reading.zip(renamed));
        }

        assertThat(Collector.changes(Reading.read(outer.toByteArray(), ReadOptions.builder())))
                .isEqualTo(Collector.changes(corp.read()));
    }

    @Test
    void zeroCharactersInPropertiesAndPointsInNumbersDoNoHarm() throws IOException {
        files.put(USERS, files.get(USERS).replace("ANN", "AN\\u0000N").replace("\"version\":6", "\"version\":6.0"));

        assertThat(Collector.changes(Reading.read(Reading.zip(files), ReadOptions.builder())))
                .isEqualTo(Collector.changes(corp.read()));
    }

    @Test
    void otherJsonIsSkippedWithADoubt() throws IOException {
        files.put("result.json", "{}");

        assertThat(Reading.read(Reading.zip(files), ReadOptions.builder()).notes())
                .anyMatch(note -> note.contains("skipped 1 file") && note.contains("result.json"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'count':2|'count':3|2 objects, but its own count is 3, so some are lost",
                "'count':2|'count':1|objects-added",
                "'version':6|'version':5|legacy BloodHound",
                "'version':6|'version':7|newer than the version 6",
                "'type':'users'|'type':'azure'|AzureHound",
                "'meta'|'other'|no 'meta'",
                "'version':6}}|'vers|malformed JSON",
                "'PrimaryGroupSID'|'Aces'|'Aces' should be a list",
                "ObjectIdentifier|Id|no 'ObjectIdentifier'"
            })
    void aBrokenFileIsNamedWithItsFault(String good, String bad, String message) throws IOException {
        files.put(USERS, files.get(USERS).replace(Reading.json(good), Reading.json(bad)));

        assertRefused(Reading.zip(files), USERS, message);
    }

    @Test
    void objectsBeyondTheCountMayBeAccepted() throws IOException {
        files.put(USERS, files.get(USERS).replace("\"count\":2", "\"count\":1"));

        assertThat(Reading.read(Reading.zip(files), ReadOptions.builder().accept("objects-added"))
                        .sources())
                .hasSize(2);
    }

    @Test
    void olderAndForeignOutputIsKnownWithoutItsName() {
        Reading.assertRefused(
                Reading.json("{'users':[{'Properties':{},'Aces':[]}],'meta':{'type':'users','version':3}}"),
                "legacy BloodHound");
        Reading.assertRefused(
                Reading.json("{'data':[{'kind':'AZUser','data':{}}],'meta':{'type':'azure','version':5}}"),
                "AzureHound");
    }

    @Test
    void aZipThatIsCutShortDamagedOrEncryptedIsRefused() throws IOException {
        byte[] zip = Reading.zip(files);
        int directory = new String(zip, ISO_8859_1).indexOf("PK\1\2");
        assertRefused(Arrays.copyOf(zip, directory), "cut short");
        assertRefused(Arrays.copyOf(zip, 100), "cut short");

        byte[] wrongChecksum = zip.clone();
        wrongChecksum[directory + 16]++;
        assertRefused(wrongChecksum, "checksum is wrong");

        zip[6] |= 1;
        zip[directory + 8] |= 1;
        assertRefused(zip, "encrypted", "password");
    }

    @Test
    void theLimitOnUnpackedSizeHolds() throws IOException {
        files.put(USERS, files.get(USERS) + " ".repeat(65 << 20));
        byte[] zip = Reading.zip(files);

        assertThatThrownBy(() -> Reading.read(zip, ReadOptions.builder())).hasMessageContaining("200 times its size");
    }
}
