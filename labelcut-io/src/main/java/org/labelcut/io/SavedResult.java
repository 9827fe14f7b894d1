package org.labelcut.io;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.labelcut.api.Certificate;
import org.labelcut.api.GlobalCut;
import org.labelcut.api.Problem;
import org.labelcut.io.internal.json.Claims;

/** The claims of a result that was saved as JSON, read back so that they can be checked. Immutable. */
public final class SavedResult {
    private final Claims claims;

    private SavedResult(Claims claims) {
        this.claims = claims;
    }

    /** Reads what {@link Report#writeJson} wrote, in this or any earlier release. */
    public static SavedResult read(Path file) {
        return new SavedResult(Claims.read(file));
    }

    /** The sources that the result names, or the first side of a global cut; empty if it names none. */
    public List<String> sources() {
        return claims.sources();
    }

    /** The targets that the result names, or the second side of a global cut; empty if it names none. */
    public List<String> targets() {
        return claims.targets();
    }

    /** Whether it is a {@link GlobalCut}, whose bound and status are about every way to split the graph. */
    public boolean isGlobal() {
        return claims.global();
    }

    /** The lower bound that the result claims, or zero. */
    public BigDecimal lowerBound() {
        return claims.lowerBound();
    }

    /** The names of the labels in the claimed cut; empty if the result claims no cut. */
    public Optional<List<String>> labels() {
        return claims.cuts().stream().findFirst().map(Claims.ClaimedCut::labels);
    }

    /**
     * What is untrue or unchecked in the result, a sentence each. It is empty if every cut in it is a cut of the stated
     * weight and the status agrees with the numbers, or if it rightly says that no cut exists. The lower bound needs a
     * {@link Certificate}.
     */
    public List<String> faults(Problem problem) {
        return claims.faults(problem);
    }
}
