package org.labelcut.io.internal.fields.mulval;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.labelcut.io.ReadOptions;
import org.labelcut.io.internal.reading.format.BuiltInFormat;
import org.labelcut.io.internal.reading.format.dot.DotFormat;
import org.labelcut.io.internal.reading.raw.FormatContext;
import org.labelcut.io.internal.reading.raw.GraphCollector;
import org.labelcut.io.internal.reading.xml.XmlDocument;
import org.labelcut.io.internal.text.Input;

/** The attack graphs of MulVAL (Ou, Govindavajhala and Appel, 2005), in each of the forms that it writes. */
public final class MulvalFormat implements BuiltInFormat {
    public static final String ID = "mulval";

    /** The vertex attribute that holds the predicate by which the vertex's label may be weighed. */
    static final String LABEL_KIND = "label_kind";

    private static final String ARCS = "ARCS";
    private static final String VERTICES = "VERTICES";

    /** What MulVAL writes when it is asked for no lists. */
    private static final Pattern INDENTED_TREE = Pattern.compile("\\s*+<1>\\|++--.*+\\s++\\(\\d++\\) RULE ");

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String description() {
        return "MulVAL's AttackGraph.txt, .xml or .dot, or its ARCS.CSV with VERTICES.CSV beside it";
    }

    @Override
    public List<String> extensions() {
        return List.of();
    }

    @Override
    public boolean recognizes(String start) {
        return MulvalLines.hasRule(start)
                || XmlDocument.hasElement(start, MulvalXml.ROOT)
                || MulvalDot.recognizes(start)
                || INDENTED_TREE.matcher(start).lookingAt();
    }

    @Override
    public boolean recognizesFile(Input input) {
        return recognizes(input.start()) || isArcList(input);
    }

    /** ARCS.CSV holds only numbers, so it is known by its name, and by its partner or else its first lines. */
    private static boolean isArcList(Input input) {
        if (!input.name().toUpperCase(Locale.ROOT).contains(ARCS)) {
            return false;
        }
        Optional<Path> partner = input.file().flatMap(file -> partner(file, ARCS, VERTICES));
        if (partner.isEmpty()) {
            return MulvalLines.startsWithArcs(input.start());
        }
        try (Input vertices = Input.open(partner.get(), bytes -> {})) {
            return MulvalLines.hasRule(vertices.start());
        }
    }

    /** Its files are DOT or tables too, but read as those they would lose their AND vertices. */
    @Override
    public boolean refinesOtherFormats() {
        return true;
    }

    @Override
    public Optional<String> misplacedOption(ReadOptions options) {
        return options.labelPerVulnerability()
                ? Optional.of(
                        "--label-per-vulnerability is for MulVAL's graphs; --label ATTR picks the labels in other files")
                : Optional.empty();
    }

    @Override
    public void readFile(FormatContext context) throws IOException {
        AttackGraph graph = new AttackGraph(context);
        String start = context.start();
        if (INDENTED_TREE.matcher(start).lookingAt()) {
            throw context.error(
                    "this is MulVAL's indented text; run graph_gen.sh with -l or -v, which lists vertices and arcs");
        } else if (XmlDocument.hasElement(start, MulvalXml.ROOT)) {
            new MulvalXml(context).read(graph);
        } else if (new DotFormat().recognizes(start)) {
            MulvalDot.read(context, graph);
        } else {
            MulvalLines.read(context, graph);
            context.atLine(0);
            if (graph.hasArcs() && !graph.hasVertices()) {
                readPartner(context, graph, ARCS, VERTICES);
            } else if (graph.hasVertices() && !graph.hasArcs()) {
                readPartner(context, graph, VERTICES, ARCS);
            }
        }
        graph.report();
    }

    private static void readPartner(FormatContext context, AttackGraph graph, String own, String other) {
        Path partner = context.file()
                .flatMap(file -> partner(file, own, other))
                .orElseThrow(() -> context.error("it has only MulVAL's " + own.toLowerCase(Locale.ROOT) + "; put " + own
                        + ".CSV and " + other + ".CSV in one folder, or read AttackGraph.txt"));
        try (Input input = Input.open(partner, bytes -> {})) {
            try {
                MulvalLines.read(GraphCollector.textOnly(input), graph);
            } catch (IOException failure) {
                throw input.error(failure);
            }
            input.notes().forEach(context::report);
        }
    }

    /** The file beside this one whose name has the other word, in any case, and gzipped or not. */
    private static Optional<Path> partner(Path file, String own, String other) {
        String name = plainName(file);
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !name.contains(own)) {
            return Optional.empty();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(each -> plainName(each).equals(name.replace(own, other)) && Files.isRegularFile(each))
                    .map(each -> file.resolveSibling(each.getFileName()))
                    .sorted()
                    .findFirst();
        } catch (IOException unlisted) {
            return Optional.empty();
        }
    }

    private static String plainName(Path file) {
        return String.valueOf(file.getFileName()).toUpperCase(Locale.ROOT).replaceFirst("\\.GZ$", "");
    }
}
