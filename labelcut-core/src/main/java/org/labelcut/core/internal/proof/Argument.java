package org.labelcut.core.internal.proof;

/** The case for a lower bound on the cuts of a {@link Piece}. It grows while the search runs, and is asked only afterwards. */
interface Argument {
    /** Proves that no cut weighs less than nothing. */
    Argument NONE = new Argument() {
        @Override
        public long bound() {
            return 0;
        }

        @Override
        public void write(long goal, ProofOutput out) {}
    };

    /** In units. It may stop short at the weight of a known cut. */
    long bound();

    /** Writes steps that prove the goal on top of what is paid. The goal is at most the bound. */
    void write(long goal, ProofOutput out);
}
