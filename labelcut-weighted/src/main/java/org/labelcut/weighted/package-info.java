/** The Guice module that wires strategies into solvers. */
@NullMarked
package org.labelcut.weighted;

import org.jspecify.annotations.NullMarked;
