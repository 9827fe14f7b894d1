package org.labelcut.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.labelcut.io.internal.fields.bloodhound.collection.SharpHoundFormat;
import org.labelcut.io.internal.reading.raw.Column;
import org.labelcut.io.internal.reading.raw.GraphCollector;
import org.labelcut.io.internal.reading.raw.RawGraph;
import org.labelcut.io.internal.text.Input;

/** Writes small collections as SharpHound does. JSON has apostrophes for its quotes, and a # for the domain's SID. */
final class Collector {
    static final String SID = "S-1-5-21-1-2-3";

    private final Map<String, List<String>> objects = new LinkedHashMap<>();

    /** The domain CORP with Domain Admins, and the users ANN and BOB. */
    static Collector ofCorp() {
        return new Collector()
                .add("domains", "#", "CORP", "", "")
                .add("groups", "#-512", "ADMINS", "", "")
                .add("users", "#-1001", "ANN", "", "'PrimaryGroupSID':'#-513'")
                .add("users", "#-1002", "BOB", "", "'PrimaryGroupSID':'#-513'");
    }

    /** An object may be added again, as when two collections have it. */
    Collector add(String type, String id, String name, String properties, String fields) {
        objects.computeIfAbsent(type, unseen -> new ArrayList<>())
                .add("{'ObjectIdentifier':'%s','Properties':{'name':'%s',%s%s},%s}"
                        .formatted(
                                id,
                                name,
                                properties.contains("domainsid") ? "" : "'domainsid':'#',",
                                properties,
                                fields));
        return this;
    }

    static String ace(String holder, String right) {
        return "{'PrincipalSID':'" + holder + "','PrincipalType':'Base','RightName':'" + right
                + "','IsInherited':false}";
    }

    static String inheritedAce(String holder, String right) {
        return ace(holder, right).replace("false", "true");
    }

    static String aces(String... entries) {
        return "'Aces':[" + String.join(",", entries) + "]";
    }

    static String list(String field, String... ids) {
        return Stream.of(ids)
                .map(id -> "{'ObjectIdentifier':'" + id + "','ObjectType':'Base'}")
                .collect(Collectors.joining(",", "'" + field + "':[", "]"));
    }

    /** The files by name, in a map that may be changed. */
    Map<String, String> files() {
        Map<String, String> files = new LinkedHashMap<>();
        objects.forEach((type, items) -> files.put(
                "20260101_" + type + ".json",
                Reading.json("{'data':[%s],'meta':{'methods':0,'type':'%s','count':%d,'version':6}}"
                                .formatted(String.join(",", items), type, items.size()))
                        .replace("#", SID)));
        return files;
    }

    GraphFile read() throws IOException {
        return read(ReadOptions.builder());
    }

    GraphFile read(ReadOptions.Builder options) throws IOException {
        return Reading.read(Reading.zip(files()), options);
    }

    /** The relationships before any rule is applied, each as {@code ANN MemberOf ADMINS}. */
    List<String> relationships() throws IOException {
        try (Input input = new Input(new ByteArrayInputStream(Reading.zip(files())), "zip", bytes -> {})) {
            GraphCollector collector = new GraphCollector(input, ReadOptions.defaults());
            new SharpHoundFormat().read(collector);
            RawGraph raw = collector.graph();
            Column names = raw.vertexAttributes.find("name").orElseThrow();
            IntFunction<String> name =
                    vertex -> names.text(vertex).isEmpty() ? raw.ends.vertexId(vertex) : names.text(vertex);
            return IntStream.range(0, raw.edgeCount())
                    .mapToObj(edge -> name.apply(raw.ends.tail(edge)) + " "
                            + raw.kindColumn().orElseThrow().text(edge) + " " + name.apply(raw.ends.head(edge)))
                    .toList();
        }
    }

    static List<String> names(GraphFile file, List<String> ids) {
        return ids.stream()
                .map(id -> file.graph()
                        .vertexDisplayName(file.graph().findVertex(id).orElseThrow()))
                .toList();
    }

    /** The sentences of all changes. */
    static List<String> changes(GraphFile file) {
        return IntStream.range(0, file.graph().labelCount())
                .mapToObj(file.graph()::labelDisplayName)
                .toList();
    }
}
