package org.labelcut.api.contract;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.labelcut.api.spi.Plugin;

/** What every plug-in must do. Extend one of the subclasses. */
public abstract class PluginContract<T extends Plugin> {
    PluginContract() {}

    /** The plug-in under test. Each test calls this once and then reuses the instance, as the framework does. */
    protected abstract T plugin();

    /** The settings that the plug-in's contexts give it; none unless overridden. */
    protected Map<String, String> settings() {
        return Map.of();
    }

    /** The id is one word and the description one line. */
    @Test
    public final void namesItself() {
        T plugin = plugin();
        Instance.require(
                plugin.id().matches("(?U)[^\\s,=]+"),
                "the id '" + plugin.id() + "' is not one word with no ',' or '='");
        Instance.require(
                plugin.settingKeys().stream().allMatch(key -> key.startsWith(plugin.id() + ".")),
                "a setting's key does not start with the id and a dot");
        Instance.require(plugin.description().matches(".+"), "the description is not one line");
        Instance.require(
                plugin.settingKeys().containsAll(settings().keySet()), "settingKeys() lacks a key that the test sets");
    }
}
