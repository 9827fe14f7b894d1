package org.labelcut.api.internal.proof;

/** A step that the rules do not allow. */
public final class Flaw extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Flaw(String reason) {
        super(reason);
    }

    static void unless(boolean holds, String reason) {
        if (!holds) {
            throw new Flaw(reason);
        }
    }
}
