/** From bytes to text and back: gzip, encodings, numbers, limits and safe output. */
@NullMarked
package org.labelcut.io.internal.text;

import org.jspecify.annotations.NullMarked;
