package org.labelcut.io.internal.reading.load;

import java.lang.invoke.MethodHandles;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.labelcut.io.GraphFile;
import org.labelcut.io.internal.options.Spelling;

/** Lets the code behind the public types make a {@link GraphFile} of a graph that came from no file. */
public final class LoadedGraphs {
    private static volatile @Nullable BiFunction<LoadedGraph, Spelling, GraphFile> constructor;

    private LoadedGraphs() {}

    /** Called once, as {@link GraphFile} is initialized. */
    public static void setConstructor(BiFunction<LoadedGraph, Spelling, GraphFile> given) {
        constructor = given;
    }

    public static GraphFile asFile(LoadedGraph loaded, Spelling spelling) {
        try {
            MethodHandles.lookup().ensureInitialized(GraphFile.class);
        } catch (IllegalAccessException impossible) {
            throw new LinkageError("GraphFile is public", impossible);
        }
        return Objects.requireNonNull(constructor).apply(loaded, spelling);
    }
}
