package org.labelcut.io.internal.options;

import java.util.List;
import java.util.function.Supplier;
import org.labelcut.api.InvalidInputException;
import org.labelcut.io.Note;

/**
 * How a caller writes options. Every message is composed with flags, such as {@code --label srlg}, and is respelled once, where
 * it leaves the library.
 */
public interface Spelling {
    /** For the command line and Spark's job. */
    Spelling FLAGS = message -> message;

    /** As calls of the public builders, such as {@code label("srlg")}. */
    Spelling JAVA = message -> Mention.replaceAll(message, JavaCalls::of);

    /** As keyword arguments, such as {@code label='srlg'}. Python has those for the flags of commands too. */
    Spelling PYTHON = message ->
            Mention.replaceAll(message, PythonKeywords.SWITCHES, PythonKeywords.WITH_VALUES, PythonKeywords::of);

    String respell(String message);

    default List<Note> respell(List<Note> notes) {
        return notes.stream()
                .map(note -> note.isDoubt()
                        ? Note.doubt(note.code(), respell(note.message()))
                        : Note.of(note.code(), respell(note.message())))
                .toList();
    }

    /** Does the work, and respells the message of any bad input that it finds. */
    default <T> T inErrorsOf(Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException failure) {
            String message = String.valueOf(failure.getMessage());
            String respelled = respell(message);
            throw respelled.equals(message) ? failure : new InvalidInputException(respelled, failure);
        }
    }
}
