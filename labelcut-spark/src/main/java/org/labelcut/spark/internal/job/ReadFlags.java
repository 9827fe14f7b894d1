package org.labelcut.spark.internal.job;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.InvalidInputException;
import org.labelcut.io.ReadOptions;
import org.labelcut.io.internal.text.Names;
import org.labelcut.spark.LabelCutSpark;
import picocli.CommandLine.Option;

/** The flags that say how to read a graph, with the command line's meanings. They travel to the executors. */
final class ReadFlags implements LabelCutSpark.Options<ReadOptions> {
    private static final long serialVersionUID = 1L;

    @Option(names = "--directed", description = "Read every edge as one-way.")
    private boolean directed;

    @Option(names = "--undirected", description = "Read every edge as two-way, the default.")
    private boolean undirected;

    @Option(
            names = "--weight-attribute",
            paramLabel = "ATTR",
            description = "Take weights from this column of the edges.")
    private @Nullable String weightAttribute;

    @Option(names = "--default-weight", paramLabel = "W", description = "For labels with no weight; inf forbids them.")
    private @Nullable String defaultWeight;

    @Option(names = "--decimal-mark", paramLabel = ".|,", description = "Settle what 1,234 means.")
    private @Nullable Character decimalMark;

    @Option(names = "--columns", paramLabel = "ROLE=COLUMN", split = ",", description = "As in source=a,target=b.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(names = "--label", paramLabel = "ATTR", description = "The column or columns with the labels.")
    private List<String> labels = new ArrayList<>();

    @Option(names = "--label-per-edge", description = "Give each edge its own label.")
    private boolean labelPerEdge;

    @Option(
            names = "--vertex-label",
            paramLabel = "ATTR",
            description = "Make vertices cuttable; id gives each a label.")
    private @Nullable String vertexLabel;

    @Option(
            names = "--label-separator",
            paramLabel = "TEXT",
            description = "Between labels: | unless set, newline, or none.")
    private String labelSeparator = "|";

    @Option(names = "--forbid", paramLabel = "LABEL", description = "Never cut this label; * matches any text.")
    private List<String> forbidden = new ArrayList<>();

    @Option(names = "--already-cut", paramLabel = "LABEL", description = "Take this label as gone.")
    private List<String> alreadyCut = new ArrayList<>();

    @Option(names = "--edges-where", paramLabel = "ATTR=VALUE", description = "Keep only the edges with this value.")
    private List<String> edgesWhere = new ArrayList<>();

    @Option(names = "--missing", paramLabel = "TEXT", description = "This text, such as NA, stands for no value.")
    private List<String> missing = new ArrayList<>();

    @Option(names = "--merge-names", description = "Names that differ only by case, spaces, padding or .0 are one.")
    private boolean mergeNames;

    @Option(
            names = "--merge-edges-by",
            paramLabel = "ATTR",
            description = "Rows with one value of this id are one edge.")
    private @Nullable String mergeEdgesBy;

    @Option(names = "--strict", description = "Make a doubt about a graph's reading an error.")
    private boolean strict;

    @Option(names = "--accept", paramLabel = "CODE", split = ",", description = "Take this kind of doubt as settled.")
    private List<String> accepted = new ArrayList<>();

    @Override
    public ReadOptions get() {
        if (directed && undirected) {
            throw new InvalidInputException("choose either --directed or --undirected");
        }
        ReadOptions.Builder options = ReadOptions.builder()
                .strict(strict)
                .mergeSimilarNames(mergeNames)
                .labelPerEdge(labelPerEdge)
                .labelSeparator(Map.of("none", "", "newline", "\n").getOrDefault(labelSeparator, labelSeparator));
        if (directed || undirected) {
            options.directed(directed);
        }
        if (!labels.isEmpty()) {
            options.label(String.join(",", labels));
        }
        Optional.ofNullable(weightAttribute).ifPresent(options::weightAttribute);
        Optional.ofNullable(defaultWeight).ifPresent(options::defaultWeight);
        Optional.ofNullable(decimalMark).ifPresent(options::decimalMark);
        Optional.ofNullable(vertexLabel).ifPresent(options::vertexLabel);
        Optional.ofNullable(mergeEdgesBy).ifPresent(options::mergeEdgesBy);
        for (String condition : edgesWhere) {
            int equals = condition.indexOf('=');
            if (equals < 1) {
                throw new InvalidInputException("--edges-where takes ATTR=VALUE, not " + Names.quote(condition));
            }
            options.edgesWhere(condition.substring(0, equals), condition.substring(equals + 1));
        }
        missing.forEach(options::missing);
        columns.forEach(options::column);
        forbidden.forEach(options::forbid);
        alreadyCut.forEach(options::alreadyCut);
        accepted.forEach(options::accept);
        return options.build();
    }
}
