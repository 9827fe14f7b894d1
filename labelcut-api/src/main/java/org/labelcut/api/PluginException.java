package org.labelcut.api;

/** A solver or strategy that cannot be loaded or that broke its contract. The message names it and the rule. */
public final class PluginException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates an exception whose message names the plug-in and the broken rule. */
    public PluginException(String message) {
        super(message);
    }

    /** Creates an exception for a plug-in that failed with {@code cause}. */
    public PluginException(String message, Throwable cause) {
        super(message, cause);
    }
}
