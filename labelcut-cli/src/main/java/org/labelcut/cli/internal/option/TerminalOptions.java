package org.labelcut.cli.internal.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.labelcut.api.InvalidInputException;
import org.labelcut.io.GraphFile;
import org.labelcut.io.Question;
import org.labelcut.io.internal.options.Condition;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags that pick sources and targets. Each may be repeated, and all that they pick counts until it is narrowed. */
public final class TerminalOptions {
    @Option(names = "--source", paramLabel = "VERTEX", description = "A source, by id or by name.")
    private List<String> sources = new ArrayList<>();

    @Option(names = "--target", paramLabel = "VERTEX", description = "A target, by id or by name.")
    private List<String> targets = new ArrayList<>();

    @Rare
    @Option(names = "--source-file", paramLabel = "FILE", description = "Sources, one a line.")
    private List<Path> sourceFiles = new ArrayList<>();

    @Rare
    @Option(names = "--target-file", paramLabel = "FILE", description = "Targets, one a line.")
    private List<Path> targetFiles = new ArrayList<>();

    @Option(
            names = "--source-where",
            paramLabel = "ATTR=VALUE",
            converter = ConditionConverter.class,
            description = "Every vertex with this value is a source.")
    private List<Condition> sourceConditions = new ArrayList<>();

    @Option(
            names = "--target-where",
            paramLabel = "ATTR=VALUE",
            converter = ConditionConverter.class,
            description = "Every vertex with this value is a target.")
    private List<Condition> targetConditions = new ArrayList<>();

    @Rare
    @Option(
            names = "--owned",
            description = "The objects that BloodHound marks as owned are sources, unless they are targets.")
    private boolean owned;

    @Rare
    @Option(
            names = "--source-only",
            paramLabel = "ATTR=VALUE",
            converter = ConditionConverter.class,
            description = "Keep only the sources with this value.")
    private List<Condition> onlySources = new ArrayList<>();

    @Rare
    @Option(
            names = "--source-except",
            paramLabel = "ATTR=VALUE",
            converter = ConditionConverter.class,
            description = "Leave out the sources with this value.")
    private List<Condition> exceptSources = new ArrayList<>();

    @Rare
    @Option(
            names = "--target-only",
            paramLabel = "ATTR=VALUE",
            converter = ConditionConverter.class,
            description = "Keep only the targets with this value.")
    private List<Condition> onlyTargets = new ArrayList<>();

    @Rare
    @Option(
            names = "--target-except",
            paramLabel = "ATTR=VALUE",
            converter = ConditionConverter.class,
            description = "Leave out the targets with this value.")
    private List<Condition> exceptTargets = new ArrayList<>();

    static final class ConditionConverter implements ITypeConverter<Condition> {
        @Override
        public Condition convert(String text) {
            try {
                return Condition.parse(text);
            } catch (InvalidInputException unreadable) {
                throw new TypeConversionException(unreadable.getMessage());
            }
        }
    }

    public boolean isAnyGiven() {
        return picksSources()
                || picksTargets()
                || anyGiven(Stream.of(onlySources, exceptSources, onlyTargets, exceptTargets));
    }

    public boolean picksSources() {
        return owned || anyGiven(Stream.of(sources, sourceFiles, sourceConditions));
    }

    public boolean picksTargets() {
        return anyGiven(Stream.of(targets, targetFiles, targetConditions));
    }

    private static boolean anyGiven(Stream<List<?>> flags) {
        return flags.anyMatch(given -> !given.isEmpty());
    }

    public Question.Builder question(GraphFile file) {
        Question.Builder question = Question.builder(file).owned(owned);
        sources.forEach(question::source);
        targets.forEach(question::target);
        sourceFiles.forEach(question::sourceFile);
        targetFiles.forEach(question::targetFile);
        sourceConditions.forEach(each -> question.sourceWhere(each.attribute(), each.value()));
        targetConditions.forEach(each -> question.targetWhere(each.attribute(), each.value()));
        onlySources.forEach(each -> question.sourceOnly(each.attribute(), each.value()));
        exceptSources.forEach(each -> question.sourceExcept(each.attribute(), each.value()));
        onlyTargets.forEach(each -> question.targetOnly(each.attribute(), each.value()));
        exceptTargets.forEach(each -> question.targetExcept(each.attribute(), each.value()));
        return question;
    }
}
