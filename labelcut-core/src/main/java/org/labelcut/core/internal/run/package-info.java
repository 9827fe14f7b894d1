/** What surrounds any solver: the shared best cut and bound, the clock, the threads and the checks. */
@NullMarked
package org.labelcut.core.internal.run;

import org.jspecify.annotations.NullMarked;
