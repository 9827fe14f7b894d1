/**
 * The algorithms of Peng Zhang, "Approximating the Weighted Minimum Label s-t Cut Problem" (2020), and local ratio.
 * {@code TwoStagePass} is Algorithm 4.1; the solvers differ in the copies that
 * they give each label.
 */
@NullMarked
package org.labelcut.weighted.internal.twostage;

import org.jspecify.annotations.NullMarked;
