/** The compact integer model on OR-Tools. */
@NullMarked
package org.labelcut.exact.internal.cpsat;

import org.jspecify.annotations.NullMarked;
