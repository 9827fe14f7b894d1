/** LP2 by cheap steps, for problems that are too large for the simplex. */
@NullMarked
package org.labelcut.exact.internal.lagrange;

import org.jspecify.annotations.NullMarked;
