package org.labelcut.cli.internal.command;

/** The exit codes. Scripts rely on them. */
public final class ExitCode {
    public static final int ANSWER = 0;
    public static final int FAULT = 1;
    public static final int BAD_INPUT = 2;
    static final int NO_CUT = 3;

    private ExitCode() {}
}
