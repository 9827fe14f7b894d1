package org.labelcut.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/**
 * Decodes strictly, and drops a byte-order mark. Text taken for UTF-8 turns to Windows-1252 at its first invalid byte if
 * all before it was ASCII, where the two agree; otherwise that byte is an error.
 */
final class TextDecoder extends Reader {
    static final class BadText extends IOException {
        private static final long serialVersionUID = 1L;

        final long line;

        BadText(String message, long line) {
            super(message);
            this.line = line;
        }
    }

    private static final int SAMPLE_BYTES = 256;

    private final InputStream source;
    private final Runnable onFallback;
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
    private final CharBuffer chars = CharBuffer.allocate(1 << 16).flip();
    private CharsetDecoder decoder;
    private boolean onlyAscii = true;
    private boolean atStart = true;
    private boolean atEnd;
    private boolean fellBack;
    private int previousByte;
    private long lineFeeds;

    TextDecoder(InputStream source, Charset charset, Runnable onFallback) {
        this.source = source;
        this.onFallback = onFallback;
        decoder = charset.newDecoder();
    }

    /** By the byte-order mark, or else by where the zero bytes of mostly Latin text fall. */
    static Charset detect(byte[] start) {
        if (startsWith(start, 0xff, 0xfe, 0, 0) || startsWith(start, 0, 0, 0xfe, 0xff)) {
            return Charset.forName(start[0] == 0 ? "UTF-32BE" : "UTF-32LE");
        }
        int[] zeros = new int[2];
        int sample = Math.min(start.length, SAMPLE_BYTES);
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }
        if (startsWith(start, 0xff, 0xfe) || (zeros[1] > sample / 4 && zeros[0] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        return startsWith(start, 0xfe, 0xff) || (zeros[0] > sample / 4 && zeros[1] == 0)
                ? StandardCharsets.UTF_16BE
                : UTF_8;
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        return bytes.length >= prefix.length
                && IntStream.range(0, prefix.length).allMatch(i -> bytes[i] == (byte) prefix[i]);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (atEnd && !bytes.hasRemaining()) {
                return -1;
            }
            decodeMore();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(buffer, offset, count);
        return count;
    }

    private void decodeMore() throws IOException {
        bytes.compact();
        int count = atEnd ? -1 : source.read(bytes.array(), bytes.position(), bytes.remaining());
        atEnd = count < 0;
        bytes.position(bytes.position() + Math.max(0, count)).flip();
        CoderResult result = decoder.decode(bytes, chars.clear(), atEnd);
        chars.flip();
        onlyAscii &= bytes.position() == chars.limit();
        if (fellBack) {
            refuseUtf8();
        }
        countLines();
        if (atStart && chars.hasRemaining()) {
            atStart = false;
            chars.position(chars.get(0) == '\uFEFF' ? 1 : 0);
        }
        if (result.isError()) {
            if (!onlyAscii || !decoder.charset().equals(UTF_8)) {
                throw new BadText(
                        "this is not valid " + decoder.charset() + " text; save the file as UTF-8", lineFeeds + 1);
            }
            decoder = Charset.forName("windows-1252").newDecoder();
            fellBack = true;
            onFallback.run();
        }
    }

    /** In a file with both encodings one name could have two spellings, and so become two vertices. */
    private void refuseUtf8() throws BadText {
        long line = lineFeeds + 1;
        for (int i = 0; i < bytes.position(); i++) {
            int next = bytes.get(i) & 0xff;
            boolean startsLatinLetter = previousByte >= 0xc2 && previousByte <= 0xc5;
            if ((startsLatinLetter && next >> 6 == 2) || (previousByte == 0xe2 && next == 0x80)) {
                throw new BadText("this looks like UTF-8, but earlier text is not; save the file as UTF-8", line);
            }
            line += next == '\n' ? 1 : 0;
            previousByte = next;
        }
    }

    private void countLines() throws BadText {
        char[] decoded = chars.array();
        int found = 0;
        for (int i = 0, end = chars.limit(); i < end; i++) {
            if (decoded[i] == 0) {
                throw new BadText("there is a zero byte, so this is not a text file", lineFeeds + found + 1);
            }
            // Without a branch, which would be guessed wrong once a line.
            found += ((decoded[i] ^ '\n') - 1) >>> 31;
        }
        lineFeeds += found;
    }

    /** The input owns the stream. */
    @Override
    public void close() {}
}
