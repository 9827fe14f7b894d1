/** Questions that take many s-t solves: alternatives, the global cut, batches and certificates. */
@NullMarked
package org.labelcut.weighted.internal.analysis;

import org.jspecify.annotations.NullMarked;
