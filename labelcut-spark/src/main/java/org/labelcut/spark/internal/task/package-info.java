/** What Spark's tasks do, and the rows that go in and out of them. */
@NullMarked
package org.labelcut.spark.internal.task;

import org.jspecify.annotations.NullMarked;
