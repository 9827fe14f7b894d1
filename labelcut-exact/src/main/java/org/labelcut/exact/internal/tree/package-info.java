/** Branch and bound on labels: each is either cut or kept. */
@NullMarked
package org.labelcut.exact.internal.tree;

import org.jspecify.annotations.NullMarked;
