package org.labelcut.cli.internal.serve;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.LabelCut;
import org.labelcut.api.PluginException;
import org.labelcut.cli.internal.process.Console;
import org.labelcut.cli.internal.process.HeapWatch;
import org.labelcut.io.internal.answers.write.JsonOutput;
import org.labelcut.io.internal.options.Spelling;
import org.labelcut.io.internal.reading.json.JsonObject;
import org.labelcut.io.internal.text.Names;

/**
 * Takes requests from the console, a line each, and answers each on a line of its own, as docs/serve.md says. One thread reads
 * the requests and deals with names and ids in their order. Others do the work, so answers come in any order.
 */
public final class Server {
    /** Enough that a quick question seldom waits for long ones, and few enough that a long list does not starve its solves. */
    private static final int WORKERS = Math.max(8, Runtime.getRuntime().availableProcessors());

    private static final long SECONDS_TO_ABANDON = 1;

    private interface Work {
        JsonOutput.Fields answer() throws IOException;
    }

    private final Console console;
    private final CommandRun.Shared shared;
    private final ExecutorService workers = Executors.newFixedThreadPool(WORKERS, Server::daemon);
    private final Map<String, GraphSource> held = new HashMap<>();
    private final Map<CommandRun, Optional<Object>> unanswered = new ConcurrentHashMap<>();
    private final RecentPages pages = new RecentPages();
    private volatile boolean hasLostReader;

