package org.labelcut.cli.internal.command;

import java.util.List;
import org.labelcut.api.GlobalCut;
import org.labelcut.api.LabelCut;
import org.labelcut.api.SolveOptions;
import org.labelcut.cli.internal.option.CertificateOptions;
import org.labelcut.io.GraphFile;
import org.labelcut.io.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "global",
        footerHeading = "%nExamples:%n",
        footer = {"  labelcut global network.graphml --label srlg"},
        description = "Find the cheapest labels that split the graph anywhere.")
public final class GlobalCommand extends SearchCommand {
    @Mixin
    private CertificateOptions certificate = new CertificateOptions();

    @Override
    Found search(LabelCut labelCut, GraphFile file, SolveOptions options) {
        GlobalCut cut = labelCut.global(file.weights(), options);
        return new Found(
                cut.result().hasCut(),
                cut.asProblem(),
                cut.result().hasCut() ? cut.result().labels() : List.of(),
                Report.builder(cut).readFrom(file),
                (given, console) -> certificate.write(cut.result(), given, own -> labelCut.prove(cut, own), console));
    }
}
