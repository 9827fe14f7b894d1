package org.labelcut.io.internal.options;

import static org.labelcut.io.internal.options.OptionType.CONDITION;
import static org.labelcut.io.internal.options.OptionType.FILE;
import static org.labelcut.io.internal.options.OptionType.TEXT;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.internal.NearestNames;
import org.labelcut.io.internal.text.Names;
import org.labelcut.io.internal.text.SideFile;

/**
 * Every reading option, in the order of the help. A declaration here is all that a new one needs: it becomes a flag of the command
 * line and of Spark's job, and a name for {@code ReadOptions.Builder.set}.
 */
public final class OptionTable {
    private static final Map<String, Option<?>> BY_NAME = new LinkedHashMap<>();

    public static final Option<Boolean> DIRECTED =
            declareSwitch("directed", "Read every edge as one-way.").common().inJava("directed");

    public static final Option<Boolean> UNDIRECTED = declareSwitch(
                    "undirected", "Read every edge as two-way, the default where the file does not say.")
            .excluding(DIRECTED)
            .inJava("directed(false)");

    public static final Option<SideFile> WEIGHTS = declare(
                    "weights",
                    FILE,
                    "FILE",
                    "A table with the header label,weight. Without weights, each label weighs 1.")
            .common()
            .notOnSpark()
            .inJava("weightsFile");

    public static final Option<String> WEIGHT_ATTRIBUTE = declare(
                    "weight-attribute", TEXT, "ATTR", "Take weights from this attribute.")
            .common()
            .excluding(WEIGHTS)
            .inJava("weightAttribute");

    public static final Option<String> DEFAULT_WEIGHT = declare(
                    "default-weight", TEXT, "W", "The weight of labels that have none; inf forbids them.")
            .inJava("defaultWeight");

    public static final Option<SideFile> PROBABILITIES = declare(
                    "probabilities", FILE, "FILE", "A table with the header label,probability: find the likeliest cut.")
            .common()
            .notOnSpark()
            .excluding(WEIGHTS, WEIGHT_ATTRIBUTE, DEFAULT_WEIGHT);

    public static final Option<String> PROBABILITY_ATTRIBUTE = declare(
                    "probability-attribute", TEXT, "ATTR", "Take the probabilities of failure from this attribute.")
            .notOnSpark()
            .excluding(WEIGHTS, WEIGHT_ATTRIBUTE, DEFAULT_WEIGHT, PROBABILITIES);

    public static final Option<String> DEFAULT_PROBABILITY = declare(
                    "default-probability", TEXT, "P", "The probability of labels that have none; 0 forbids them.")
            .notOnSpark()
            .excluding(WEIGHTS, WEIGHT_ATTRIBUTE, DEFAULT_WEIGHT);

    public static final Option<Double> RADIUS = declare(
                    "radius",
                    OptionType.LENGTH,
                    "LENGTH",
                    "On a map, make a label of every disc of this radius, such as 30km.")
            .common()
            .notOnSpark();

    public static final Option<Double> CLEARANCE = declare(
                    "clearance",
                    OptionType.LENGTH,
                    "LENGTH",
                    "How far a disc's rim stays from each terminal: the radius, and at least 1km, unless set.")
            .notOnSpark();

    public static final Option<Double> JOIN_WITHIN = declare(
                    "join-within",
                    OptionType.LENGTH,
                    "LENGTH",
                    "On a map, join the unnamed ends of lines that are this near: 50m unless set.")
            .byDefault(50.0)
            .aboutDoubts();

    public static final Option<Character> DECIMAL_MARK = declare(
                    "decimal-mark", OptionType.DECIMAL_MARK, ".|,", "Settle what a weight such as 1,234 means.")
            .inJava("decimalMark");

    public static final Option<String> FORMAT = declare(
                    "format", TEXT, "FORMAT", "Read as this format; 'list' shows them.")
            .inJava("format");

