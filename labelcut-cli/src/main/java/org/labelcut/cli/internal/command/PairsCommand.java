package org.labelcut.cli.internal.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.InvalidInputException;
import org.labelcut.cli.internal.option.InputOptions;
import org.labelcut.cli.internal.option.SolverOptions;
import org.labelcut.cli.internal.process.Console;
import org.labelcut.cli.internal.process.Invocation;
import org.labelcut.io.GraphFile;
import org.labelcut.io.internal.answers.map.MapFeatures;
import org.labelcut.io.internal.answers.pairs.PairCsv;
import org.labelcut.io.internal.answers.pairs.PairJobs;
import org.labelcut.io.internal.answers.pairs.PairMarks;
import org.labelcut.io.internal.answers.pairs.PairSummary;
import org.labelcut.io.internal.answers.pairs.PairsPage;
import org.labelcut.io.internal.answers.write.JsonOutput;
import org.labelcut.io.internal.fields.maps.MapBackground;
import org.labelcut.io.internal.fields.maps.cuts.DiscLabels;
import org.labelcut.io.internal.reading.field.Backgrounds;
import org.labelcut.weighted.internal.pairs.PairSearch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "pairs", description = "Cut many pairs of vertices, a row each. The time limit is for each solve.")
public final class PairsCommand extends Subcommand {
    private static final Pattern SHARD = Pattern.compile("([1-9]\\d{0,8})/([1-9]\\d{0,8})");

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private SolverOptions solver = new SolverOptions();

    @Option(
            names = "--pairs",
            paramLabel = "FILE",
            description = "A table with the header source,target; all pairs unless set.")
    private @Nullable Path list;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Write the rows here, and the summary to standard output.")
    private @Nullable Path output;

    @Option(names = "--resume", description = "Go on with the rows that the output file lacks.")
    private boolean resume;

    @Option(names = "--shard", paramLabel = "I/N", description = "Solve only the I-th of N equal shares, from 1.")
    private String shard = "1/1";

    @Option(
            names = "--json",
            description = "Print one JSON object: the summary, and the rows unless they go to a file.")
    private boolean json;

    @Option(names = "--summary", description = "Print the summary and no rows.")
    private boolean summaryOnly;

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Also write a web page: the weights, the weakest vertices and the labels in most cuts.")
    private @Nullable Path page;

    @Option(
            names = "--geojson",
            paramLabel = "FILE",
            description = "On a map, also write where it is weakest, for QGIS and the like.")
    private @Nullable Path geoJson;

    @Override
    int run(Invocation invocation) throws IOException {
        Matcher share = SHARD.matcher(shard);
        if (!share.matches() || Integer.parseInt(share.group(1)) > Integer.parseInt(share.group(2))) {
            throw new InvalidInputException("--shard takes I/N with I from 1 to N, not '" + shard + "'");
        }
        if (resume && output == null) {
            throw new InvalidInputException("--resume needs --output FILE");
        }
        GraphFile file = input.read(invocation, true);
        PairSearch.requireNoAndVertices(file.graph());
        if (geoJson != null) {
            MapFeatures.requireMap(Backgrounds.of(file));
        }
        PairJobs jobs = new PairJobs(
                file,
                Optional.ofNullable(list),
                Integer.parseInt(share.group(1)) - 1,
                Integer.parseInt(share.group(2)));
        Console console = invocation.console();
        PairsRun run = new PairsRun(console, invocation.labelCut(), solver.builder(), file, jobs);
        if (json) {
            JsonOutput.object(console.out(), object -> writeJson(run, file, object));
        } else if (output != null || summaryOnly) {
            solveQuietly(run);
            run.summary().lines().forEach(console::printLine);
        } else {
            console.print(PairCsv.HEADER);
            run.writeLines(console::print);
            run.summary().lines().forEach(console::say);
        }
        Consumer<Path> pageWriter = pageWriter(input.name(), file, run.summary(), jobs.total());
        invocation.offerPage(pageWriter);
        Optional.ofNullable(page).ifPresent(pageWriter);
        if (geoJson != null) {
            MapFeatures.writeGeoJson(geoJson, Backgrounds.of(file), () -> new PairMarks(file, run.summary()));
        }
        if (run.summary().rows() < jobs.total()) {
            console.say("labelcut: stopped after " + run.summary().rows() + " of " + jobs.total() + " pairs"
                    + (output == null ? "" : "; --resume goes on"));
            return ExitCode.NO_CUT;
        }
        return ExitCode.ANSWER;
    }

    private static Consumer<Path> pageWriter(String title, GraphFile file, PairSummary summary, long askedFor) {
        return path -> PairsPage.write(path, title, file, summary, askedFor);
    }

    private void writeJson(PairsRun run, GraphFile file, JsonGenerator object) throws IOException {
        if (output != null || summaryOnly) {
            solveQuietly(run);
        } else {
            run.writeJsonRows(object);
        }
        run.summary().writeFields(object);
        Optional<DiscLabels> discs = MapBackground.discsOf(Backgrounds.of(file));
        if (discs.isPresent()) {
            MapBackground.writeSize(object, discs.get().size());
        }
        object.writeNumberField("solves", run.solveCount());
        JsonOutput.notes(
                object,
                Stream.concat(file.codedNotes().stream(), run.noPathNote().stream())
                        .toList());
        JsonOutput.version(object);
    }

    /** With no rows on standard output. */
    private void solveQuietly(PairsRun run) throws IOException {
        if (output == null) {
            run.summarize();
        } else {
            run.writeTable(output, resume);
        }
    }
}
