package org.labelcut.api.spi;

import org.labelcut.api.LabelCut;

/**
 * The link from {@link LabelCut#load} to {@code labelcut-weighted}. It is public because that jar may lie on the class path
 * while this one is a named module. Applications and plug-ins have no use for it.
 */
public interface LabelCutProvider {

    /** Creates an instance with the plug-ins that {@code loader} can see. May be called from any thread. */
    LabelCut create(ClassLoader loader);
}
