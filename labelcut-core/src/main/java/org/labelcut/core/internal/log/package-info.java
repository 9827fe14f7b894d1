/** What a search writes down for a certificate: the steps of each node of its tree, kept until the proof is written. */
@NullMarked
package org.labelcut.core.internal.log;

import org.jspecify.annotations.NullMarked;
