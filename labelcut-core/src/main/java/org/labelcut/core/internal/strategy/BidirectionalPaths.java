package org.labelcut.core.internal.strategy;

import org.labelcut.api.spi.Network;
import org.labelcut.api.spi.PathContext;
import org.labelcut.api.spi.ShortestPathStrategy;

/** Breadth-first search over lengths 0 and 1 from both ends, always extending the side nearer to its next level. */
public final class BidirectionalPaths implements ShortestPathStrategy {
    private record Searches(LevelSearch fromSource, LevelSearch fromTarget) {
        Searches(Network network) {
            this(new LevelSearch(network, true), new LevelSearch(network, false));
        }

        LevelSearch closest() {
            return fromSource.meetingLength <= fromTarget.meetingLength ? fromSource : fromTarget;
        }
    }

    @Override
    public String id() {
        return "bidirectional";
    }

    @Override
    public String description() {
        return "0-1 breadth-first search from both ends";
    }

    @Override
    public void findPath(PathContext context) {
        Searches searches = context.workspace(Searches.class, Searches::new);
        LevelSearch fromSource = searches.fromSource();
        LevelSearch fromTarget = searches.fromTarget();
        fromSource.start();
        fromTarget.start();
        // A path not yet seen is at least as long as the two levels together.
        while (fromSource.hasNext()
                && fromTarget.hasNext()
                && searches.closest().meetingLength
                        > Math.max(context.minDistance(), fromSource.level() + fromTarget.level())) {
            if (fromSource.arcsLeftInLevel() <= fromTarget.arcsLeftInLevel()) {
                fromSource.extend(context, fromTarget);
            } else {
                fromTarget.extend(context, fromSource);
            }
        }
        LevelSearch closest = searches.closest();
        if (closest.meetingLength < LevelSearch.UNREACHED) {
            fromSource.appendPath(closest.meetingVertex, context);
            fromTarget.appendPath(closest.meetingVertex, context);
        }
    }
}
