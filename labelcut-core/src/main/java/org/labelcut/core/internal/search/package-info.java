/** Searches over a network with some labels removed. Each object here is scratch space for one thread. */
@NullMarked
package org.labelcut.core.internal.search;

import org.jspecify.annotations.NullMarked;
