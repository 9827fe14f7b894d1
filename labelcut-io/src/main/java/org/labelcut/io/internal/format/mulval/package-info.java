/** MulVAL's attack graphs. */
@NullMarked
package org.labelcut.io.internal.format.mulval;

import org.jspecify.annotations.NullMarked;
