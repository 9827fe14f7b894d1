/**
 * Reads graphs and weights from files, and writes graphs and results.
 *
 * <p>Bad input, and a file that cannot be read or written, give an {@link org.labelcut.api.InvalidInputException} whose
 * message names the file, the line where there is one, and the cause. Unless a type says otherwise, it is immutable and
 * safe to share between threads, and its builder belongs to one thread.
 */
@NullMarked
package org.labelcut.io;

import org.jspecify.annotations.NullMarked;
