/** A small simplex method for the linear programs of plans. It knows nothing of networks. */
@NullMarked
package org.labelcut.weighted.internal.plan.lp;

import org.jspecify.annotations.NullMarked;
