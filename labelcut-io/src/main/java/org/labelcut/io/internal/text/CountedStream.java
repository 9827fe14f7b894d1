package org.labelcut.io.internal.text;

import java.io.IOException;
import java.io.InputStream;

/** Reports the running total of the bytes read. */
final class CountedStream extends InputStream {
    interface Watcher {
        void accept(long total) throws IOException;
    }

    private final InputStream source;
    private final Watcher watcher;
    private long total;

    CountedStream(InputStream source, Watcher watcher) {
        this.source = source;
        this.watcher = watcher;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = source.read(buffer, offset, length);
        total += Math.max(0, count);
        watcher.accept(total);
        return count;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
