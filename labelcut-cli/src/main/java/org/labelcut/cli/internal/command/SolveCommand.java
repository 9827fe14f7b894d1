package org.labelcut.cli.internal.command;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.Alternatives;
import org.labelcut.api.Certificate;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.LabelCut;
import org.labelcut.api.Problem;
import org.labelcut.api.Result;
import org.labelcut.api.SolveOptions;
import org.labelcut.cli.internal.option.CertificateOptions;
import org.labelcut.cli.internal.option.Rare;
import org.labelcut.cli.internal.option.SinceOptions;
import org.labelcut.cli.internal.option.TerminalOptions;
import org.labelcut.cli.internal.process.Console;
import org.labelcut.cli.internal.progress.StatusLine;
import org.labelcut.io.CertificateFiles;
import org.labelcut.io.FollowUp;
import org.labelcut.io.GraphFile;
import org.labelcut.io.Question;
import org.labelcut.io.Report;
import org.labelcut.io.internal.text.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "solve",
        customSynopsis = "labelcut solve GRAPH --source VERTEX --target VERTEX [OPTIONS]",
        footerHeading = "%nExamples:%n",
        footer = {
            "  labelcut solve edges.csv --source internet --target database --directed --weights costs.csv",
            "  labelcut solve network.graphml --source Paris --target Rome --label srlg --report cut.html"
        },
        description = "Find the cheapest labels that separate the sources from the targets.")
public final class SolveCommand extends SearchCommand {
    private static final List<String> CERTIFICATE_FORMATS = List.of("proof", "vipr", "paths");

    @Mixin
    private TerminalOptions terminals = new TerminalOptions();

    @Mixin
    private SinceOptions since = new SinceOptions();

    @Option(
            names = "--alternatives",
            paramLabel = "K",
            description = "List the K cheapest cuts that have no needless label.")
    private @Nullable Integer alternatives;

    @Mixin
    private CertificateOptions certificate = new CertificateOptions();

    @Rare
    @Option(
            names = "--certificate-format",
            paramLabel = "ID",
            description = "proof (the default), vipr for VIPR's checker, or paths for format 1, which proves less.")
    private @Nullable String certificateFormat;

    @Override
    void checkFlags() {
        since.prepare();
        if (certificateFormat != null && !CERTIFICATE_FORMATS.contains(certificateFormat)) {
            throw new InvalidInputException("there is no certificate format " + Names.quote(certificateFormat)
                    + "; choose from " + String.join(", ", CERTIFICATE_FORMATS));
        }
        if (certificateFormat != null && certificate.file().isEmpty()) {
            throw new InvalidInputException("--certificate-format needs --certificate FILE");
        }
    }

    @Override
    Found search(LabelCut labelCut, GraphFile file, SolveOptions options) {
        Question asked = terminals.question(file).build();
        Problem problem = asked.problem();
        Optional<FollowUp> followUp = since.followUp(asked);

        if (alternatives != null) {
            Alternatives cuts = labelCut.alternatives(problem, alternatives, options);
            return found(labelCut, asked, followUp, cuts.best(), Report.builder(problem, cuts));
        }
        Result result =
                followUp.isPresent() ? followUp.get().solve(labelCut, options) : labelCut.solve(problem, options);
        return found(labelCut, asked, followUp, result, Report.builder(problem, result));
    }

    private Found found(
            LabelCut labelCut, Question asked, Optional<FollowUp> followUp, Result result, Report.Builder report) {
        Problem problem = asked.problem();
        followUp.ifPresent(report::since);
        return new Found(
                result.hasCut() && !since.fails(followUp),
                problem,
                result.hasCut() ? result.labels() : List.of(),
                report.readFrom(asked.file()),
                (options, console) -> {
                    switch (Objects.requireNonNullElse(certificateFormat, "proof")) {
                        case "proof" ->
                            certificate.write(result, options, own -> labelCut.prove(problem, result, own), console);
                        case "vipr" ->
                            certificate.write(
                                    result, options, own -> labelCut.proveInVipr(problem, result, own), console);
                        default -> writePaths(labelCut, problem, options, console);
                    }
                });
    }

    private void writePaths(LabelCut labelCut, Problem problem, SolveOptions options, Console console) {
        Certificate paths = StatusLine.during(
                console, () -> "finding paths for the certificate", () -> labelCut.certify(problem, options));
        CertificateFiles.write(paths, certificate.file().orElseThrow());
        console.say("note: the certificate has " + Names.count(paths.paths().size(), "path")
                + ", and proves a lower bound of " + paths.provedBound(problem).toPlainString());
    }
}
