package org.labelcut.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Opens a page in headless Chromium and runs a script in it. */
final class Browser {
    private Browser() {}

    /** The script is a function body; this returns what it returns, and fails on any error in the page. */
    static JsonNode evaluate(Path page, String script) throws IOException, InterruptedException {
        Optional<Path> chromium = Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        if (chromium.isEmpty()) {
            System.err.println("Skipping a test of a web page: there is no chromium or google-chrome on the PATH.");
        }
        assumeTrue(chromium.isPresent(), "there is no browser on the PATH");
        String catcher = "<script>const errors = []; onerror = message => errors.push(message);</script>";
        String probe =
                "<script>const all = css => [...document.querySelectorAll(css)]; const texts = css => all(css).map(each => each.textContent);"
                        + "document.body.dataset.probe = encodeURIComponent(JSON.stringify({value: (() => {" + script
                        + "})(), errors}));</script>";
        Path probed = Files.writeString(
                page.resolveSibling("probed.html"),
                Files.readString(page).replaceFirst("<body>", "<body>" + catcher) + probe);
        Path dump = page.resolveSibling("dump.html");
        List<String> command = new ArrayList<>(List.of(
                chromium.get().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + page.resolveSibling("profile")));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        command.addAll(List.of("--dump-dom", probed.toUri().toString()));
        Process browser = new ProcessBuilder(command)
                .redirectOutput(dump.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(browser.waitFor(2, TimeUnit.MINUTES))
                    .as("the browser ends")
                    .isTrue();
        } finally {
            browser.destroyForcibly();
        }
        Matcher answer = Pattern.compile("<body data-probe=\"([^\"]*)\"").matcher(Files.readString(dump));
        assertThat(answer.find()).as("the script ran").isTrue();
        JsonNode outcome = new ObjectMapper().readTree(URLDecoder.decode(answer.group(1), UTF_8));
        assertThat(outcome.get("errors")).isEmpty();
        return outcome.get("value");
    }
}
