/** The primitive form of a problem, and the translation to and from the user's form. */
@NullMarked
package org.labelcut.core.internal.network;

import org.jspecify.annotations.NullMarked;
