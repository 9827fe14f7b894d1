package org.labelcut.io.internal.reading.raw;

import org.labelcut.api.internal.IntBuffer;
import org.labelcut.api.internal.NameTable;

/**
 * A long list of names, held as their numbers in order of first appearance. Appended names wait until a batch of them can
 * be looked up together. For one thread until {@link #settle} has followed the last change, and then for any.
 */
final class NameSequence {
    private final NameTable distinct = new NameTable();
    private final IntBuffer numbers = new IntBuffer();
    private final NameTable.Batch waiting = new NameTable.Batch();

    int size() {
        return numbers.size() + waiting.size();
    }

    void append(CharSequence name) {
        if (waiting.isFull()) {
            settle();
        }
        waiting.add(name);
    }

    /** Appends a name that already has this number. */
    void appendNumber(int number) {
        settle();
        numbers.add(number);
    }

    void set(int index, String name) {
        numbers.set(index, distinct().add(name));
    }

    int numberAt(int index) {
        settle();
        return numbers.get(index);
    }

    /** A name added here gets a number, but no place in the list. */
    NameTable distinct() {
        settle();
        return distinct;
    }

    /** Empties the list and keeps the names. */
    void release() {
        settle();
        numbers.release();
    }

    void settle() {
        if (waiting.size() > 0) {
            distinct.addAll(waiting, numbers);
        }
    }
}
