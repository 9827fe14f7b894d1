package org.labelcut.io.internal.pairs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Predicate;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.LabelWeights;
import org.labelcut.io.internal.text.Names;
import org.labelcut.io.internal.text.OutputFile;

/**
 * A table of pairs that survives a kill. Each row is one write that ends in a line feed, so a row without one is the only
 * possible damage, and resuming drops it. For one thread at a time.
 */
public final class PairFile implements Closeable {
    private final Path file;
    private final FileChannel channel;

    private PairFile(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Opens and locks the file, and gives the receiver the rows that are already in it. */
    public static PairFile open(Path file, boolean resume, LabelWeights weights, Predicate<PairRow> receiver) {
        try {
            PairFile table = new PairFile(
                    file,
                    FileChannel.open(
                            file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE));
            try {
                table.prepare(resume, weights, receiver);
                return table;
            } catch (IOException | RuntimeException failure) {
                table.close();
                throw failure;
            }
        } catch (IOException failure) {
            throw OutputFile.error(file, failure);
        }
    }

    private void prepare(boolean resume, LabelWeights weights, Predicate<PairRow> receiver) throws IOException {
        if (channel.tryLock() == null) {
            throw new InvalidInputException(file + ": another run is writing to it");
        }
        if (channel.size() > 0 && !resume) {
            throw new InvalidInputException(file + ": it already exists; add --resume to go on with it, or remove it");
        }
        long wholeBytes = readRows(weights, receiver);
        channel.truncate(wholeBytes).position(wholeBytes);
        if (wholeBytes == 0) {
            write(PairCsv.HEADER);
        }
    }

    /** Rows cannot show that edges or other labels' weights have changed, so a file beside the table does. */
    private void matchFingerprint(LabelWeights weights, boolean hasRows) throws IOException {
        Path beside = file.resolveSibling(file.getFileName() + ".fingerprint");
        String fingerprint = Fingerprint.of(weights);
        if (!hasRows || !Files.exists(beside)) {
            OutputFile.write(beside, out -> out.write(fingerprint + "\n"));
        } else if (!new String(Files.readAllBytes(beside), UTF_8).strip().equals(fingerprint)) {
            throw new InvalidInputException(
                    file + ": the graph or its weights have changed since these rows were written, as "
                            + beside.getFileName() + " shows, so the file was left as it is");
        }
    }

    /** Returns the length of the whole lines. */
    private long readRows(LabelWeights weights, Predicate<PairRow> receiver) throws IOException {
        InputStream bytes = new BufferedInputStream(Channels.newInputStream(channel));
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        long wholeBytes = 0;
        long number = 0;
        for (int next = bytes.read(); next >= 0; next = bytes.read()) {
            line.write(next);
            if (next == '\n') {
                String text = Names.strip(line.toString(UTF_8));
                boolean fits = ++number == 1
                        ? text.equals(PairCsv.HEADER.strip())
                        : PairCsv.parse(text, weights).filter(receiver).isPresent();
                if (!fits) {
                    throw foreign(number);
                }
                wholeBytes += line.size();
                line.reset();
            }
        }
        if (number == 0 && !PairCsv.HEADER.startsWith(line.toString(UTF_8))) {
            throw foreign(1);
        }
        matchFingerprint(weights, number > 1);
        return wholeBytes;
    }

    private InvalidInputException foreign(long line) {
        return new InvalidInputException(
                file + ", line " + line
                        + ": this row is not from a run with this graph, these weights and these pairs, so the file was left as it is");
    }

    public void append(PairRow row) {
        write(PairCsv.line(row));
    }

    private void write(String line) {
        try {
            for (ByteBuffer bytes = UTF_8.encode(line); bytes.hasRemaining(); ) {
                channel.write(bytes);
            }
        } catch (IOException failure) {
            throw OutputFile.error(file, failure);
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
