package org.labelcut.cli.internal.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.InvalidInputException;
import org.labelcut.io.ReadOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say how to read a graph, shared by every command that takes one. */
public final class ReadFlags {
    @Option(names = "--directed", description = "Read every edge as one-way.")
    private boolean directed;

    @Option(
            names = "--undirected",
            description = "Read every edge as two-way, the default where the file does not say.")
    private boolean undirected;

    @Option(
            names = "--weights",
            paramLabel = "FILE",
            description = "A table with the header label,weight. Without weights, each label weighs 1.")
    private @Nullable Path weights;

    @Option(names = "--weight-attribute", paramLabel = "ATTR", description = "Take weights from this attribute.")
    private @Nullable String weightAttribute;

    @Option(
            names = "--default-weight",
            paramLabel = "W",
            description = "The weight of labels that have none; inf forbids them.")
    private @Nullable String defaultWeight;

    @Option(names = "--decimal-mark", paramLabel = ".|,", description = "Settle what a weight such as 1,234 means.")
    private @Nullable Character decimalMark;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            completionCandidates = InstalledIds.FileFormats.class,
            description = "Read as this format; 'list' shows them.")
    private @Nullable String format;

    @Option(
            names = "--columns",
            paramLabel = "ROLE=COLUMN",
            split = ",",
            description = "Columns by position or name, as in source=3,target=5,label=1.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(names = "--instance", paramLabel = "N", description = "Which graph or sheet of the file, from 1.")
    private @Nullable Integer instance;

    @Option(names = "--layer", paramLabel = "NAME", description = "Which layer of a Net2Plan design.")
    private @Nullable String layer;

    @Option(
            names = "--vertices",
            paramLabel = "FILE",
            description = "A table with an id and attributes for each vertex.")
    private List<Path> vertexTables = new ArrayList<>();

    @Option(
            names = "--label",
            paramLabel = "ATTR",
            description =
                    "The edge attribute with the labels; several as in srlg,srlg2; joined as in type+source; or none.")
    private List<String> labels = new ArrayList<>();

    @Option(names = "--label-per-edge", description = "Give each edge its own label: the ordinary minimum cut.")
    private boolean labelPerEdge;

    @Option(
            names = "--label-per-right",
            description = "Give the edges of one kind that leave one vertex, its right, one label.")
    private boolean labelPerRight;

    @Option(
            names = "--bloodhound",
            description = "Read an APOC or OpenGraph file as BloodHound's own exports are read.")
    private boolean bloodHound;

    @Option(
            names = "--label-per-vulnerability",
            description = "Give all of MulVAL's facts about one vulnerability one label.")
    private boolean labelPerVulnerability;

    @Option(
            names = "--and-where",
            paramLabel = "ATTR=VALUE",
            converter = Condition.Converter.class,
            description = "Every vertex with this value is AND: it needs all the edges into it.")
    private List<Condition> andWhere = new ArrayList<>();

    @Option(names = "--and-file", paramLabel = "FILE", description = "AND vertices, one a line.")
    private List<Path> andFiles = new ArrayList<>();

    @Option(
            names = "--vertex-label",
            paramLabel = "ATTR",
            description = "Make vertices cuttable by this attribute, or each on its own with id.")
    private @Nullable String vertexLabel;

    @Option(
            names = "--label-separator",
            paramLabel = "TEXT",
            description = "What separates several labels in a value: | unless set, newline, or none.")
    private String labelSeparator = "|";

    @Option(
            names = "--groups",
            paramLabel = "FILE",
            description = "A table of risk groups, with the header group,source,target or group,edge.")
    private @Nullable Path groups;

    @Option(names = "--forbid", paramLabel = "LABEL", description = "Never cut this label; * matches any text.")
    private List<String> forbidden = new ArrayList<>();

    @Option(names = "--already-cut", paramLabel = "LABEL", description = "Take this label as gone; * matches any text.")
    private List<String> alreadyCut = new ArrayList<>();

    @Option(
            names = "--edges-where",
            paramLabel = "ATTR=VALUE",
            converter = Condition.Converter.class,
            description = "Keep only the edges with this value.")
    private List<Condition> edgesWhere = new ArrayList<>();

    @Mixin
    private DoubtFlags doubts = new DoubtFlags();

    boolean isStrict() {
        return doubts.isStrict();
    }

    public boolean hasWeights() {
        return weights != null || weightAttribute != null;
    }

    public ReadOptions.Builder builder() {
        if (directed && undirected) {
            throw new InvalidInputException("choose either --directed or --undirected");
        }
        ReadOptions.Builder options = ReadOptions.builder()
                .labelPerEdge(labelPerEdge)
                .labelSeparator(
                        labelSeparator.equals("none") ? "" : labelSeparator.equals("newline") ? "\n" : labelSeparator);
        if (directed || undirected) {
            options.directed(directed);
        }
        Optional.ofNullable(weights).ifPresent(options::weightsFile);
        Optional.ofNullable(weightAttribute).ifPresent(options::weightAttribute);
        Optional.ofNullable(defaultWeight).ifPresent(options::defaultWeight);
        Optional.ofNullable(decimalMark).ifPresent(options::decimalMark);
        Optional.ofNullable(format).ifPresent(options::format);
        Optional.ofNullable(instance).ifPresent(options::instance);
        if (!labels.isEmpty()) {
            options.label(String.join(",", labels));
        }
        if (labelPerRight) {
            if (labelPerEdge || !labels.isEmpty()) {
                throw new InvalidInputException("choose one of --label, --label-per-edge and --label-per-right");
            }
            options.label("kind+source");
        }
        options.bloodHound(bloodHound).labelPerVulnerability(labelPerVulnerability);
        andFiles.forEach(options::andFile);
        andWhere.forEach(condition -> options.andWhere(condition.attribute(), condition.value()));
        Optional.ofNullable(layer).ifPresent(options::layer);
        vertexTables.forEach(options::verticesFile);
        doubts.addTo(options);
        Optional.ofNullable(vertexLabel).ifPresent(options::vertexLabel);
        Optional.ofNullable(groups).ifPresent(options::groupsFile);
        columns.forEach(options::column);
        forbidden.forEach(options::forbid);
        alreadyCut.forEach(options::alreadyCut);
        edgesWhere.forEach(condition -> options.edgesWhere(condition.attribute(), condition.value()));
        return options;
    }
}
