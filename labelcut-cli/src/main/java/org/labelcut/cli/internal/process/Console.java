package org.labelcut.cli.internal.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.labelcut.api.InvalidInputException;
import org.labelcut.io.internal.text.Names;

/** The process's streams, a status line that redraws itself, and Ctrl-C. Safe for any thread. */
public final class Console {
    private static final String ERASE_LINE = "\r\033[K";
    private static final long MAX_WAIT_NANOS = TimeUnit.SECONDS.toNanos(5);
    private static final long POLL_MILLIS = 100;
    private static final int PIECE_LENGTH = 1 << 13;

    private final InputStream in;
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean interactive;
    private final CountDownLatch finished = new CountDownLatch(1);
    private final HeapWatch heap;
    private boolean statusShown;
    private volatile boolean catchesInterrupt;
    private volatile boolean interrupted;
    private volatile long interruptedAt;
    private volatile long lastOutputAt = System.nanoTime();
    private volatile int exitCode;

    public Console(InputStream in, Writer out, Writer err, boolean interactive) {
        this(in, out, err, interactive, new HeapWatch());
    }

    private Console(InputStream in, Writer out, Writer err, boolean interactive, HeapWatch heap) {
        this.heap = heap;
        this.in = in;
        this.out = new PrintWriter(new TimedWriter(out));
        this.err = new PrintWriter(err, true);
        this.interactive = interactive;
    }

    /** Java cannot ask whether standard error is a terminal, so the launcher tells it. */
    public static Console ofProcess() {
        Console console = new Console(
                System.in, utf8(FileDescriptor.out), utf8(FileDescriptor.err), Boolean.getBoolean("labelcut.terminal"));
        Runtime.getRuntime().addShutdownHook(new Thread(console::awaitAnswer, "labelcut-interrupt"));
        return console;
    }

    /** A console for one of several commands that this process runs. It has no input, and what it says is dropped. */
    public Console capturedIn(Writer output) {
        return new Console(InputStream.nullInputStream(), output, Writer.nullWriter(), false, heap);
    }

    private static Writer utf8(FileDescriptor stream) {
        return new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8));
    }

    /** From now on the process ends with this code, and one line, if the heap is so full that it makes no progress. */
    public void watchHeap(int exitCode) {
        heap.startThread(exitCode);
    }

    public InputStream in() {
        return in;
    }

    public PrintWriter out() {
        return out;
    }

    public PrintWriter err() {
        return err;
    }

    public boolean isInteractive() {
        return interactive;
    }

    /** One line on standard error, with users' text made harmless. */
    public synchronized void say(String line) {
        clearStatus();
        err.println(Names.printable(line));
    }

    /** Prints at once. A reader that has gone, as after {@code | head}, ends the command. */
    public synchronized void print(String text) {
        clearStatus();
        out.print(text);
        if (out.checkError()) {
            throw new InvalidInputException("standard output could not be written");
        }
    }

    /** One line on standard output, with users' text made harmless. */
    public void printLine(String line) {
        print(Names.printable(line) + "\n");
    }

    public synchronized void showStatus(String line) {
        statusShown = true;
        err.print(ERASE_LINE + line);
        err.flush();
    }

    public synchronized void clearStatus() {
        if (statusShown) {
            statusShown = false;
            err.print(ERASE_LINE);
            err.flush();
        }
    }

    /** From now on Ctrl-C makes the returned condition true, and the process ends when the command does. */
    public BooleanSupplier catchInterrupt() {
        catchesInterrupt = true;
        return () -> {
            heap.throwIfDue();
            return interrupted;
        };
    }

    /** Does to the command what Ctrl-C does. */
    public void interrupt() {
        interruptedAt = System.nanoTime();
        interrupted = true;
    }

    public boolean isInterruptedFor(Duration time) {
        return interrupted && System.nanoTime() - interruptedAt >= time.toNanos();
    }

    public void exit(int code) {
        out.flush();
        err.flush();
        exitCode = code;
        finished.countDown();
        System.exit(code);
    }

    /** The shutdown hook. It waits for a command that catches Ctrl-C for five seconds, and longer while its answer is flowing. */
    private void awaitAnswer() {
        if (finished.getCount() == 0) {
            return;
        }
        interrupt();
        try {
            while (catchesInterrupt && (isRecent(interruptedAt) || isRecent(lastOutputAt))) {
                if (finished.await(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                    Runtime.getRuntime().halt(exitCode);
                }
            }
        } catch (InterruptedException stopWaiting) {
            Thread.currentThread().interrupt();
        }
        // Not by say(), whose lock a thread may hold while it waits for a full pipe.
        err.println((interactive ? ERASE_LINE : "") + "labelcut: interrupted before the output was complete");
    }

    private static boolean isRecent(long nanos) {
        return System.nanoTime() - nanos < MAX_WAIT_NANOS;
    }

    private final class TimedWriter extends Writer {
        private final Writer inner;

        TimedWriter(Writer inner) {
            this.inner = inner;
        }

        @Override
        public void write(char[] text, int start, int length) throws IOException {
            for (int done = 0; done < length; done += PIECE_LENGTH) {
                inner.write(text, start + done, Math.min(PIECE_LENGTH, length - done));
                lastOutputAt = System.nanoTime();
            }
        }

        @Override
        public void flush() throws IOException {
            inner.flush();
        }

        @Override
        public void close() throws IOException {
            inner.close();
        }
    }
}
