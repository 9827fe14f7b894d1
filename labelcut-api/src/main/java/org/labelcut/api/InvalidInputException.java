package org.labelcut.api;

/** A graph, weight, terminal or option that cannot be used. The message is one sentence meant for the user. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Creates an exception whose message names the cause. */
    public InvalidInputException(String message) {
        super(message);
    }

    /** Creates an exception that puts a lower-level failure into the user's terms. */
    public InvalidInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
