/** Heuristics that improve a cut and prove nothing. */
@NullMarked
package org.labelcut.weighted.internal.localsearch;

import org.jspecify.annotations.NullMarked;
