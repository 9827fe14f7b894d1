package org.labelcut.io.internal.reading.raw;

/** The values of one edge attribute. */
public interface EdgeTexts {
    /** As {@link GraphCollector#edgeAttribute}. The text may change once this returns. */
    void set(int edge, CharSequence text);
}
