package org.labelcut.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.InvalidInputException;

/** Writes a file whole or not at all: into a neighbour, which then takes its place. */
public final class OutputFile {
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private OutputFile() {}

    public static void write(Path file, Content content) {
        try {
            if (Files.isDirectory(file)) {
                throw new InvalidInputException(file + ": this is a folder, not a file");
            } else if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A pipe or a device must not be replaced.
                writeStream(Files.newOutputStream(file), file, content);
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
            }
        } catch (IOException failure) {
            throw error(file, failure);
        } catch (UncheckedIOException failure) {
            throw error(file, failure.getCause());
        }
    }

    public static InvalidInputException error(Path file, @Nullable IOException failure) {
        String cause = failure instanceof NoSuchFileException
                ? "its folder does not exist"
                : failure instanceof AccessDeniedException
                        ? "no permission to write it"
                        : "cannot be written: " + failure;
        InvalidInputException error = new InvalidInputException(file + ": " + cause);
        error.initCause(failure);
        return error;
    }

    private static void replace(Path file, Content content) throws IOException {
        Path draft = file.resolveSibling(".labelcut-" + UUID.randomUUID() + ".part");
        try {
            writeStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), file, content);
            if (Files.exists(file)
                    && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void writeStream(OutputStream stream, Path file, Content content) throws IOException {
        try (stream;
                Writer out = new BufferedWriter(new OutputStreamWriter(
                        file.toString().endsWith(".gz") ? new GZIPOutputStream(stream) : stream, UTF_8))) {
            content.writeTo(out);
        }
    }
}
