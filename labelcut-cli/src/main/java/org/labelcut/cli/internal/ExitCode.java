package org.labelcut.cli.internal;

/** The exit codes. Scripts rely on them. */
final class ExitCode {
    static final int ANSWER = 0;
    static final int FAULT = 1;
    static final int BAD_INPUT = 2;
    static final int NO_CUT = 3;

    private ExitCode() {}
}
