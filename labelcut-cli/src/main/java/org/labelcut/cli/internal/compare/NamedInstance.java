package org.labelcut.cli.internal.compare;

import java.util.function.Supplier;
import org.labelcut.api.Problem;

/** An instance that is loaded only when it is needed, and the same in every process. */
public record NamedInstance(String name, Supplier<Problem> loader) {}
