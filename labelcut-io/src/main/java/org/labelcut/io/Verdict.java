package org.labelcut.io;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.PlanProblem;
import org.labelcut.io.internal.answers.write.JsonOutput;
import org.labelcut.io.internal.answers.write.Shown;
import org.labelcut.io.internal.fields.maps.MapBackground;
import org.labelcut.io.internal.fields.maps.cuts.DiscLabels;
import org.labelcut.io.internal.questions.harden.Upgrades;
import org.labelcut.io.internal.questions.verify.DiscClaims;
import org.labelcut.io.internal.questions.verify.Findings;
import org.labelcut.io.internal.questions.verify.HardenVerification;
import org.labelcut.io.internal.questions.verify.LaterExport;
import org.labelcut.io.internal.questions.verify.PlanVerification;
import org.labelcut.io.internal.questions.verify.Verification;
import org.labelcut.io.internal.text.Cancellation;
import org.labelcut.io.internal.text.Names;
import org.labelcut.io.internal.text.SideFile;

/** Whether a saved result, a proposed cut or plan, or a certificate holds, checked with no code of any solver. Immutable. */
public final class Verdict {
    private final Findings findings;
    private final List<String> sentences;
    private final List<Note> notes;

    private Verdict(Findings findings, GraphFile file, List<Note> onResult) {
        this.findings = findings;
        sentences = findings.sentences().stream().map(file.spelling()::respell).toList();
        notes = Stream.concat(
                        file.codedNotes().stream(),
                        file.spelling().respell(file.answerAudit().accepting(onResult)).stream())
                .toList();
    }

    /** Starts with nothing to check. For a saved result, build the question with {@link Question.Builder#terminalsOf}. */
    public static Builder builder(Question question) {
        return new Builder(question);
    }

    /** Whether no fault was found. A bound that no certificate covers is no fault, and {@link #writeText} says so. */
    public boolean isValid() {
        return findings.holds();
    }

    /** What is untrue, a sentence each. */
    public List<String> faults() {
        return List.copyOf(findings.faults());
    }

    /** The notes on the file, and then those on the result, such as the doubt that it lacks some of the file's exposed sources. */
    public List<Note> notes() {
        return notes;
    }

    /** The weight that no cut is below, if a sound certificate was given. */
    public Optional<BigDecimal> provedBound() {
        return findings.provedBound();
    }

    /** Whether the cut holds, and the certificate proves that none is lighter. */
    public boolean isProvedOptimal() {
        return findings.isProvedOptimal();
    }

    /** The verdict in sentences, as {@code verify} prints it. The writer is flushed and left open. */
    public void writeText(Writer out) throws IOException {
        for (String sentence : sentences) {
            out.write(Names.printable(sentence) + "\n");
        }
        out.flush();
    }

    /** One JSON object, as {@code verify --json} prints it. The writer is flushed and left open. */
    public void writeJson(Writer out) throws IOException {
        JsonOutput.object(out, json -> {
            findings.writeFields(json);
            JsonOutput.notes(json, notes);
        });
        out.flush();
    }

    /** Collects what to check. For one thread. */
    public static final class Builder {
        private final Question question;
        private @Nullable SavedResult result;
        private @Nullable List<String> labels;
        private @Nullable Path certificate;
        private @Nullable PlanProblem plan;
        private Optional<SideFile> protectTable = Optional.empty();
        private Optional<SideFile> buildTable = Optional.empty();
        private Cancellation cancellation = Cancellation.NEVER;

        private Builder(Question question) {
            this.question = Objects.requireNonNull(question, "question");
        }

        /** Checks all that a saved cut, plan or hardening claims. Against a later export of a directory, it checks what the fixes that are still open protect. */
        public Builder result(SavedResult saved) {
            result = Objects.requireNonNull(saved, "saved");
            return this;
        }

        /** Checks these labels, each given by its name or its display name, in place of a result. */
        public Builder labels(Collection<String> proposed) {
            labels = proposed.stream()
                    .map(text ->
                            Shown.findLabel(question.problem().graph(), text).orElse(text))
                    .toList();
            return this;
        }

        /** Checks the bound that this certificate proves. */
        public Builder certificateFile(Path file) {
            certificate = Objects.requireNonNull(file, "file");
            return this;
        }

        /**
         * Checks the labels as a plan with this budget and these values, which also replace those of a saved plan.
         *
         * @throws InvalidInputException if it was not built from the question's problem
         */
        public Builder plan(PlanProblem budgeted) {
            if (budgeted.problem() != question.problem()) {
                throw new InvalidInputException("this plan is about another problem than the question's");
            }
            plan = budgeted;
            return this;
        }

