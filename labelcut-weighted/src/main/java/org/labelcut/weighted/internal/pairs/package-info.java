/** Answers many pairs of one graph from few solves, by passing on their bounds and cuts. */
@NullMarked
package org.labelcut.weighted.internal.pairs;

import org.jspecify.annotations.NullMarked;
