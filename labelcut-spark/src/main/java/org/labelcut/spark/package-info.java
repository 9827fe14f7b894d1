/** Many solves on Apache Spark. {@link org.labelcut.spark.LabelCutSpark} is the entry point. */
@NullMarked
package org.labelcut.spark;

import org.jspecify.annotations.NullMarked;
