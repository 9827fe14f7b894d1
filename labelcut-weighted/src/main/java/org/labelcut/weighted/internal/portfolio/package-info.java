/** The default solver. */
@NullMarked
package org.labelcut.weighted.internal.portfolio;

import org.jspecify.annotations.NullMarked;
