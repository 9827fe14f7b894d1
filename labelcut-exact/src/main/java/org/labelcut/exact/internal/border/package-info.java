/** The search along the border between the two sides of a cut, for networks that are like maps. */
@NullMarked
package org.labelcut.exact.internal.border;

import org.jspecify.annotations.NullMarked;
