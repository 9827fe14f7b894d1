package org.labelcut.cli.internal;

import java.io.IOException;
import org.labelcut.cli.internal.command.ExitCode;
import org.labelcut.cli.internal.process.Console;
import org.labelcut.cli.internal.process.HeapWatch;
import org.labelcut.cli.internal.serve.Server;
import org.labelcut.io.internal.options.Spelling;

/**
 * The process of the Python package. It differs from {@code serve} in that its messages name Python's keywords, and that it ends
 * at once with its input, which closes only when the Python process has gone.
 */
public final class PythonServer {
    private PythonServer() {}

    public static void main(String[] arguments) throws IOException {
        Main.setProperties();
        Console console = Console.ofProcess();
        console.watchHeap(ExitCode.FAULT);
        Server server = new Server(console, PythonServer.class.getClassLoader(), Spelling.PYTHON);
        int exitCode = ExitCode.ANSWER;
        try {
            server.takeRequests();
        } catch (OutOfMemoryError exhausted) {
            console.say("labelcut: " + HeapWatch.advice());
            exitCode = ExitCode.FAULT;
        }
        server.abandon();
        console.exit(exitCode);
    }
}
