/** JMH benchmarks of the inner loops. {@code labelcut-bench/run micro} runs them. */
@NullMarked
package org.labelcut.bench.micro;

import org.jspecify.annotations.NullMarked;
