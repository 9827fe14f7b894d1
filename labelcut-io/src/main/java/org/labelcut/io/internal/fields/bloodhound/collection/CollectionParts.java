package org.labelcut.io.internal.fields.bloodhound.collection;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.labelcut.io.Note;
import org.labelcut.io.internal.reading.raw.FormatContext;
import org.labelcut.io.internal.reading.raw.GraphCollector;
import org.labelcut.io.internal.text.Input;
import org.labelcut.io.internal.text.Names;
import org.labelcut.io.internal.text.NoteKind;

/** Finds a collection's JSON files in a folder or a zip, and reads them in the order of their names. For one thread. */
final class CollectionParts {
    private static final Pattern DATA_NAME = Pattern.compile("(?is).*\\.(json|zip)(\\.gz)?");

    private final FormatContext context;
    private final Collected collected;
    private final List<String> skipped = new ArrayList<>();
    private int filesRead;

    CollectionParts(FormatContext context, Collected collected) {
        this.context = context;
        this.collected = collected;
    }

    static boolean isPart(Input input) {
        return CollectionZip.holdsCollection(startBytes(input)) || CollectionFile.startsLikeOne(input.start());
    }

    private static byte[] startBytes(Input input) {
        return input.startBytes().getBytes(StandardCharsets.ISO_8859_1);
    }

    static boolean holdsPart(Path folder) {
        try {
            for (Path file : filesIn(folder)) {
                try (Input input = Input.open(file, bytes -> {})) {
                    if (isPart(input)) {
                        return true;
                    }
                }
            }
            return false;
        } catch (IOException unlisted) {
            return false;
        }
    }

    /** Folders within it are left alone, since they may hold older collections. */
    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> Files.isRegularFile(file)
                            && DATA_NAME.matcher(file.toString()).matches())
                    .filter(file -> !String.valueOf(file.getFileName()).startsWith("._"))
                    .sorted()
                    .toList();
        }
    }

    void readAll() throws IOException {
        Optional<Path> folder = context.file().filter(Files::isDirectory);
        if (folder.isPresent()) {
            for (Path file : filesIn(folder.get())) {
                readFromFolder(file);
            }
        } else if (context.start().startsWith("PK\3\4")) {
            readZip(
                    context.file(),
                    context.bytes(),
                    context.file().map(Path::toString).orElse("the zip"));
        } else {
            CollectionFile.read(context, collected);
            filesRead++;
        }
        if (filesRead == 0) {
            throw context.error("it holds no JSON file of SharpHound or bloodhound.py");
        }
        if (!skipped.isEmpty()) {
            context.report(NoteKind.PART_SKIPPED.doubt("skipped " + Names.count(skipped.size(), "file")
                    + " that no collector seems to have written: " + Names.list(skipped)));
        }
    }

    private void readFromFolder(Path file) {
        String name = String.valueOf(file.getFileName());
        try (Input input = Input.open(file, bytes -> {})) {
            try {
                if (CollectionZip.isZip(startBytes(input))
                        || name.toLowerCase(Locale.ROOT).endsWith(".zip")) {
                    readZip(Optional.of(file), input.bytes(), input.name());
                } else {
                    readJson(input, name);
                }
            } catch (IOException failure) {
                throw input.error(failure);
            }
        }
    }

    private void readZip(Optional<Path> file, InputStream bytes, String zipName) throws IOException {
        CollectionZip.read(file, bytes, (name, content) -> {
            try (Input input = new Input(content, zipName + ", " + name, count -> {})) {
                readJson(input, name);
            }
        });
    }

    /** Other files, such as SharpHound's cache, are no loss unless they are JSON too. */
    private void readJson(Input input, String name) {
        if (!CollectionFile.isNamedLikeOne(name) && !CollectionFile.startsLikeOne(input.start())) {
            if (DATA_NAME.matcher(name).matches()) {
                skipped.add(name);
            }
            return;
        }
        try {
            CollectionFile.read(new GraphCollector(input, context.options()), collected);
        } catch (IOException failure) {
            throw input.error(failure);
        }
        for (Note note : input.notes()) {
            // The context puts the name of the zip or folder before the note.
            String message = name + note.message().substring(input.name().length());
            context.report(note.isDoubt() ? Note.doubt(note.code(), message) : Note.of(note.code(), message));
        }
        filesRead++;
    }
}
