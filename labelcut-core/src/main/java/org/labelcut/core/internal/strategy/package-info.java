/** The built-in strategies for stage one and stage two. They use the public interfaces alone, as a plug-in would. */
@NullMarked
package org.labelcut.core.internal.strategy;

import org.jspecify.annotations.NullMarked;
