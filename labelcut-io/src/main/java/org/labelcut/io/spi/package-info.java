/** The plug-in interface for file formats. Name an implementation in {@code META-INF/services}. */
@NullMarked
package org.labelcut.io.spi;

import org.jspecify.annotations.NullMarked;
