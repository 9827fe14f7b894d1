package org.labelcut.exact.internal.members;

import org.labelcut.core.internal.race.Arena;
import org.labelcut.core.internal.race.Member;
import org.labelcut.core.internal.thread.Search;
import org.labelcut.exact.internal.bound.LagrangianSearch;

/** LP2 without the simplex, for problems whose LP is large. It has the root's bound far sooner, but does not branch. */
final class LagrangianMember implements Member {
    /** With fewer labels in the cut, the simplex is about as quick. */
    private static final int LEAST_CUT_SIZE = 100;

    /** A short race is won by the simplex or the flows. */
    private static final long DELAY = 1 << 24;

    @Override
    public String name() {
        return "lagrangian";
    }

    @Override
    public boolean suits(Arena arena) {
        return arena.cutSize() >= LEAST_CUT_SIZE;
    }

    @Override
    public long delay(Arena arena) {
        return DELAY;
    }

    @Override
    public Search start(Arena arena) {
        return new LagrangianSearch(arena);
    }
}
