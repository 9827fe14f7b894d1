/** The built-in formats that are not tables. */
@NullMarked
package org.labelcut.io.internal.format;

import org.jspecify.annotations.NullMarked;
