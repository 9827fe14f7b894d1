/** Branch and bound for one budget, with bounds from flows or from a linear program. */
@NullMarked
package org.labelcut.weighted.internal.plan.tree;

import org.jspecify.annotations.NullMarked;
