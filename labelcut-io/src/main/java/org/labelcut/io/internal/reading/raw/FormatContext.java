package org.labelcut.io.internal.reading.raw;

import java.nio.file.Path;
import java.util.Optional;
import org.labelcut.io.spi.ReadContext;

/** What a built-in format reads from and reports to: the public context, and what only labelcut's own formats need. */
public interface FormatContext extends ReadContext {
    /** A plug-in may hand a built-in format a context of its own, which then gets the same calls as from any format. */
    static FormatContext of(ReadContext context) {
        return context instanceof FormatContext own ? own : new PluginsContext(context);
    }

    /** The file or folder that is being read, from which a format finds its other files. Empty for a stream. */
    Optional<Path> file();

    /** A collector of its own on the same file, for a format that reads it with another and then says what it means. */
    GraphCollector scratch();

    /** Whether the options or a field name this edge attribute. */
    default boolean isAskedFor(String edgeAttribute) {
        return true;
    }

    /** Says that the file is a table, and what its first row was. */
    void setTableHead(TableHead head);

    /** As {@link #edge}, for ids that are stripped, within the limit on length, and free of zero characters. */
    int edgeOfCleanIds(CharSequence from, CharSequence to);

    /** A short way into one edge attribute, for texts that are as clean as those of {@link #edgeOfCleanIds}. */
    EdgeTexts edgeTexts(String attribute);

    /** Hands the format's field something that is no attribute. The field finds it with {@link RawGraph#attachment}. */
    <T> void attach(Class<T> type, T attachment);
}
