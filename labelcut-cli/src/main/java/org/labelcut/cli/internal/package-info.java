/** The labelcut command. Its flags, JSON fields and exit codes are the public part; these classes are not. */
@NullMarked
package org.labelcut.cli.internal;

import org.jspecify.annotations.NullMarked;
