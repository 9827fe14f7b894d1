package org.labelcut.api.internal.proof;

import java.math.BigDecimal;

/** A proof as it is read, one value at a time. A step is a rule's name and then values. A value of the wrong kind throws. */
public interface Steps {
    /** Moves on from a step that has no value left. Returns the next step's rule, or "" if there is none. */
    String nextRule();

    /** Whether the current step has another value. */
    boolean hasValue();

    long integer();

    BigDecimal decimal();

    String name();
}
