/**
 * The paper's LP2, min Σ w·x with Σ x ≥ 1 over the distinct labels of each path, solved by row generation. Floating
 * point only guides the search: every bound that is used goes through {@code SafeBound}.
 */
@NullMarked
package org.labelcut.exact.internal.lp;

import org.jspecify.annotations.NullMarked;
