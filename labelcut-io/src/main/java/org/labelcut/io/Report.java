package org.labelcut.io;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.Alternatives;
import org.labelcut.api.Cut;
import org.labelcut.api.CutLabel;
import org.labelcut.api.GlobalCut;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.Plan;
import org.labelcut.api.PlanProblem;
import org.labelcut.api.Problem;
import org.labelcut.api.Progress;
import org.labelcut.api.Result;
import org.labelcut.io.internal.answers.map.CutMarks;
import org.labelcut.io.internal.answers.map.MapFeatures;
import org.labelcut.io.internal.answers.report.DotDrawing;
import org.labelcut.io.internal.answers.report.PlanPage;
import org.labelcut.io.internal.answers.report.ReportPage;
import org.labelcut.io.internal.answers.since.Comparison;
import org.labelcut.io.internal.answers.since.Handover;
import org.labelcut.io.internal.answers.write.Answer;
import org.labelcut.io.internal.answers.write.AnswerJson;
import org.labelcut.io.internal.answers.write.AnswerText;
import org.labelcut.io.internal.answers.write.JsonOutput;
import org.labelcut.io.internal.answers.write.PlanAnswer;
import org.labelcut.io.internal.answers.write.PlanJson;
import org.labelcut.io.internal.answers.write.PlanText;
import org.labelcut.io.internal.answers.write.ReadBack;
import org.labelcut.io.internal.options.Spelling;
import org.labelcut.io.internal.reading.audit.AnswerAudit;
import org.labelcut.io.internal.reading.field.Background;
import org.labelcut.io.internal.text.Names;
import org.labelcut.io.internal.text.OutputFile;

/**
 * An answer as text, JSON, tickets, a web page, a Graphviz file or GeoJSON. Users' names stay text in each. Writers are flushed and left
 * open, and files are written whole or not at all. Immutable.
 */
public final class Report {
    private interface Page {
        void writeTo(Writer out) throws IOException;
    }

    private record Forms(
            List<Note> notes,
            Supplier<String> text,
            JsonOutput.Fields json,
            Page html,
            Page dot,
            Handover handover,
            Consumer<Path> geoJson) {}

    private final Forms forms;

    private Report(Forms forms) {
        this.forms = forms;
    }

    /** Starts a report of one solve. */
    public static Builder builder(Problem problem, Result result) {
        return new Builder(problem, builder -> builder.ofCut(result, null, false));
    }

    /** Starts a report of the best cut and its alternatives. */
    public static Builder builder(Problem problem, Alternatives alternatives) {
        return new Builder(problem, builder -> builder.ofCut(alternatives.best(), alternatives, false));
    }

    /** Starts a report of a global cut and its two sides. */
    public static Builder builder(GlobalCut cut) {
        return new Builder(cut.asProblem(), builder -> builder.ofCut(cut.result(), null, true));
    }

    /** Starts a report of a plan, with its curve if it has one. Its web page shows steps and the curve in place of a drawing. */
    public static Builder builder(PlanProblem problem, Plan plan) {
        return new Builder(problem.problem(), builder -> builder.ofPlan(problem, plan));
    }

    /**
     * The notes on the file, if {@link Builder#readFrom} named one, and then those on this answer, such as the reason why
     * there was no path to begin with. The JSON and the web page hold them too.
     */
    public List<Note> notes() {
        return forms.notes();
    }

    /** A table of the cut and a verdict in plain words. Control characters in names are spelled out. */
    public void writeText(Writer out) throws IOException {
        out.write(forms.text().get() + forms.handover().text());
        out.flush();
    }

    /** One JSON object, whose fields docs/command-line.md lists. */
    public void writeJson(Writer out) throws IOException {
        JsonOutput.object(out, json -> {
            forms.json().writeTo(json);
            forms.handover().writeJson(json);
        });
        out.flush();
    }

    /** A row for each label, for a ticket system. No cell is one that a spreadsheet would run as a formula. */
    public void writeCsv(Path file) {
        OutputFile.write(
                file, out -> out.write(String.join("\n", forms.handover().csvLines()) + "\n"));
    }

    /** One page that needs no network, with a drawing of the cut and its surroundings. */
    public void writeHtml(Path file) {
        OutputFile.write(file, forms.html()::writeTo);
    }

    /** The graph for Graphviz, less the sources that lead nowhere, with the terminals, the sides and the cut edges marked. */
    public void writeDot(Path file) {
        OutputFile.write(file, forms.dot()::writeTo);
    }

    /**
     * The map as GeoJSON, with the discs, the spans that fall and the terminals marked.
     *
     * @throws InvalidInputException for a plan, or unless {@link Builder#readFrom} named a file with coordinates
     */
    public void writeGeoJson(Path file) {
        forms.geoJson().accept(file);
    }

    /** Collects what goes into a report. For one thread. */
    public static final class Builder {
        private final Problem problem;
        private final Function<Builder, Forms> forms;
        private String title = "";
        private Duration readTime = Duration.ZERO;
        private List<Progress> history = List.of();
        private boolean explained;
        private BooleanSupplier cancelWhen = () -> false;
        private @Nullable GraphFile file;
        private Optional<Comparison> comparison = Optional.empty();

        private Builder(Problem problem, Function<Builder, Forms> forms) {
            this.problem = problem;
            this.forms = forms;
        }

        /** Names the graph on the web page. */
        public Builder title(String text) {
            title = text;
            return this;
        }

