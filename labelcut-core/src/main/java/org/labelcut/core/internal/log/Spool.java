package org.labelcut.core.internal.log;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Bytes that are appended and read back later. All but the newest lie in a temporary file. Safe for any thread. */
public final class Spool implements AutoCloseable {
    private static final int MAX_BUFFER = 1 << 21;

    private byte[] buffer = new byte[1 << 12];
    private int buffered;
    private long stored;
    private @Nullable Path path;
    /** Unlike a channel, it survives the interrupt that cancels a solve. */
    private @Nullable RandomAccessFile file;

    /** Returns the place of the first byte. */
    public synchronized long append(byte[] bytes, int count) {
        if (count > MAX_BUFFER - buffered) {
            store(buffer, buffered);
            buffered = 0;
        }
        long place = size();
        if (count > MAX_BUFFER) {
            store(bytes, count);
        } else {
            if (buffered + count > buffer.length) {
                buffer = Arrays.copyOf(buffer, Math.min(MAX_BUFFER, 2 * (buffered + count)));
            }
            System.arraycopy(bytes, 0, buffer, buffered, count);
            buffered += count;
        }
        return place;
    }

    public synchronized long size() {
        return stored + buffered;
    }

    public synchronized ByteBuffer read(long place, int count) {
        byte[] bytes = new byte[count];
        int fromFile = (int) Math.max(0, Math.min(count, stored - place));
        if (fromFile > 0) {
            try {
                RandomAccessFile open = file();
                open.seek(place);
                open.readFully(bytes, 0, fromFile);
            } catch (IOException failure) {
                throw failed(failure);
            }
        }
        System.arraycopy(buffer, (int) Math.max(0, place - stored), bytes, fromFile, count - fromFile);
        return ByteBuffer.wrap(bytes);
    }

    private void store(byte[] bytes, int count) {
        try {
            RandomAccessFile open = file();
            open.seek(stored);
            open.write(bytes, 0, count);
            stored += count;
        } catch (IOException failure) {
            throw failed(failure);
        }
    }

    private RandomAccessFile file() throws IOException {
        if (file == null) {
            path = Files.createTempFile("labelcut-", ".steps");
            file = new RandomAccessFile(path.toFile(), "rw");
            // Where the system allows it, the name goes at once, so that even a killed process leaves nothing behind.
            path = path.toFile().delete() ? null : path;
        }
        return file;
    }

    private static UncheckedIOException failed(IOException failure) {
        return new UncheckedIOException(new IOException(
                "the proof's steps could not be kept in " + System.getProperty("java.io.tmpdir") + ": " + failure,
                failure));
    }

    @Override
    public synchronized void close() throws IOException {
        if (file != null) {
            file.close();
        }
        if (path != null) {
            Files.deleteIfExists(path);
        }
    }
}