    /** Loading the solvers starts now, and overlaps the first request. */
    public Server(Console console, ClassLoader pluginLoader, Spelling spelling) {
        this.console = console;
        CompletableFuture<LabelCut> labelCut =
                CompletableFuture.supplyAsync(() -> LabelCut.load(pluginLoader), workers);
        shared = new CommandRun.Shared(console, pluginLoader, labelCut::join, spelling, new Commands());
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "labelcut-request");
        thread.setDaemon(true);
        return thread;
    }

    /** Returns when the input has ended, or the output is closed. */
    public void takeRequests() throws IOException {
        InputLines lines = new InputLines(console.in());
        while (!hasLostReader && takeNext(lines)) {
            // A method of its own holds the line, so that a long one is not kept while the next is awaited.
        }
    }

    private boolean takeNext(InputLines lines) throws IOException {
        Optional<byte[]> line = lines.next();
        if (line.isEmpty()) {
            return false;
        }
        Request request = new Request();
        try {
            if (request.parse(line.get())) {
                dispatch(request.id(), request.fields());
            }
        } catch (RuntimeException | OutOfMemoryError failure) {
            send(request.id(), error(failure));
        }
        return true;
    }

    /** Waits until every request is answered. */
    void finish() {
        awaitWorkers(Long.MAX_VALUE);
    }

    /** Cancels every request, and gives them a moment to remove their temporary files. */
    public void abandon() {
        unanswered.keySet().forEach(CommandRun::cancel);
        awaitWorkers(SECONDS_TO_ABANDON);
    }

    private void awaitWorkers(long seconds) {
        workers.shutdown();
        try {
            workers.awaitTermination(seconds, TimeUnit.SECONDS);
        } catch (InterruptedException stopWaiting) {
            Thread.currentThread().interrupt();
        }
    }

    private void dispatch(Optional<Object> id, RequestFields request) {
        String command = request.text("command");
        switch (command) {
            case "load" -> load(id, request);
            case "drop" -> drop(id, request);
            case "cancel" -> cancel(id, request);
            case "report" -> report(id, request);
            default -> ask(id, command, request);
        }
    }

    private void ask(Optional<Object> id, String command, RequestFields request) {
        if (!Commands.has(command)) {
            List<String> known = Stream.concat(Commands.names(), Stream.of("drop", "cancel", "report"))
                    .sorted()
                    .toList();
            throw new InvalidInputException(
                    "there is no command " + Names.quote(command) + "; choose from " + String.join(", ", known));
        }
        switch (command) {
            case "solve", "plan", "global" -> request.allowOnly("id", "command", "graph", "options", "edges");
            case "verify" -> request.allowOnly("id", "command", "graph", "options", "result");
            default -> request.allowOnly("id", "command", "graph", "options");
        }
        CommandRun run = new CommandRun(shared, request, GraphSource.of(request.value("graph"), held));
        start(id, run, () -> {
            JsonOutput.Fields answer = run.run();
            id.ifPresent(known -> run.page()
                    .ifPresent(page ->
                            pages.add(known, page, run.loaded().file().graph().edgeCount())));
            return answer;
        });
    }

    /** Workers take requests in order, so a question that waits for this graph never keeps it from being read. */
    private void load(Optional<Object> id, RequestFields request) {
        request.allowOnly("id", "command", "graph", "options", "name");
        String name = request.text("name");
        GraphSource source = GraphSource.of(request.value("graph"), held);
        CommandRun run = new CommandRun(shared, request, source);
        CompletableFuture<GraphSource.Loaded> loading = new CompletableFuture<>();
        held.put(name, source.heldAs(loading));
        start(id, run, () -> {
            try {
                JsonOutput.Fields answer = run.run();
                loading.complete(run.loaded());
                return answer;
            } finally {
                // This does nothing to a graph that was loaded.
                loading.cancel(false);
            }
        });
    }

    private void drop(Optional<Object> id, RequestFields request) {
        request.allowOnly("id", "command", "name");
        sendFound(id, held.remove(request.text("name")) != null);
    }

    private void cancel(Optional<Object> id, RequestFields request) {
        request.allowOnly("id", "command", "request");
        Optional<Object> wanted = Optional.of(request.value("request"));
        List<CommandRun> runs = unanswered.entrySet().stream()
                .filter(entry -> entry.getValue().equals(wanted))
                .map(Map.Entry::getKey)
                .toList();
        runs.forEach(CommandRun::cancel);
        sendFound(id, !runs.isEmpty());
    }

    private void report(Optional<Object> id, RequestFields request) {
        request.allowOnly("id", "command", "request", "file");
        Path file = GraphSource.pathOf(request.text("file"));
        Optional<Consumer<Path>> page = pages.find(request.value("request"));
        workers.execute(() -> send(id, attempt(() -> {
            page.ifPresent(writer -> writer.accept(file));
            return found(page.isPresent());
        })));
    }

    private void start(Optional<Object> id, CommandRun run, Work work) {
        unanswered.put(run, id);
        if (hasLostReader) {
            run.cancel();
        }
        workers.execute(() -> {
            JsonOutput.Fields answer = attempt(work);
            unanswered.remove(run);
            send(id, answer);
        });
    }

    private JsonOutput.Fields attempt(Work work) {
        try {
            return work.answer();
        } catch (IOException | RuntimeException | Error failure) {
            return error(failure);
        }
    }

    private void sendFound(Optional<Object> id, boolean wasFound) {
        send(id, found(wasFound));
    }

    private static JsonOutput.Fields found(boolean wasFound) {
        return json -> {
            json.writeObjectFieldStart("result");
            json.writeBooleanField("found", wasFound);
            json.writeEndObject();
        };
    }

    private JsonOutput.Fields error(Throwable failure) {
        Throwable cause =
                failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
        if (cause instanceof InvalidInputException) {
            return error("bad-input", shared.spelling().respell(String.valueOf(cause.getMessage())));
        }
        if (cause instanceof CancellationException) {
            return error("cancelled", "the request was cancelled");
        }
        if (cause instanceof OutOfMemoryError) {
            return error("out-of-memory", HeapWatch.advice());
        }
        if (cause instanceof PluginException) {
            return error("fault", String.valueOf(cause.getMessage()));
        }
        cause.printStackTrace(console.err());
        return error("fault", "internal error: " + cause);
    }

    private static JsonOutput.Fields error(String code, String message) {
        return json -> {
            json.writeObjectFieldStart("error");
            json.writeStringField("code", code);
            json.writeStringField("message", message);
            json.writeEndObject();
        };
    }

    private void send(Optional<Object> id, JsonOutput.Fields answer) {
        String line;
        try {
            line = line(id, answer);
        } catch (RuntimeException | OutOfMemoryError failure) {
            line = line(id, error(failure));
        }
        try {
            console.print(line);
        } catch (InvalidInputException closed) {
            hasLostReader = true;
            unanswered.keySet().forEach(CommandRun::cancel);
        }
    }

    private static String line(Optional<Object> id, JsonOutput.Fields answer) {
        try {
            return JsonOutput.compact(json -> {
                        if (id.orElse(null) instanceof JsonObject.Numeral number) {
                            json.writeFieldName("id");
                            json.writeNumber(number.text());
                        } else {
                            json.writeStringField("id", id.map(Object::toString).orElse(null));
                        }
                        answer.writeTo(json);
                    })
                    + "\n";
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
