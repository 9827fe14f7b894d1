package org.labelcut.io.internal.pairs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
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
            append(PairRow.HEADER);
        }
    }

    /** Returns the length of the whole lines. */
    private long readRows(LabelWeights weights, Predicate<PairRow> receiver) throws IOException {
        Map<String, BigDecimal> weightsByName = new HashMap<>();
        IntStream.range(0, weights.graph().labelCount())
                .filter(label -> !weights.isForbidden(label) && !weights.isAlreadyCut(label))
                .forEach(label ->
                        weightsByName.put(PairRow.listed(weights.graph().labelName(label)), weights.weight(label)));
        InputStream bytes = new BufferedInputStream(Channels.newInputStream(channel));
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        long wholeBytes = 0;
        long number = 0;
        for (int next = bytes.read(); next >= 0; next = bytes.read()) {
            line.write(next);
            if (next == '\n') {
                Optional<PairRow> row = PairRow.parse(Names.strip(line.toString(UTF_8)));
                boolean fits = ++number == 1
                        ? row.equals(Optional.of(PairRow.HEADER))
                        : row.filter(each -> weighsRight(each, weightsByName))
                                .filter(receiver)
                                .isPresent();
                if (!fits) {
                    throw foreign(number);
                }
                wholeBytes += line.size();
                line.reset();
            }
        }
        if (number == 0 && !PairRow.HEADER.line().startsWith(line.toString(UTF_8))) {
            throw foreign(1);
        }
        return wholeBytes;
    }

    private static boolean weighsRight(PairRow row, Map<String, BigDecimal> weightsByName) {
        if (row.weight().isEmpty()) {
            return row.labels().isEmpty();
        }
        return weightsByName.keySet().containsAll(row.listedLabels())
                && row.listedLabels().stream()
                        .map(weightsByName::get)
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .stripTrailingZeros()
                        .toPlainString()
                        .equals(row.weight());
    }

    private InvalidInputException foreign(long line) {
        return new InvalidInputException(
                file + ", line " + line
                        + ": this row is not from a run with this graph, these weights and these pairs, so the file was left as it is");
    }

    public void append(PairRow row) {
        try {
            for (ByteBuffer bytes = UTF_8.encode(row.line()); bytes.hasRemaining(); ) {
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
