package org.labelcut.cli.internal.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.Cut;
import org.labelcut.api.LabelCut;
import org.labelcut.api.Problem;
import org.labelcut.api.Result;
import org.labelcut.api.SolveOptions;
import org.labelcut.api.StopReason;
import org.labelcut.cli.internal.process.Console;
import org.labelcut.cli.internal.progress.StatusLine;
import org.labelcut.io.GraphFile;
import org.labelcut.io.Note;
import org.labelcut.io.Report;
import org.labelcut.io.internal.answers.pairs.PairAnswer;
import org.labelcut.io.internal.answers.pairs.PairFile;
import org.labelcut.io.internal.answers.pairs.PairJobs;
import org.labelcut.io.internal.answers.pairs.PairLines;
import org.labelcut.io.internal.answers.pairs.PairRow;
import org.labelcut.io.internal.answers.pairs.PairSummary;
import org.labelcut.io.internal.fields.maps.MapBackground;
import org.labelcut.io.internal.reading.field.Backgrounds;
import org.labelcut.io.internal.text.Names;
import org.labelcut.weighted.internal.pairs.Estimate;
import org.labelcut.weighted.internal.pairs.PairSearch;
import org.labelcut.weighted.internal.pairs.WantedPairs;

/** One run of {@code pairs}: it leads the answers of the search to the summary and to wherever the rows go. */
final class PairsRun {
    private final Console console;
    private final LabelCut labelCut;
    private final SolveOptions.Builder options;
    private final GraphFile file;
    private final PairJobs jobs;
    private final PairSummary summary;
    /** Whether new rows may build on those of the resumed table. */
    private boolean trustsTable;

    private long solveCount;
    private @Nullable PairRow firstUnconnected;
    private Optional<Note> noPathNote = Optional.empty();

    PairsRun(Console console, LabelCut labelCut, SolveOptions.Builder options, GraphFile file, PairJobs jobs) {
        this.console = console;
        this.labelCut = labelCut;
        this.options = options;
        this.file = file;
        this.jobs = jobs;
        summary = new PairSummary(file.graph(), Backgrounds.of(file), jobs.isOrdered());
        // This refuses a mistyped id before anything is written.
        labelCut.solveAll(Collections.emptyIterator(), options.build(), (problem, result) -> {});
    }

    PairSummary summary() {
        return summary;
    }

    long solveCount() {
        return solveCount;
    }

    /** Why the first pair with no path has none. */
    Optional<Note> noPathNote() {
        return noPathNote;
    }

    void summarize() {
        search(row -> {}, () -> {});
    }

    void writeLines(Consumer<String> out) {
        PairLines lines = new PairLines(file.weights(), out);
        search(lines::add, lines::flush);
    }

    void writeTable(Path path, boolean resume) throws IOException {
        Predicate<PairRow> earlierRow = row -> {
            summary.add(row);
            return jobs.markDone(row);
        };
        try (PairFile table = PairFile.open(path, resume, file.weights(), Backgrounds.of(file), earlierRow)) {
            trustsTable = !table.lacksFingerprint();
            if (!trustsTable) {
                console.say(
                        "note: " + path + " has lost its .fingerprint file, so nothing shows that its rows are for this"
                                + " graph; they are kept, but no new row builds on them");
            }
            writeLines(table::write);
        }
    }

    void writeJsonRows(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("rows");
        // Printing nothing finds out whether the reader has gone.
        search(row -> writeJsonRow(json, row), () -> console.print(""));
        json.writeEndArray();
    }

    private void writeJsonRow(JsonGenerator json, PairRow row) {
        try {
            json.writeStartObject();
            row.writeFields(json, file.graph(), Backgrounds.of(file));
            json.writeEndObject();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void search(Consumer<PairRow> sink, Runnable flush) {
        SolveOptions cancellable = options.cancelWhen(console.catchInterrupt()).build();
        RemainingJobs remaining = new RemainingJobs(sink, flush);
        if (MapBackground.discsOf(Backgrounds.of(file)).isPresent()) {
            StatusLine.during(console, this::progress, () -> solveEach(remaining, cancellable));
        } else {
            PairSearch search = new PairSearch(labelCut, file.weights(), cancellable, remaining);
            StatusLine.during(
                    console, () -> progress() + ", " + Names.count(search.solveCount(), "solve"), search::run);
            solveCount = search.solveCount();
        }
        noPathNote = Optional.ofNullable(firstUnconnected).map(this::explainNoPath);
        noPathNote.ifPresent(note -> console.say(note.toString()));
    }

    private String progress() {
        return StatusLine.bar(summary.rows(), jobs.total()) + "  " + summary.rows() + " of " + jobs.total() + " pairs";
    }

    /** Each pair has discs of its own, so no solve says anything of another pair. */
    private StopReason solveEach(RemainingJobs remaining, SolveOptions cancellable) {
        int count = file.graph().vertexCount();
        PrimitiveIterator.OfLong keys = remaining.keys();
        Iterator<Problem> problems = new Iterator<>() {
            @Override
            public boolean hasNext() {
                return keys.hasNext();
            }

            @Override
            public Problem next() {
                long key = keys.nextLong();
                return problem((int) (key / count), (int) (key % count));
            }
        };
        return file.adapt(labelCut).solveAll(problems, cancellable, (problem, result) -> {
            solveCount++;
            Optional<Cut> cut = result.hasCut() ? Optional.of(result.cut()) : Optional.empty();
            remaining.add(new PairRow(
                    problem.sources()[0],
                    problem.targets()[0],
                    new PairAnswer(result.status(), cut, result.lowerBound())));
            remaining.flush();
        });
    }

    private Problem problem(int source, int target) {
        return Problem.builder(file.graph())
                .weights(file.weights())
                .source(file.graph().vertexName(source))
                .target(file.graph().vertexName(target))
                .build();
    }

    /** Among many pairs some are expected to have no path, so this is never a doubt. */
    private Note explainNoPath(PairRow row) {
        Problem problem = problem(row.source(), row.target());
        Result emptyCut =
                Result.builder(options.build().solver()).labels(List.of()).build();
        Note reason = Report.builder(problem, emptyCut)
                .readFrom(file)
                .build()
                .notes()
                .get(file.codedNotes().size());
        return Note.of(
                reason.code(),
                "there is no path from " + Names.quote(file.graph().vertexDisplayName(row.source())) + " to "
                        + Names.quote(file.graph().vertexDisplayName(row.target())) + ", for one. " + reason.message());
    }

    private final class RemainingJobs implements WantedPairs {
        private final Consumer<PairRow> sink;
        private final Runnable flush;

        RemainingJobs(Consumer<PairRow> sink, Runnable flush) {
            this.sink = sink;
            this.flush = flush;
        }

        @Override
        public PrimitiveIterator.OfLong keys() {
            return jobs.remaining();
        }

        @Override
        public boolean contains(int source, int target) {
            return jobs.isRemaining(source, target);
        }

        @Override
        public Optional<Earlier> earlier(int source, int target) {
            return jobs.earlierAnswer(source, target)
                    .filter(answer -> trustsTable)
                    .map(answer -> new Earlier(answer.status(), answer.cut(), answer.lowerBound()));
        }

        @Override
        public void answer(int source, int target, Estimate estimate) {
            add(new PairRow(source, target, new PairAnswer(estimate.status(), estimate.cut(), estimate.lowerBound())));
        }

        void add(PairRow row) {
            sink.accept(row);
            summary.add(row);
            if (firstUnconnected == null && row.answer().isUnconnected()) {
                firstUnconnected = row;
            }
        }

        @Override
        public void flush() {
            flush.run();
        }
    }
}
