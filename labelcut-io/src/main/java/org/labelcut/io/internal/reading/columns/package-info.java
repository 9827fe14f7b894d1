/** Graphs that a program holds in memory and hands over as columns. */
@NullMarked
package org.labelcut.io.internal.reading.columns;

import org.jspecify.annotations.NullMarked;
