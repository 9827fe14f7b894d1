package org.labelcut.api.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.labelcut.api.spi.CutContext;
import org.labelcut.api.spi.Network;
import org.labelcut.api.spi.PathContext;

/** A remaining graph that the contracts change between calls, as stage one does. */
final class PlainStage extends PlainContext implements PathContext, CutContext {
    static final int NO_PATH = Integer.MAX_VALUE / 2;

    final List<Integer> output = new ArrayList<>();
    private final Map<Class<?>, Object> workspaces = new HashMap<>();
    int minDistance;

    PlainStage(Instance instance, Map<String, String> settings) {
        super(instance, settings);
    }

    /** By Bellman and Ford. */
    int distance() {
        int[] distances = new int[instance.vertexCount()];
        Arrays.fill(distances, 1, distances.length, NO_PATH);
        for (int round = 0; round < distances.length; round++) {
            for (int arc = 0; arc < instance.arcCount(); arc++) {
                if (isPresent(arc)) {
                    distances[instance.head(arc)] =
                            Math.min(distances[instance.head(arc)], distances[instance.tail(arc)] + length(arc));
                }
            }
        }
        return distances[instance.target()];
    }

    /** Uses up the first label that has copies left, and returns whether there was one. */
    boolean removeOneLabel() {
        OptionalInt label = IntStream.range(0, instance.labelCount())
                .filter(each -> copies(each) > 0)
                .findFirst();
        label.ifPresent(each -> instance.copies[each] = 0);
        output.clear();
        return label.isPresent();
    }

    @Override
    public boolean isPresent(int arc) {
        return length(arc) == 0 || copies(instance.label(arc)) > 0;
    }

    @Override
    public int length(int arc) {
        return isAdmissible(instance.label(arc)) ? 1 : 0;
    }

    @Override
    public boolean isAdmissible(int label) {
        return label != Network.NO_LABEL && copies(label) >= 0;
    }

    @Override
    public long copies(int label) {
        return instance.copies[label];
    }

    @Override
    public <T> T workspace(Class<T> type, Function<Network, T> factory) {
        return type.cast(workspaces.computeIfAbsent(type, unused -> factory.apply(instance)));
    }

    @Override
    public int minDistance() {
        return minDistance;
    }

    @Override
    public void appendArc(int arc) {
        output.add(arc);
    }

    @Override
    public void addLabel(int label) {
        output.add(label);
    }
}
