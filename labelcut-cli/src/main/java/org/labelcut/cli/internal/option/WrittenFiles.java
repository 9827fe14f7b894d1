package org.labelcut.cli.internal.option;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.InvalidInputException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Keeps a report, a drawing, a trace or a certificate from replacing another file of the same command. */
public final class WrittenFiles {
    private WrittenFiles() {}

    public static void requireDistinct(ParseResult command, List<String> writingFlags) throws IOException {
        for (String flag : writingFlags) {
            OptionSpec writer = command.matchedOption(flag);
            if (writer == null) {
                continue;
            }
            Path written = writer.getValue();
            for (ArgSpec other : command.matchedArgs()) {
                if (!other.equals(writer) && names(other.getValue(), written)) {
                    throw new InvalidInputException(written + ": " + flag + " would replace the file of "
                            + (other instanceof OptionSpec option ? option.longestName() : other.paramLabel())
                            + "; choose another name");
                }
            }
        }
    }

    private static boolean names(@Nullable Object argument, Path written) throws IOException {
        for (Object value : argument instanceof Collection<?> all ? all : Collections.singleton(argument)) {
            Object named = value instanceof File file && file.exists() ? file.toPath() : value;
            if (named instanceof Path path && isSame(path, written)) {
                return true;
            }
        }
        return false;
    }

    /** A pipe or a device is never replaced, so it may be named twice. */
    private static boolean isSame(Path one, Path other) throws IOException {
        return (Files.exists(one) && Files.exists(other))
                ? Files.isRegularFile(one) && Files.isSameFile(one, other)
                : one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }
}
