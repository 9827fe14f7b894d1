package org.labelcut.io.internal.text;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.InvalidInputException;
import org.labelcut.io.Note;

/** One file being read: its bytes after gzip, its text, and the place that errors name. For one thread. */
public final class Input implements AutoCloseable {
    private static final int START_BYTES = 1 << 16;

    private final String name;
    private final InputStream bytes;
    private final byte[] startBytes;
    private final List<Note> notes = new ArrayList<>();
    private @Nullable Path file;
    private long packedBytes;
    private long line;

    public static Input open(Path file, LongConsumer progress) {
        if (Files.isDirectory(file)) {
            throw new InvalidInputException(file + ": this is a folder, not a file");
        }
        try {
            Input input = new Input(new FileInputStream(file.toFile()), file.toString(), progress);
            input.file = file;
            return input;
        } catch (FileNotFoundException failure) {
            throw new InvalidInputException(
                    file + (Files.exists(file) ? ": no permission to read it" : ": there is no such file"), failure);
        }
    }

    /** A folder reads as an empty file, and its format finds the files in it. */
    public static Input ofFolder(Path folder) {
        Input input = new Input(InputStream.nullInputStream(), folder.toString(), bytes -> {});
        input.file = folder;
        return input;
    }

    /** For a graph that comes from no file. It reads as an empty one. */
    public static Input named(String name) {
        return new Input(InputStream.nullInputStream(), name, bytes -> {});
    }

    /** Takes over the stream. */
    public Input(InputStream stream, String name, LongConsumer progress) {
        this.name = name;
        try {
            InputStream packed = new BufferedInputStream(
                    new CountedStream(stream, total -> {
                        packedBytes = total;
                        progress.accept(total);
                    }),
                    START_BYTES);
            byte[] magic = peek(packed, 2);
            boolean gzipped = magic.length == 2 && magic[0] == (byte) 0x1f && magic[1] == (byte) 0x8b;
            bytes = gzipped ? unzipped(packed) : packed;
            startBytes = peek(bytes, START_BYTES);
        } catch (IOException failure) {
            closeQuietly(stream);
            throw error(failure);
        }
    }

    private InputStream unzipped(InputStream packed) throws IOException {
        // The JDK's reader ends without a word at a damaged later member, which would be a smaller graph.
        InputStream unpacked = GzipCompressorInputStream.builder()
                .setInputStream(packed)
                .setDecompressConcatenated(true)
                .get();
        return new BufferedInputStream(
                new CountedStream(unpacked, total -> Limits.checkExpansion(packedBytes, total)), START_BYTES);
    }

    private static byte[] peek(InputStream stream, int count) throws IOException {
        stream.mark(count);
        byte[] peeked = stream.readNBytes(count);
        stream.reset();
        return peeked;
    }

    public String name() {
        return name;
    }

    /** Empty for a stream. */
    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    public InputStream bytes() {
        return bytes;
    }

    /** The first bytes, each as the character of that number, for finding the marks of binary files. */
    public String startBytes() {
        return new String(startBytes, StandardCharsets.ISO_8859_1);
    }

    /** Undecodable bytes are replaced here; they are an error only in {@link #text}. */
    public String start() {
        String start = new String(startBytes, TextDecoder.detect(startBytes));
        return start.startsWith("\uFEFF") ? start.substring(1) : start;
    }

    public Reader text() {
        return new TextDecoder(
                bytes,
                TextDecoder.detect(startBytes),
                () -> report(NoteKind.ENCODING.note("it is not UTF-8, so it was read as Windows-1252")));
    }

    public void atLine(long number) {
        line = number;
    }

    public long line() {
        return line;
    }

    public InvalidInputException error(String cause) {
        return new InvalidInputException(place() + cause);
    }

    public InvalidInputException error(IOException failure) {
        if (failure instanceof TextDecoder.BadText bad) {
            line = bad.line;
        }
        String cause = failure instanceof EOFException
                ? "the file is cut short"
                : Objects.requireNonNullElse(failure.getMessage(), failure.toString());
        return new InvalidInputException(place() + cause, failure);
    }

    private String place() {
        return name + (line > 0 ? ", line " + line : "") + ": ";
    }

    /** Keeps the note, with this file's name before it. */
    public void report(Note note) {
        String message = name + ": " + note.message();
        notes.add(note.isDoubt() ? Note.doubt(note.code(), message) : Note.of(note.code(), message));
    }

    public List<Note> notes() {
        return notes;
    }

    @Override
    public void close() {
        closeQuietly(bytes);
    }

    private static void closeQuietly(InputStream stream) {
        try {
            stream.close();
        } catch (IOException ignored) {
            // Nothing was written, so nothing can be lost.
        }
    }
}
