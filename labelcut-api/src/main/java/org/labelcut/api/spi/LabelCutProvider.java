package org.labelcut.api.spi;

import org.labelcut.api.LabelCut;

/** The link from {@link LabelCut#load} to an implementation. {@code labelcut-weighted} provides it. */
public interface LabelCutProvider {

    /** Creates an instance with the plug-ins that {@code loader} can see. May be called from any thread. */
    LabelCut create(ClassLoader loader);
}
