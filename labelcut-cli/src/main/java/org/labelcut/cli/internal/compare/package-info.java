/** Runs configurations against each other, each in a process of its own. */
@NullMarked
package org.labelcut.cli.internal.compare;

import org.jspecify.annotations.NullMarked;
