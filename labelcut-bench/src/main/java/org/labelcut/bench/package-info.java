/** Runs labelcut and general solvers side by side. Not shipped. */
@NullMarked
package org.labelcut.bench;

import org.jspecify.annotations.NullMarked;
