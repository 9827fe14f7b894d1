/** Graphs and results as text. */
@NullMarked
package org.labelcut.io.internal.write;

import org.jspecify.annotations.NullMarked;
