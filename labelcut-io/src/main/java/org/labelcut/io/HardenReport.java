package org.labelcut.io;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.labelcut.api.CutCheck;
import org.labelcut.api.Hardening;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.Problem;
import org.labelcut.io.internal.answers.harden.HardenAnswer;
import org.labelcut.io.internal.answers.harden.HardenJson;
import org.labelcut.io.internal.answers.harden.HardenPage;
import org.labelcut.io.internal.answers.harden.HardenText;
import org.labelcut.io.internal.answers.write.JsonOutput;
import org.labelcut.io.internal.answers.write.ReadBack;
import org.labelcut.io.internal.text.Names;
import org.labelcut.io.internal.text.OutputFile;

/** A hardening as text, JSON or a web page, in the names of the question's tables. Immutable. */
public final class HardenReport {
    private final HardenQuestion question;
    private final HardenAnswer answer;
    private final String title;
    private final Duration readTime;

    private HardenReport(Builder builder) {
        question = builder.question;
        answer = new HardenAnswer(
                question.problem(),
                builder.plan,
                question.upgrades(),
                question.upgrades().file().spelling());
        title = builder.title;
        readTime = builder.readTime;
    }

    /** Starts a report of a plan, which must be an answer to the question's problem. */
    public static Builder builder(HardenQuestion question, Hardening plan) {
        return new Builder(question, plan);
    }

    /** The notes on the file, and then those on the table of edges and on the plan. The JSON and the web page hold them too. */
    public List<Note> notes() {
        return answer.notes();
    }

    /** Writes it for a terminal, and leaves the writer open. */
    public void writeText(Writer out) throws IOException {
        for (String sentence : reading()) {
            out.write(Names.printable(sentence) + "\n");
        }
        out.write("\n" + HardenText.of(answer));
        out.flush();
    }

    /** Writes the object of {@code harden --json}, and leaves the writer open. */
    public void writeJson(Writer out) throws IOException {
        JsonOutput.object(out, json -> HardenJson.writeFields(json, answer, readTime));
        out.flush();
    }

    /**
     * Writes a web page that works offline, whole or not at all.
     *
     * @throws InvalidInputException if the file cannot be written
     */
    public void writeHtml(Path file) {
        OutputFile.write(file, out -> HardenPage.write(answer, title, reading(), out));
    }

    private List<String> reading() {
        GraphFile file = question.upgrades().file();
        // The example is an edge of the cut with nothing bought, so that on a map it has its disc.
        Problem posed = file.background().withLabels(question.anyPair(), answer.labelsBefore().stream());
        List<String> known = answer.labelsBefore().stream()
                .filter(label -> posed.graph().findLabel(label).isPresent())
                .toList();
        return new ReadBack(file, posed.weights())
                .sentences(posed, CutCheck.of(posed, known).chosen().labels());
    }

    /** Collects what goes into a report. For one thread. */
    public static final class Builder {
        private final HardenQuestion question;
        private final Hardening plan;
        private String title = "";
        private Duration readTime = Duration.ZERO;

        private Builder(HardenQuestion question, Hardening plan) {
            this.question = Objects.requireNonNull(question, "question");
            this.plan = Objects.requireNonNull(plan, "plan");
        }

        /** Names the graph on the web page. */
        public Builder title(String text) {
            title = Objects.requireNonNull(text, "text");
            return this;
        }

        /** Sets how long reading the graph took. */
        public Builder readTime(Duration time) {
            readTime = Objects.requireNonNull(time, "time");
            return this;
        }

        /** The report so far. */
        public HardenReport build() {
            return new HardenReport(this);
        }
    }
}
