package org.labelcut.api.spi;

import java.util.Set;

/**
 * What every solver and strategy has. One instance serves all solves and threads at once, so it keeps no state between
 * calls. A class found by {@link java.util.ServiceLoader} needs a public constructor with no parameters.
 */
public interface Plugin {

    /**
     * The name by which users select it, such as {@code min-cut}: constant, with no space, comma or equals sign, and unique
     * in its kind. A built-in that a later release adds will give way to a plug-in with the same id.
     */
    String id();

    /** One line that says what it does. */
    String description();

    /**
     * The keys that it reads through {@link SearchContext#setting}; none unless overridden. Each must start with the plug-in's id
     * and a dot, so that it cannot clash with another's. Only solvers and strategies are given settings.
     */
    default Set<String> settingKeys() {
        return Set.of();
    }
}
