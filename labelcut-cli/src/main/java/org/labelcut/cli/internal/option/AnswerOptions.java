package org.labelcut.cli.internal.option;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.InvalidInputException;
import org.labelcut.cli.internal.process.Console;
import org.labelcut.io.GraphFile;
import org.labelcut.io.Report;
import org.labelcut.io.internal.answers.map.MapFeatures;
import org.labelcut.io.internal.reading.audit.Doubts;
import org.labelcut.io.internal.reading.field.Backgrounds;
import picocli.CommandLine.Option;

/** The flags that say how to show an answer. */
public final class AnswerOptions {
    /** The Ctrl-C that stopped the search should not leave a small answer unexplained. */
    private static final Duration EXPLAINING_AFTER_INTERRUPT = Duration.ofSeconds(1);

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Option(names = "--explain", description = "For each label, show a path that reopens if it alone is spared.")
    private boolean explain;

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Also write a web page of the answer, which works offline.")
    private @Nullable Path page;

    @Option(names = "--csv", paramLabel = "FILE", description = "Also write a row for each label, for a ticket system.")
    private @Nullable Path tickets;

    @Rare
    @Option(names = "--dot", paramLabel = "FILE", description = "Also write the marked graph for Graphviz.")
    private @Nullable Path drawing;

    @Option(
            names = "--geojson",
            paramLabel = "FILE",
            description = "On a map, also write the answer for QGIS and the like.")
    private @Nullable Path geoJson;

    /** Refuses before the search what could not be written after it. */
    public void requireWritable(GraphFile file, boolean isPlan) {
        if (geoJson != null) {
            if (isPlan) {
                throw new InvalidInputException("--geojson is for solve, global and pairs");
            }
            MapFeatures.requireMap(Backgrounds.of(file));
        }
    }

    /** The answer is printed first, so that a file that cannot be written does not lose it. */
    public Report show(Report.Builder builder, GraphFile file, boolean strict, Console console) throws IOException {
        AtomicBoolean cutShort = new AtomicBoolean();
        if (explain) {
            builder.explained(true).cancelWhen(() -> {
                cutShort.set(console.isInterruptedFor(EXPLAINING_AFTER_INTERRUPT));
                return cutShort.get();
            });
        }
        Report report = builder.build();
        if (strict) {
            Doubts.refuse(report.notes());
        }
        if (json) {
            // The file's own notes were said as it was read.
            report.notes().stream().skip(file.codedNotes().size()).forEach(note -> console.say(note.toString()));
            report.writeJson(console.out());
        } else {
            report.writeText(console.out());
        }
        console.out().flush();
        if (cutShort.get()) {
            console.say("note: interrupted, so not every label is explained");
        }
        Optional.ofNullable(tickets).ifPresent(report::writeCsv);
        Optional.ofNullable(page).ifPresent(report::writeHtml);
        Optional.ofNullable(drawing).ifPresent(report::writeDot);
        Optional.ofNullable(geoJson).ifPresent(report::writeGeoJson);
        return report;
    }
}
