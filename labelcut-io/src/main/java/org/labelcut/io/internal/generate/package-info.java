/** Seeded families of problems. The terminals are always called s and t. */
@NullMarked
package org.labelcut.io.internal.generate;

import org.jspecify.annotations.NullMarked;
