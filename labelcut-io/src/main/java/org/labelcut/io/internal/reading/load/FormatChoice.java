package org.labelcut.io.internal.reading.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.PluginException;
import org.labelcut.io.ReadOptions;
import org.labelcut.io.internal.reading.foreign.ForeignFiles;
import org.labelcut.io.internal.reading.format.BuiltInFormat;
import org.labelcut.io.internal.reading.format.table.DelimitedFormat;
import org.labelcut.io.internal.reading.raw.GraphCollector;
import org.labelcut.io.internal.text.Input;
import org.labelcut.io.internal.text.NoteKind;
import org.labelcut.io.spi.GraphFormat;

/** The format that a file is in. The user's choice comes first, then the content, then the name, and then delimited text. */
final class FormatChoice {
    private final Input input;
    private final ReadOptions options;
    private final List<GraphFormat> installed;
    private final GraphFormat format;

    /** Whether only the user's choice of columns made the file a table. */
    private boolean isForcedTable;

    FormatChoice(Input input, ReadOptions options, List<GraphFormat> installed) {
        this.input = input;
        this.options = options;
        this.installed = installed.stream()
                .sorted(Comparator.comparing(Formats::isLaterBuiltIn))
                .toList();
        format = options.format().map(id -> Formats.byId(installed, id)).orElseGet(this::guess);
    }

    /** Opens a file, or a folder that some format reads. */
    static Input open(Path path, ReadOptions options, List<GraphFormat> installed) {
        Optional<Path> entry = Files.isDirectory(path)
                ? Formats.withTraits(installed)
                        .flatMap(format -> format.entryOf(path).stream())
                        .findFirst()
                : Optional.empty();
        return entry.equals(Optional.of(path))
                ? Input.ofFolder(path)
                : Input.open(entry.orElse(path), options.progress());
    }

    GraphFormat format() {
        return format;
    }

    private GraphFormat guess() {
        List<GraphFormat> byContent = byContent();
        if (!options.columns().isEmpty() && Formats.withTraits(byContent).noneMatch(BuiltInFormat::takesColumns)) {
            isForcedTable = true;
            return Formats.byId(installed, DelimitedFormat.ID);
        }
        String name = input.name().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
        // A plug-in may know its files by name alone.
        boolean onlyLaterBuiltIns = byContent.stream().allMatch(Formats::isLaterBuiltIn);
        return installed.stream()
                .filter(each -> byContent.isEmpty()
                        || byContent.contains(each)
                        || (onlyLaterBuiltIns && !Formats.isBuiltIn(each)))
                .filter(each -> each.extensions().stream().anyMatch(ending -> name.endsWith("." + ending)))
                .findFirst()
                .or(() -> byContent.stream().findFirst())
                .orElseGet(() -> Formats.byId(installed, DelimitedFormat.ID));
    }

    private List<GraphFormat> byContent() {
        String start = input.start();
        List<GraphFormat> fitting =
                installed.stream().filter(each -> recognizes(each, start)).toList();
        List<BuiltInFormat> refining = Formats.withTraits(fitting)
                .filter(BuiltInFormat::refinesOtherFormats)
                .toList();
        return fitting.stream()
                .filter(each -> refining.isEmpty() || refining.contains(each) || !Formats.isBuiltIn(each))
                .toList();
    }

    private boolean recognizes(GraphFormat candidate, String start) {
        return candidate instanceof BuiltInFormat builtIn ? builtIn.recognizesFile(input) : candidate.recognizes(start);
    }

    /** A file that a built-in format fails on, or that only its columns made a table, may be of a kind that nothing here reads. */
    void readInto(GraphCollector collector) {
        boolean builtIn = Formats.isBuiltIn(format);
        if (builtIn) {
            refuseMisplacedOptions();
        }
        try {
            run(collector);
        } catch (InvalidInputException refusal) {
            boolean guessed = builtIn && options.format().isEmpty();
            throw guessed ? ForeignFiles.explain(refusal, input, recognizes(format, input.start())) : refusal;
        }
        if (isForcedTable) {
            ForeignFiles.identify(input, false)
                    .ifPresent(what -> input.report(NoteKind.FOREIGN_FORMAT.doubt(
                            "it was read as a table, which --format csv confirms, but " + what)));
        }
    }

    private void refuseMisplacedOptions() {
        Optional<String> refusal = Formats.withTraits(installed)
                .filter(other -> !other.equals(format))
                .flatMap(other -> other.misplacedOption(options).stream())
                .findFirst();
        if (refusal.isPresent()) {
            throw input.error(refusal.get());
        }
    }

    private void run(GraphCollector collector) {
        try {
            format.read(collector);
        } catch (IOException failure) {
            throw input.error(failure);
        } catch (InvalidInputException named) {
            throw named;
        } catch (RuntimeException | LinkageError failure) {
            throw new PluginException(
                    "the format '" + format.id() + "' failed on " + input.name() + ": " + failure, failure);
        }
        input.atLine(0);
        if (collector.graph().ends.vertexCount() == 0) {
            throw input.error("there are no vertices and no edges in it");
        }
    }
}