        /** For a saved hardening, the table that {@link HardenQuestion.Builder#protectFile} was given. */
        public Builder protectFile(Path table) {
            protectTable = Optional.of(SideFile.at(table));
            return this;
        }

        /** For a saved hardening, the table that {@link HardenQuestion.Builder#buildFile} was given. */
        public Builder buildFile(Path table) {
            buildTable = Optional.of(SideFile.at(table));
            return this;
        }

        /** Makes {@link #build} end with a {@link CancellationException} once this is true. It is asked as the certificate is read. */
        public Builder cancelWhen(BooleanSupplier condition) {
            cancellation = new Cancellation(Objects.requireNonNull(condition, "condition"));
            return this;
        }

        /**
         * Does the checks.
         *
         * @throws InvalidInputException if there is nothing to check, the things given do not go together, or a file is malformed
         */
        public Verdict build() {
            if (result != null ? labels != null : (labels == null && certificate == null)) {
                throw new InvalidInputException("give either a result or labels, or a certificate alone");
            }
            GraphFile file = question.file();
            return cancellation.during(() -> file.spelling().inErrorsOf(this::verdict));
        }

        private Verdict verdict() {
            GraphFile file = question.file();
            Findings findings = check();
            List<Note> notes = new ArrayList<>(notesOnResult());
            if (result != null
                    && certificate == null
                    && plan == null
                    && !findings.holds()
                    && LaterExport.isOfAnotherExport(
                            result.answer(), question.problem().graph(), file.background())) {
                findings = LaterExport.checkOpenFixes(result.answer(), question.problem(), file.background());
                notes.add(LaterExport.noteOnOpenFixes());
            }
            return new Verdict(findings, file, notes);
        }

        private List<Note> notesOnResult() {
            GraphFile file = question.file();
            return result == null
                    ? List.of()
                    : LaterExport.notesOn(result.answer(), question.problem(), file.sources(), file.background());
        }

        private Findings check() {
            if (result != null && result.answer().isHardening()) {
                return checkHardening(result);
            }
            if (protectTable.isPresent() || buildTable.isPresent()) {
                throw new InvalidInputException("what can be protected or built matters only to a result of harden");
            }
            Optional<PlanProblem> saved =
                    Optional.ofNullable(result).flatMap(given -> given.planProblem(question.problem()));
            if (plan == null && saved.isEmpty()) {
                return checkCut();
            }
            if (certificate != null) {
                throw new InvalidInputException("a certificate is about a whole cut, so it cannot prove a plan");
            }
            if (result != null && saved.isEmpty()) {
                throw new InvalidInputException("the result is no plan, so it has no budget and no values");
            }
            PlanProblem budgeted = plan != null ? plan : saved.orElseThrow();
            return result != null
                    ? PlanVerification.ofResult(budgeted, result)
                    : PlanVerification.ofLabels(budgeted, Objects.requireNonNull(labels));
        }

        private Findings checkHardening(SavedResult saved) {
            if (certificate != null || plan != null) {
                throw new InvalidInputException(
                        "a hardening has no certificate, and is checked against its own budget");
            }
            GraphFile file = question.file();
            return new HardenVerification(
                    new Upgrades(file, file.options(), protectTable, buildTable), saved.answer(), question.problem());
        }

        private Findings checkCut() {
            Optional<DiscLabels> discs = MapBackground.discsOf(question.file().background());
            if (discs.isPresent()) {
                return checkDiscs(discs.get());
            }
            Verification verification = new Verification(question.problem());
            Optional.ofNullable(result).ifPresent(verification::checkResult);
            Optional.ofNullable(labels).ifPresent(verification::checkLabels);
            if (certificate != null) {
                verification.checkCertificate(certificate, question.problem(), cancellation);
            }
            return verification;
        }

        private Findings checkDiscs(DiscLabels discs) {
            DiscClaims claims = new DiscClaims(discs, question.problem());
            List<String> proposed = Objects.requireNonNullElse(labels, List.of());
            Verification verification = new Verification(
                    result != null
                            ? claims.problemOf(result.answer())
                            : discs.withNamed(question.problem(), proposed.stream()));
            if (result != null) {
                verification.checkResult(result);
                verification.add(claims.faults(result.answer()), claims.confirmedFields(result.answer()));
            } else if (labels != null) {
                verification.checkLabels(labels);
                verification.add(claims.faults(labels), List.of());
            }
            if (certificate != null) {
                if (result != null && result.isGlobal()) {
                    throw new InvalidInputException("there is no certificate for a global cut by discs");
                }
                verification.checkCertificate(certificate, discs.withAll(question.problem()), cancellation);
            }
            return verification;
        }
    }
}
