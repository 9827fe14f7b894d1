/** Derivations as people are shown them. */
@NullMarked
package org.labelcut.io.internal.explain;

import org.jspecify.annotations.NullMarked;