    public static final Option<Condition> COLUMNS = declare(
                    "columns",
                    CONDITION,
                    "ROLE=COLUMN",
                    "Columns by position or name, as in source=3,target=5,label=1.")
            .commaSeparated()
            .common()
            .inJava("column");

    public static final Option<Integer> INSTANCE = declare(
                    "instance", OptionType.COUNT, "N", "Which graph or sheet of the file, from 1.")
            .inJava("instance");

    public static final Option<String> LAYER =
            declare("layer", TEXT, "NAME", "Which layer of a Net2Plan design.").inJava("layer");

    public static final Option<SideFile> VERTICES = declare(
                    "vertices", FILE, "FILE", "A table with an id and attributes for each vertex.")
            .repeatable()
            .inJava("verticesFile");

    public static final Option<String> LABEL = declare(
                    "label",
                    TEXT,
                    "ATTR",
                    "The edge attribute with the labels; several as in srlg,srlg2; joined as in type+source; or none.")
            .repeatable()
            .common()
            .inJava("label");

    public static final Option<Boolean> LABEL_PER_EDGE = declareSwitch(
                    "label-per-edge", "Give each edge its own label: the ordinary minimum cut.")
            .common()
            .excluding(LABEL)
            .inJava("labelPerEdge");

    public static final Option<Boolean> LABEL_PER_RIGHT = declareSwitch(
                    "label-per-right", "Give the edges of one kind that leave one vertex, its right, one label.")
            .excluding(LABEL, LABEL_PER_EDGE);

    public static final Option<Boolean> BLOODHOUND = declareSwitch(
                    "bloodhound", "Read an APOC or OpenGraph file as BloodHound's own exports are read.")
            .inJava("bloodHound");

    public static final Option<Boolean> CAUSES = declareSwitch(
                    "causes", "In a BloodHound graph, make each label one change that an administrator can make.")
            .common();

    public static final Option<String> ALLOW = declare(
                    "allow", TEXT, "TYPE", "With --causes, permit a type of change that ends a whole service.")
            .commaSeparated();
    public static final Option<SideFile> TIER_ZERO = declare(
                    "tier-zero",
                    FILE,
                    "FILE",
                    "More objects of Tier Zero, one a line, with their members and containers.")
            .repeatable();

    public static final Option<Boolean> LABEL_PER_VULNERABILITY = declareSwitch(
                    "label-per-vulnerability", "Give all of MulVAL's facts about one vulnerability one label.")
            .inJava("labelPerVulnerability");

    public static final Option<Condition> AND_WHERE = declare(
                    "and-where",
                    CONDITION,
                    "ATTR=VALUE",
                    "Every vertex with this value is AND: it needs all the edges into it.")
            .repeatable()
            .inJava("andWhere");

    public static final Option<SideFile> AND_FILE = declare("and-file", FILE, "FILE", "AND vertices, one a line.")
            .repeatable()
            .inJava("andFile");

    public static final Option<String> VERTEX_LABEL = declare(
                    "vertex-label",
                    TEXT,
                    "ATTR",
                    "Make vertices cuttable by this attribute, or each on its own with id.")
            .inJava("vertexLabel");

    public static final Option<String> LABEL_SEPARATOR = declare(
                    "label-separator",
                    OptionType.SEPARATOR,
                    "TEXT",
                    "What separates several labels in a value: | unless set, newline, or none.")
            .byDefault("|")
            .inJava("labelSeparator");

    public static final Option<SideFile> GROUPS = declare(
                    "groups",
                    FILE,
                    "FILE",
                    "A table of risk groups, with the header group,source,target or group,edge.")
            .inJava("groupsFile");

    public static final Option<String> FORBID = declare(
                    "forbid", TEXT, "LABEL", "Never cut this label; * matches any text.")
            .repeatable()
            .common()
            .inJava("forbid");