        /**
         * Names the file that the graph came from, so that the report has its notes, and starts by saying how it was read.
         *
         * @throws InvalidInputException if the problem is about another graph
         */
        public Builder readFrom(GraphFile graphFile) {
            if (graphFile.graph() != problem.graph()) {
                throw new InvalidInputException("this file holds another graph than the problem's");
            }
            file = graphFile;
            return this;
        }

        /**
         * Adds what has changed since an earlier answer.
         *
         * @throws InvalidInputException if the follow-up is about another problem
         */
        public Builder since(FollowUp followUp) {
            followUp.requireAbout(problem);
            comparison = Optional.of(followUp.comparison());
            return this;
        }

        /** Sets how long reading the graph took. */
        public Builder readTime(Duration time) {
            readTime = time;
            return this;
        }

        /** Gives the web page the cuts and bounds that the listener saw, in order. The list is copied. */
        public Builder history(List<Progress> events) {
            history = List.copyOf(events);
            return this;
        }

        /** Adds to text and JSON, for each label, a path that reopens if it alone is spared. */
        public Builder explained(boolean on) {
            explained = on;
            return this;
        }

        /** Ends the {@linkplain #explained explaining} once this is true. It is asked before each label, and the rest get no path. */
        public Builder cancelWhen(BooleanSupplier condition) {
            cancelWhen = Objects.requireNonNull(condition, "condition");
            return this;
        }

        /** The report so far. */
        public Report build() {
            return new Report(forms.apply(this));
        }

        private BooleanSupplier keepsExplaining() {
            BooleanSupplier cancelled = cancelWhen;
            return explained ? () -> !cancelled.getAsBoolean() : () -> false;
        }

        private Forms ofCut(Result result, @Nullable Alternatives alternatives, boolean global) {
            Stream<Cut> cuts = alternatives != null
                    ? alternatives.cuts().stream()
                    : result.hasCut() ? Stream.of(result.cut()) : Stream.empty();
            Answer answer = new Answer(
                    background().withLabels(problem, cuts.flatMap(cut -> cut.names().stream())),
                    result,
                    Optional.ofNullable(alternatives),
                    global,
                    title,
                    readTime,
                    history,
                    keepsExplaining(),
                    fileNotes(),
                    answerNotes(
                            result.hasCut() && result.labels().isEmpty(),
                            global,
                            result.hasCut() ? result.labels().stream() : Stream.empty()),
                    background(),
                    file == null ? Optional.empty() : file.probabilities());
            Supplier<List<String>> reading =
                    readBack(answer.problem(), answer.cut().labels());
            Handover handover = new Handover(
                    answer.problem(),
                    answer.cut().labels(),
                    background(),
                    tickets -> tickets.of(answer.cut()),
                    comparison);
            return new Forms(
                    answer.notes(),
                    () -> paragraph(reading.get()) + AnswerText.of(answer),
                    json -> AnswerJson.writeFields(json, answer),
                    out -> ReportPage.write(answer, reading.get(), handover::writePageData, out),
                    out -> DotDrawing.write(answer, out),
                    handover,
                    path -> MapFeatures.writeGeoJson(path, answer.background(), () -> new CutMarks(answer)));
        }

        private Forms ofPlan(PlanProblem question, Plan plan) {
            boolean hasNoPath = plan.exposedBefore().signum() == 0
                    && question.exposedSources(List.of()).isEmpty();
            PlanAnswer answer = new PlanAnswer(
                    question,
                    plan,
                    title,
                    readTime,
                    keepsExplaining(),
                    fileNotes(),
                    answerNotes(
                            hasNoPath,
                            false,
                            Stream.concat(Stream.of(plan), plan.curve().stream())
                                    .flatMap(each -> each.labels().stream())),
                    background());
            Supplier<List<String>> reading = readBack(problem, plan.labels());
            Handover handover =
                    new Handover(problem, plan.labels(), background(), tickets -> tickets.of(plan), comparison);
            return new Forms(
                    answer.notes(),
                    () -> paragraph(reading.get()) + PlanText.of(answer),
                    json -> PlanJson.writeFields(json, answer),
                    out -> PlanPage.write(answer, reading.get(), handover::writePageData, out),
                    out -> DotDrawing.write(answer, out),
                    handover,
                    path -> {
                        throw new InvalidInputException("a plan cannot be written as GeoJSON");
                    });
        }

        /** It takes a search of the graph, which JSON does not need. Edges that were traced to causes are not those that were read. */
        private Supplier<List<String>> readBack(Problem posed, List<CutLabel> cut) {
            GraphFile read = file;
            return () -> read == null || read.background().hasCauses()
                    ? List.of()
                    : new ReadBack(read, posed.weights()).sentences(posed, cut);
        }

        private static String paragraph(List<String> lines) {
            return lines.isEmpty()
                    ? ""
                    : lines.stream().map(Names::printable).collect(Collectors.joining("\n", "", "\n\n"));
        }

        private List<Note> fileNotes() {
            return file == null ? List.of() : file.codedNotes();
        }

        private List<Note> answerNotes(boolean hasNoPath, boolean global, Stream<CutLabel> shown) {
            AnswerAudit audit = file == null ? AnswerAudit.of(problem.graph()) : file.answerAudit();
            List<Note> notes = Stream.concat(
                            audit.notesOn(problem, hasNoPath, global).stream(), background().notesOn(shown).stream())
                    .toList();
            return (file == null ? Spelling.JAVA : file.spelling()).respell(notes);
        }

        private Background background() {
            return file == null ? Background.NONE : file.background();
        }
    }
}
