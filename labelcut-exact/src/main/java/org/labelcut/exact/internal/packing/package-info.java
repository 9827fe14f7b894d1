/** Path packing as the bound of a tree: weaker than LP2, but a node costs a few breadth-first searches. */
@NullMarked
package org.labelcut.exact.internal.packing;

import org.jspecify.annotations.NullMarked;
