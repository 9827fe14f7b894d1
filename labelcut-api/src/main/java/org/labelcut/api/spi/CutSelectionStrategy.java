package org.labelcut.api.spi;

/** Stage two: finds a cut of the remaining graph. See {@link Plugin} for loading and threading. */
public interface CutSelectionStrategy extends Plugin {

    /**
     * Adds admissible labels whose removal separates source and target in the remaining graph. The distance between them
     * is finite and at least 1, so such labels exist. The framework checks the cut. The guarantee is kept if the labels
     * have no more copies than the thinnest layer has edges. Once {@link SearchContext#shouldStop} is true the output is
     * ignored.
     */
    void selectCut(CutContext context);
}
