/** Writing a proof for the compact integer model in the format of VIPR (github.com/scipopt/vipr), version 1.0. */
@NullMarked
package org.labelcut.core.internal.vipr;

import org.jspecify.annotations.NullMarked;
