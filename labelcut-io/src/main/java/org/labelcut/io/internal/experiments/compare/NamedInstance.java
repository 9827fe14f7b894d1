package org.labelcut.io.internal.experiments.compare;

import java.util.List;
import java.util.function.Supplier;
import org.labelcut.api.Problem;
import org.labelcut.io.GraphFile;
import org.labelcut.io.Question;
import org.labelcut.io.ReadOptions;
import org.labelcut.io.internal.experiments.generate.Family;
import org.labelcut.io.internal.options.OptionTable;
import org.labelcut.io.internal.text.Names;

/** An instance that is loaded only when it is needed, and the same in every process. */
public record NamedInstance(String name, Supplier<Problem> loader) {
    private static final String WEIGHTS_ENDING = ".weights.csv";

    /** A recipe is a family's name, and then its parameters. */
    public static NamedInstance generated(String recipe, int seed) {
        List<String> words = List.of(Names.words(recipe.replace(',', ' ')));
        Family family = Family.require(words.isEmpty() ? "" : words.get(0));
        return new NamedInstance(recipe + " #" + seed, () -> family.generate(seed, words.subList(1, words.size())));
    }

    /** The problem of an instance's file. On a side that neither the user nor the file names, the terminal is s or t. */
    public static Problem problem(GraphFile file, Question.Builder picks, boolean picksSources, boolean picksTargets) {
        if (!picksSources && file.sources().isEmpty()) {
            picks.source("s");
        }
        if (!picksTargets && file.targets().isEmpty()) {
            picks.target("t");
        }
        return picks.build().problem();
    }

    /** The name of the file that holds a graph file's weights, if it has any. */
    public static String weightsBeside(String graphFile) {
        return graphFile.replaceFirst("(\\.\\w+)?(\\.gz)?$", WEIGHTS_ENDING);
    }

    public static boolean isWeights(String file) {
        return file.endsWith(WEIGHTS_ENDING);
    }

    /** Whether the options give weights, so that those beside an instance are not used. */
    public static boolean hasWeights(ReadOptions options) {
        return OptionTable.WEIGHTS.isSetIn(options) || OptionTable.WEIGHT_ATTRIBUTE.isSetIn(options);
    }
}
