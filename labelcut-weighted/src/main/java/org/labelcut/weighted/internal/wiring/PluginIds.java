package org.labelcut.weighted.internal.wiring;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.PluginException;
import org.labelcut.api.spi.Plugin;
import org.labelcut.core.internal.run.PluginFaults;

/** Looks plug-ins up by id, with errors that list the choices. */
final class PluginIds {
    private PluginIds() {}

    static <T extends Plugin> Map<String, T> index(Class<T> kind, Set<T> plugins) {
        Map<String, T> byId = new TreeMap<>();
        for (T plugin : plugins) {
            String id = plugin.id();
            if (id == null || id.isEmpty() || id.chars().anyMatch(Character::isWhitespace)) {
                throw new PluginException("the " + PluginFaults.kindName(kind) + " "
                        + plugin.getClass().getName() + " has the id '" + id + "', but an id is one word");
            }
            T rival = byId.put(id, plugin);
            if (rival != null) {
                String taken = plugins.stream()
                        .map(Plugin::id)
                        .filter(Objects::nonNull)
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining(", "));
                throw new PluginException("the " + PluginFaults.kindName(kind) + " id '" + id + "' is used by both "
                        + rival.getClass().getName() + " and "
                        + plugin.getClass().getName() + "; ids in use: " + taken);
            }
        }
        return Collections.unmodifiableMap(byId);
    }

    static <T extends Plugin> T select(Class<T> kind, Map<String, T> byId, String id) {
        T plugin = byId.get(id);
        if (plugin == null) {
            throw new InvalidInputException("there is no " + PluginFaults.kindName(kind) + " '" + id + "'; choose from "
                    + String.join(", ", byId.keySet()));
        }
        return plugin;
    }
}
