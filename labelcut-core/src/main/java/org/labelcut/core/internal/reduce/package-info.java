/** Rules that shrink a network without losing its lightest cut, and the way back to the original labels. */
@NullMarked
package org.labelcut.core.internal.reduce;

import org.jspecify.annotations.NullMarked;
