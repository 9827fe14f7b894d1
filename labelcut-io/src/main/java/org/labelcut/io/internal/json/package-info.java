/** The JSON formats, streamed through Jackson one vertex or edge at a time. */
@NullMarked
package org.labelcut.io.internal.json;

import org.jspecify.annotations.NullMarked;