    public static final Option<SideFile> EXCEPTIONS = declare(
                    "exceptions",
                    FILE,
                    "FILE",
                    "A table of refused fixes, with the header fix,reason. They are forbidden.")
            .notOnSpark();

    public static final Option<String> ALREADY_CUT = declare(
                    "already-cut", TEXT, "LABEL", "Take this label as gone; * matches any text.")
            .repeatable()
            .inJava("alreadyCut");

    public static final Option<Condition> EDGES_WHERE = declare(
                    "edges-where", CONDITION, "ATTR=VALUE", "Keep only the edges with this value.")
            .repeatable()
            .inJava("edgesWhere");

    public static final Option<Boolean> STRICT = declareSwitch(
                    "strict", "Make any doubt about how the graph was read an error.")
            .aboutDoubts()
            .inJava("strict");

    public static final Option<String> ACCEPT = declare(
                    "accept", TEXT, "CODE", "The reading is right despite doubts with this code.")
            .commaSeparated()
            .aboutDoubts()
            .inJava("accept");

    public static final Option<Boolean> HEADER = declareSwitch(
                    "header", "With --columns by position, the first row is a header.")
            .aboutDoubts()
            .inJava("header");

    public static final Option<Boolean> NO_HEADER = declareSwitch(
                    "no-header", "With --columns by position, the first row is an edge.")
            .aboutDoubts()
            .excluding(HEADER)
            .inJava("header(false)");

    public static final Option<String> MISSING = declare(
                    "missing", TEXT, "TEXT", "This text, such as NA, stands for no value.")
            .repeatable()
            .aboutDoubts()
            .inJava("missing");

    public static final Option<Boolean> MERGE_NAMES = declareSwitch(
                    "merge-names", "Names that differ only by case, spaces, padding or .0 are one.")
            .aboutDoubts()
            .inJava("mergeSimilarNames");

    public static final Option<String> MERGE_EDGES_BY = declare(
                    "merge-edges-by",
                    TEXT,
                    "ATTR",
                    "Rows with one value of this id, or of source+target, are one edge with all their labels.")
            .aboutDoubts()
            .inJava("mergeEdgesBy");

    public static final Option<Boolean> EDGE_PER_LABEL = declareSwitch(
                    "edge-per-label",
                    "An edge's labels are alternatives: make each a parallel edge, so that all must be cut.")
            .aboutDoubts()
            .excluding(LABEL_PER_EDGE, MERGE_EDGES_BY, GROUPS);

    public static final Option<Boolean> EXPAND_ENDS = declareSwitch(
                    "expand-ends",
                    "An end that is any, a subnet, a wildcard, a list or a DOT cluster stands for each vertex in it.")
            .aboutDoubts()
            .excluding(MERGE_EDGES_BY, GROUPS);

    public static final Option<String> DIRECTION_ATTRIBUTE = declare(
                    "direction-attribute",
                    TEXT,
                    "ATTR",
                    "Take each edge's direction from an attribute such as oneway or reverse_cost.")
            .aboutDoubts()
            .excluding(DIRECTED, UNDIRECTED);

    private OptionTable() {}

    public static Collection<Option<?>> all() {
        return Collections.unmodifiableCollection(BY_NAME.values());
    }

    public static Optional<Option<?>> find(String name) {
        return Optional.ofNullable(BY_NAME.get(name));
    }

    public static Option<?> require(String name) {
        return find(name)
                .orElseThrow(() -> new InvalidInputException("there is no reading option " + Names.quote(name)
                        + NearestNames.suggestion(name, List.copyOf(BY_NAME.keySet()))));
    }

    private static Option<Boolean> declareSwitch(String name, String help) {
        return declare(name, OptionType.SWITCH, "", help);
    }

    private static <T> Option<T> declare(String name, OptionType<T> type, String placeholder, String help) {
        Option<T> option = new Option<>(name, type, placeholder, help);
        BY_NAME.put(name, option);
        return option;
    }
}
