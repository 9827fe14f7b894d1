/** The ordinary minimum cut. */
@NullMarked
package org.labelcut.core.internal.flow;

import org.jspecify.annotations.NullMarked;
