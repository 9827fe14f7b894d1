package org.labelcut.api.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.labelcut.api.LabeledGraph;

/** How a label that was made from an edge is put in words, as in {@code ALICE -MemberOf-> ADMINS}, and the way back. */
public final class EdgeWords {
    /** Stands for an end that the label leaves open. */
    public static final String ANY = "*";

    private EdgeWords() {}

    /** The kind may be empty. */
    public static String describe(String tail, String kind, String head, boolean directed) {
        return tail + (kind.isEmpty() ? (directed ? " -> " : " -- ") : " -" + kind + (directed ? "-> " : "- ")) + head;
    }

    /** The display names of the labels that fell an edge, less the edge's two ends, which a path or drawing shows anyway. */
    public static List<String> onEdge(LabeledGraph graph, int edge) {
        String tail = graph.vertexDisplayName(graph.tail(edge));
        String head = graph.vertexDisplayName(graph.head(edge));
        return Arrays.stream(GraphWalk.labels(graph, edge))
                .mapToObj(label -> kindIn(graph.labelDisplayName(label), tail, head))
                .filter(words -> !words.isEmpty())
                .toList();
    }

    /** A vertex with the edges that it rests on, as in {@code login <- network [firewall] AND key}. */
    public static String step(LabeledGraph graph, int vertex, int[] premises) {
        return Arrays.stream(premises)
                .mapToObj(edge -> premise(graph, edge, vertex))
                .collect(Collectors.joining(" AND ", graph.vertexDisplayName(vertex) + " <- ", ""));
    }

    /** A vertex that is labelled with its own name, as a given fact is, has that name once. */
    private static String premise(LabeledGraph graph, int edge, int vertex) {
        String from = graph.vertexDisplayName(graph.head(edge) == vertex ? graph.tail(edge) : graph.head(edge));
        List<String> labels = onEdge(graph, edge);
        if (labels.isEmpty()) {
            return from;
        }
        return (labels.equals(List.of(from)) ? "" : from + " ") + "[" + String.join("|", labels) + "]";
    }

    private static String kindIn(String words, String tail, String head) {
        for (String from : List.of(tail, ANY)) {
            for (String to : List.of(head, ANY)) {
                String start = from + " ";
                String end = " " + to;
                if (words.length() > start.length() + end.length()
                        && words.startsWith(start + "-")
                        && (words.endsWith(">" + end) || words.endsWith("-" + end))) {
                    return words.substring(start.length() + 1, words.length() - end.length())
                            .replaceFirst("(->|-|>)$", "");
                }
            }
        }
        return words;
    }
}
