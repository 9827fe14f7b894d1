package org.labelcut.core.internal.strategy;

import org.labelcut.api.spi.PathContext;
import org.labelcut.api.spi.ShortestPathStrategy;

/** Breadth-first search from the source over lengths 0 and 1. */
public final class BreadthFirstPaths implements ShortestPathStrategy {
    @Override
    public String id() {
        return "bfs";
    }

    @Override
    public String description() {
        return "0-1 breadth-first search from the source";
    }

    @Override
    public void findPath(PathContext context) {
        LevelSearch search = context.workspace(LevelSearch.class, LevelSearch::fromSource);
        int target = context.network().target();
        search.start();
        while (search.hasNext() && search.distance(target) > Math.max(search.level(), context.minDistance())) {
            search.extend(context, null);
        }
        if (search.distance(target) != LevelSearch.UNREACHED) {
            search.appendPath(target, context);
        }
    }
}
