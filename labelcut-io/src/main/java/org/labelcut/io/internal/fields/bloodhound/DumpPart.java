package org.labelcut.io.internal.fields.bloodhound;

import io.airlift.compress.MalformedInputException;
import io.airlift.compress.zstd.ZstdInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.Consumer;
import org.labelcut.api.InvalidInputException;
import org.labelcut.io.internal.reading.json.JsonDocument;
import org.labelcut.io.internal.reading.json.JsonObject;
import org.labelcut.io.internal.reading.raw.GraphCollector;
import org.labelcut.io.internal.text.Input;
import org.labelcut.io.internal.text.Limits;
import org.labelcut.io.internal.text.Names;
import org.labelcut.io.spi.ReadContext;

/** One file of a dump, held to the checksum and count in its manifest: a lost edge would be a missed path. For one thread. */
final class DumpPart {
    private static final byte[] ZSTD_MAGIC = {0x28, (byte) 0xB5, 0x2F, (byte) 0xFD};

    private final Path file;
    private final String checksum;
    private final String count;
    private long records;

    DumpPart(Path manifest, JsonObject entry, ReadContext context) throws IOException {
        file = locate(manifest, entry.take("path"), context);
        checksum = entry.take("sha256");
        count = entry.take("count");
    }

    /** A manifest may come from anyone, so it can name no file outside its folder, even by a link. */
    private static Path locate(Path manifest, String name, ReadContext context) throws IOException {
        Path folder = manifest.toAbsolutePath().resolveSibling("").toRealPath();
        try {
            Path file = manifest.resolveSibling(name);
            if (folder.resolve(name).normalize().startsWith(folder) && !Files.isRegularFile(file)) {
                throw context.error("it lists " + Names.quote(name) + ", which is missing");
            }
            if (!folder.resolve(name).normalize().startsWith(folder)
                    || !file.toRealPath().startsWith(folder)) {
                throw context.error("it lists " + Names.quote(name) + ", which lies outside the dump's folder");
            }
            return file;
        } catch (InvalidPathException invalid) {
            throw context.error("it lists " + Names.quote(name) + ", which is no valid file name");
        }
    }

    /** Returns the number of records. */
    long read(Consumer<JsonObject> reader) throws IOException {
        if (!sha256().equalsIgnoreCase(checksum)) {
            throw new InvalidInputException(
                    file + ": its SHA-256 checksum is not the one in the manifest, so it is damaged or was changed");
        }
        try (Input input = new Input(open(), file.toString(), bytes -> {})) {
            try {
                JsonDocument.read(GraphCollector.textOnly(input), document -> {
                    reader.accept(document.object());
                    records++;
                });
            } catch (IOException failure) {
                throw input.error(failure);
            }
        } catch (MalformedInputException | IllegalStateException | IndexOutOfBoundsException failure) {
            throw new InvalidInputException(
                    file + ": its zstd data cannot be unpacked (" + failure.getMessage() + "); dump with gzip instead",
                    failure);
        }
        if (!count.equals(Long.toString(records))) {
            throw new InvalidInputException(file + ": it has " + Names.count(records, "record")
                    + ", but the count in the manifest is " + Names.quote(count));
        }
        return records;
    }

    /** Of the bytes as they are stored. */
    private String sha256() throws IOException {
        try (DigestInputStream bytes =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            bytes.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(bytes.getMessageDigest().digest());
        } catch (NoSuchAlgorithmException absent) {
            throw new IllegalStateException("every Java has SHA-256", absent);
        }
    }

    /** An {@link Input} unpacks gzip by itself. */
    private InputStream open() throws IOException {
        long size = Files.size(file);
        try (InputStream start = Files.newInputStream(file)) {
            boolean isZstd = Arrays.equals(start.readNBytes(ZSTD_MAGIC.length), ZSTD_MAGIC);
            // The zstd library needs this module, which a modular application lacks if that library is on the class
            // path.
            if (isZstd && ModuleLayer.boot().findModule("jdk.unsupported").isEmpty()) {
                throw new InvalidInputException(file.getFileName()
                        + " is packed with zstd, and to read that the JVM needs --add-modules jdk.unsupported");
            }
            InputStream stored = Files.newInputStream(file);
            return isZstd ? Limits.checkingExpansion(new ZstdInputStream(stored), size) : stored;
        }
    }
}
