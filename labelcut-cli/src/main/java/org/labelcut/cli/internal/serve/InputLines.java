package org.labelcut.cli.internal.serve;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/** The lines of a stream as bytes, so that the parser decodes them, and refuses a line that is no UTF-8. For one thread. */
final class InputLines {
    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private int start;
    private int end;

    InputLines(InputStream in) {
        this.in = in;
    }

    /** Returns as soon as a line is complete. Empty at the end of the stream. */
    Optional<byte[]> next() throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        while (true) {
            int stop = lineEnd();
            line.write(buffer, start, stop - start);
            if (stop < end) {
                start = stop + 1;
                return Optional.of(line.toByteArray());
            }
            start = 0;
            end = Math.max(0, in.read(buffer));
            if (end == 0) {
                return line.size() == 0 ? Optional.empty() : Optional.of(line.toByteArray());
            }
        }
    }

    private int lineEnd() {
        int place = start;
        while (place < end && buffer[place] != '\n') {
            place++;
        }
        return place;
    }
}
