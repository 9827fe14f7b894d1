package org.labelcut.api;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.labelcut.api.internal.NearestNames;

/** Gives names dense ids in order of first appearance, by open addressing. Safe to read from many threads. */
final class NameTable {
    static final int ABSENT = -1;

    private String[] names;
    /** The name's hash above its id plus one, so that a probe touches no string until the hash matches; 0 is free. */
    private long[] slots;

    private int size;

    NameTable() {
        this(new String[8], new long[16], 0);
    }

    private NameTable(String[] names, long[] slots, int size) {
        this.names = names;
        this.slots = slots;
        this.size = size;
    }

    NameTable copy() {
        return new NameTable(names.clone(), slots.clone(), size);
    }

    int size() {
        return size;
    }

    String name(int id) {
        return names[Objects.checkIndex(id, size)];
    }

    int find(String name) {
        return (int) slots[slotOf(name)] - 1;
    }

    int add(String name) {
        int slot = slotOf(name);
        if (slots[slot] != 0) {
            return (int) slots[slot] - 1;
        }
        names[size++] = name;
        slots[slot] = ((long) name.hashCode() << 32) | size;
        if (size == names.length) {
            grow();
        }
        return size - 1;
    }

    /** The id of a name that must exist; the error offers the nearest names. */
    int require(String name, String kind) {
        int id = find(name);
        if (id == ABSENT) {
            List<String> known = Arrays.asList(names).subList(0, size);
            throw new InvalidInputException(
                    "the graph has no " + kind + " '" + name + "'" + NearestNames.suggestion(name, known));
        }
        return id;
    }

    private int slotOf(String name) {
        int hash = name.hashCode();
        int slot = home(hash);
        for (long entry = slots[slot]; entry != 0; entry = slots[slot]) {
            if ((int) (entry >> 32) == hash && names[(int) entry - 1].equals(name)) {
                break;
            }
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private int home(int hash) {
        return (hash * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(slots.length - 1);
    }

    private void grow() {
        long[] old = slots;
        names = Arrays.copyOf(names, 2 * size);
        slots = new long[4 * size];
        for (long entry : old) {
            if (entry != 0) {
                int slot = home((int) (entry >> 32));
                while (slots[slot] != 0) {
                    slot = (slot + 1) & (slots.length - 1);
                }
                slots[slot] = entry;
            }
        }
    }
}
