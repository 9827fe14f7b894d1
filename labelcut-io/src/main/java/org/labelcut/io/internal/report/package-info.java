/** Pictures of an answer. */
@NullMarked
package org.labelcut.io.internal.report;

import org.jspecify.annotations.NullMarked;
