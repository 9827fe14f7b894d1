package org.labelcut.api.spi;

/** Where a {@link CutSelectionStrategy} writes its cut. It belongs to the thread that was called. */
public interface CutContext extends StageContext {

    /** Adds a label to the cut; adding it again changes nothing. The cut is empty at the start of each call. */
    void addLabel(int label);
}
