/** The program for {@code spark-submit}: its flags and its files. */
@NullMarked
package org.labelcut.spark.internal.job;

import org.jspecify.annotations.NullMarked;
