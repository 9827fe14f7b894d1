package org.labelcut.cli.internal.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.internal.NearestNames;
import org.labelcut.io.internal.answers.write.JsonOutput;
import org.labelcut.io.internal.options.OptionTable;
import org.labelcut.io.internal.text.Names;
import org.labelcut.io.internal.text.SideFile;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/**
 * A request as the arguments of its command. A table that the request holds stays in memory if it is for a reading option. Any
 * other is in a temporary file until this is closed. For one thread.
 */
final class RequestArguments implements AutoCloseable {
    private final List<String> arguments = new ArrayList<>();
    private final Map<Path, SideFile> tables = new HashMap<>();
    private final List<Path> written = new ArrayList<>();
    private @Nullable Path folder;

    String[] of(RequestFields request, String graphPath, CommandLine parser) throws IOException {
        RequestFields options = request.object("options");
        for (String name : options.names()) {
            OptionSpec flag = parser.getCommandSpec().optionsMap().get("--" + name);
            if (flag == null || name.equals("json")) {
                throw unknown(name, parser);
            }
            Object given = options.value(name);
            List<?> values = given instanceof List<?> several ? several : List.of(given);
            if (values.size() > 1 && !flag.isMultiValue()) {
                throw new InvalidInputException("--" + name + " takes only one value");
            }
            for (Object value : values) {
                add(name, flag, value);
            }
        }
        if (parser.getCommandSpec().optionsMap().containsKey("--json")) {
            arguments.add("--json");
        }
        arguments.addAll(List.of(Commands.END_OF_OPTIONS, graphPath));
        if (request.has("result")) {
            Optional<String> content = RequestFields.contentOf(request.value("result"));
            arguments.add(content.isPresent() ? write("result", content.get()) : request.text("result"));
        }
        return arguments.toArray(String[]::new);
    }

    private static InvalidInputException unknown(String name, CommandLine parser) {
        List<String> known = parser.getCommandSpec().options().stream()
                .map(flag -> flag.longestName().substring(2))
                .filter(other -> !other.equals("json"))
                .toList();
        return new InvalidInputException(
                parser.getCommandName() + " has no option " + Names.quote(name) + NearestNames.suggestion(name, known));
    }

    private void add(String name, OptionSpec flag, Object value) throws IOException {
        Optional<String> content = RequestFields.contentOf(value);
        if (flag.typeInfo().isBoolean()) {
            if (!(value instanceof Boolean isOn)) {
                throw new InvalidInputException("--" + name + " is a switch, and takes only a truth value");
            }
            if (isOn) {
                arguments.add("--" + name);
            }
        } else if (RequestFields.isTextOrNumber(value)) {
            arguments.add("--" + name + "=" + value);
        } else if (content.isPresent() && flag.auxiliaryTypes()[0] == Path.class) {
            boolean isForReading = OptionTable.find(name).isPresent();
            arguments.add("--" + name + "=" + (isForReading ? hold(name, content.get()) : write(name, content.get())));
        } else {
            throw new InvalidInputException("--" + name + " needs a text or a number");
        }
    }

    /** Returns the path that stands for the table. */
    private Path hold(String name, String content) {
        Path standIn = Path.of(".request", name + tables.size());
        tables.put(standIn, SideFile.from(new ByteArrayInputStream(content.getBytes(UTF_8)), name));
        return standIn;
    }

    private String write(String name, String content) throws IOException {
        if (folder == null) {
            folder = Files.createTempDirectory("labelcut");
        }
        Path file = folder.resolve(written.contains(folder.resolve(name)) ? name + written.size() : name);
        written.add(file);
        return Files.write(file, content.getBytes(UTF_8)).toString();
    }

    SideFile table(Path path) {
        return tables.getOrDefault(path, SideFile.at(path));
    }

    /** The message with each temporary file called by its option. */
    String withoutFolder(String message) {
        return folder == null ? message : message.replace(folder + File.separator, "");
    }

    /** As {@link #withoutFolder}, for the messages in a JSON text. */
    String jsonWithoutFolder(String json) throws IOException {
        if (folder == null) {
            return json;
        }
        String start = folder + File.separator;
        String object = JsonOutput.compact(out -> out.writeStringField("", start));
        return json.replace(object.substring("{\"\":\"".length(), object.length() - "\"}".length()), "");
    }

    @Override
    public void close() throws IOException {
        for (Path file : written) {
            Files.deleteIfExists(file);
        }
        if (folder != null) {
            Files.deleteIfExists(folder);
        }
    }
}
