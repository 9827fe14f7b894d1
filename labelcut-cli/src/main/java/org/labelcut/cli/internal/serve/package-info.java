/** The long-lived process, which runs the commands for requests in JSON lines. */
@NullMarked
package org.labelcut.cli.internal.serve;

import org.jspecify.annotations.NullMarked;
