package org.labelcut.io.internal.experiments.generate;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.Problem;

/** A kind of problem, with its parameters and their defaults. Every family also has {@code wmax}, the largest weight. */
public enum Family {
    RANDOM(
            "n vertices, of whose pairs density percent are edges, and q labels",
            false,
            "n=60 density=20 q=60",
            Shapes::random),
    SPARSE(
            "n vertices, m random edges, q labels, and k terminals a side",
            false,
            "n=200 m=800 q=80 k=4",
            Shapes::sparse),
    GRID("a w by h grid with q labels, to be cut from left to right", false, "w=12 h=12 q=60", Shapes::grid),
    UNIQUE("a w by h grid with a label for each edge: the ordinary minimum cut", false, "w=30 h=30", Shapes::unique),
    ATTACK(
            "layers of states, fan steps from each, and q exploits of which a few are common",
            true,
            "layers=6 width=15 fan=3 q=80",
            Shapes::attack),
    LOGICAL(
            "an AND/OR attack graph: hosts, each open to fan others, q flaws, and k terminals a side",
            true,
            "hosts=60 fan=3 q=30 k=4",
            Logical::generate),
    DUCTS(
            "links between n sites, each routed over at most reach ducts of a grid",
            false,
            "side=20 n=150 links=700 reach=7 k=15",
            Shapes::ducts),
    HITTING(
            "parallel paths of random labels: the hitting set problem",
            true,
            "paths=100 length=4 q=60",
            Shapes::hitting),
    HUBS("heavy-tailed degrees and label frequencies", true, "n=2000 m=10000 q=150 k=3", Shapes::hubs),
    MIXED(
            "a grid in which shared percent of the edges have one of q labels, and the rest their own",
            false,
            "w=30 h=30 q=30 shared=5",
            LightlyShared::mixed),
    MESH(
            "the same sharing on the random edges of sparse",
            false,
            "n=500 m=2000 q=30 k=30 shared=10",
            LightlyShared::mesh),
    REGIONS(
            "a grid whose links fail alone, or together in any of q discs",
            false,
            "w=30 h=30 q=40 radius=4",
            LightlyShared::regions),
    RIGHTS(
            "a directory in which every user is a source, but for tier administrators",
            true,
            "users=500 groups=100 computers=300 tier=10",
            LightlyShared::rights),
    PARTS(
            "count networks side by side, each with n vertices, m edges and q labels of its own",
            true,
            "count=20 n=10 m=40 q=11",
            LightlyShared::parts),
    COVER("m paths of two edges, with a label from each of two sets of n", true, "n=100 m=300", LightlyShared::cover),
    PRICES("the same, with three large prices in cents for weights", true, "n=100 m=300", LightlyShared::prices),
    PLANTED(
            "a hidden cut of k labels, whose weight k * ceil(wmax / 2) is the optimum",
            false,
            "n=200 m=1500 q=80 k=6",
            Shapes::planted),
    TRAP("bad for the two stages: one label suffices, and they take width * width", true, "width=6", Shapes::trap);

    private static final int MAX_VALUE = 100_000_000;

    private final String description;
    private final boolean directed;
    private final String defaults;

    @SuppressWarnings("ImmutableEnumChecker") // Each is a reference to a static method.
    private final Consumer<GeneratedGraph> shape;

    Family(String description, boolean directed, String defaults, Consumer<GeneratedGraph> shape) {
        this.description = description;
        this.directed = directed;
        this.defaults = defaults + " wmax=100";
        this.shape = shape;
    }

    public static Optional<Family> find(String id) {
        return Arrays.stream(values()).filter(family -> family.id().equals(id)).findFirst();
    }

    /** Small problems that between them make the default solver use each of the searches that a quick solve can need. */
    public static List<Problem> oneForEachSearch() {
        Stream<Problem> plain =
                Stream.of(GRID, HITTING, HUBS, MIXED, PARTS, UNIQUE).map(family -> family.generate(1, List.of()));
        Problem forCores = LOGICAL.generate(1, List.of("wmax=1"));

        return Stream.concat(plain, Stream.of(forCores)).toList();
    }

    public static Family require(String id) {
        return find(id).orElseThrow(() -> new InvalidInputException("there is no family '" + id + "'; choose from "
                + Arrays.stream(values()).map(Family::id).collect(Collectors.joining(", "))));
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String description() {
        return description + " (" + defaults + ")";
    }

    /** The settings have the form {@code key=value}. The same seed and settings always give the same problem. */
    public Problem generate(long seed, List<String> settings) {
        GeneratedGraph graph = new GeneratedGraph(directed, parameters(id(), defaults, settings), seed);
        shape.accept(graph);
        return graph.finish();
    }

    static Map<String, Integer> parameters(String family, String defaults, List<String> settings) {
        Map<String, Integer> parameters = new LinkedHashMap<>();
        for (String setting : defaults.split(" ", -1)) {
            parameters.put(key(setting), value(setting));
        }
        for (String setting : settings) {
            if (parameters.replace(key(setting), value(setting)) == null) {
                throw new InvalidInputException("the family " + family + " has no parameter '" + key(setting)
                        + "'; it has " + String.join(", ", parameters.keySet()));
            }
        }
        return parameters;
    }

    private static String key(String setting) {
        return setting.substring(0, Math.max(0, setting.indexOf('=')));
    }

    private static int value(String setting) {
        int value =
                setting.matches("\\w+=\\d{1,9}") ? Integer.parseInt(setting.substring(setting.indexOf('=') + 1)) : 0;
        if (value < 1 || value > MAX_VALUE) {
            throw new InvalidInputException(
                    "'" + setting + "' is not of the form KEY=NUMBER, with a number from 1 to " + MAX_VALUE);
        }
        return value;
    }
}
