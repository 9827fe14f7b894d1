/** Helpers that labelcut's modules share. Not part of the API. */
@NullMarked
package org.labelcut.api.internal;

import org.jspecify.annotations.NullMarked;
