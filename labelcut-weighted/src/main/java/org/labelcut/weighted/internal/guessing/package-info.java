/** Step 1 of Algorithm 5.1: which values of |O| and W are tried, and how closely they cover the true ones. */
@NullMarked
package org.labelcut.weighted.internal.guessing;

import org.jspecify.annotations.NullMarked;
