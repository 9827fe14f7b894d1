package org.labelcut.api.spi;

/** Stage one: finds a shortest path in the remaining graph. See {@link Plugin} for loading and threading. */
public interface ShortestPathStrategy extends Plugin {

    /**
     * Appends the arcs of a source-to-target path of least total {@link StageContext#length}, in order, or none if the
     * target cannot be reached. The framework checks that it is a path, and that there is none if none is given. A path
     * that is not shortest may cost the guarantee, but never makes an answer wrong. Once
     * {@link SearchContext#shouldStop} is true the output is ignored.
     */
    void findPath(PathContext context);
}
