/** How solvers and strategies are found, named and put together. */
@NullMarked
package org.labelcut.weighted.internal.wiring;

import org.jspecify.annotations.NullMarked;
