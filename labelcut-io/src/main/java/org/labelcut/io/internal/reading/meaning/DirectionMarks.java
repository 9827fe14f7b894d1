package org.labelcut.io.internal.reading.meaning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.labelcut.io.internal.text.Names;
import org.labelcut.io.spi.Value;

/** Attributes that say in which directions an edge can be used, such as OpenStreetMap's {@code oneway}. */
public final class DirectionMarks {
    /** Backward is from the edge's target to its source. */
    public enum Way {
        FORWARD,
        BACKWARD,
        BOTH,
        NEITHER
    }

    private static final List<String> ONE_WAY = Roles.keys("directed oneway unidirectional");
    private static final List<String> TWO_WAY = Roles.keys(
            "undirected twoway bidirectional bidirected bidir bothways bothdirections symmetric mutual reciprocal");
    private static final List<String> DIRECTION = Roles.keys("direction directionality dir arrows");
    /** Attributes that always have the codes of street data. */
    private static final List<String> STREET_NAMES = Roles.keys("dirtravel directionoftravel traveldirection");

    private static final List<String> FORWARD =
            Roles.keys("forward forwards fwd to oneway unidirectional directed ft ab atob az atoz");
    private static final List<String> BACKWARD =
            Roles.keys("backward backwards back reverse reversed from tf ba btoa za ztoa");
    private static final List<String> BOTH = Roles.keys(
            "both bothways twoway bidirectional bidir undirected mutual tofrom fromto b reversible alternating duplex");

    /** Words that are about direction under almost any name. */
    private static final List<String> PLAIN_WORDS = Roles.keys(
            "forward forwards fwd backward backwards reverse reversed both bothways oneway twoway unidirectional bidirectional");
    /** Names that may be about direction, or about amounts and kinds. */
    private static final List<String> VAGUE_NAMES =
            Roles.keys("flow flows traffic travel orientation sense way ways heading");

    /** Access runs against trust: over an inbound trust, the source's accounts get into the target. In the order of their codes. */
    private static final List<String> TRUSTS = Roles.keys("disabled inbound outbound bidirectional");

    private static final List<Way> WAYS_OF_TRUSTS = List.of(Way.NEITHER, Way.FORWARD, Way.BACKWARD, Way.BOTH);

    private DirectionMarks() {}

    public static boolean mayDirect(String name) {
        String flag = EdgeMarks.flag(name);
        return ONE_WAY.contains(flag)
                || TWO_WAY.contains(flag)
                || flag.equals("direct")
                || isDirection(name)
                || forwardCostName(name).isPresent();
    }

    /** For pgRouting's {@code reverse_cost}, the attribute that says the same of the other direction. A negative cost closes one. */
    public static Optional<String> forwardCostName(String name) {
        return Roles.key(name).startsWith("reversecost")
                        || Roles.key(name).startsWith("revcost")
                        || Roles.key(name).equals("rcost")
                ? Optional.of(name.replaceFirst("(?i)^r(everse|ev)?[_ ]?", ""))
                : Optional.empty();
    }

    /** What a value says where the attribute's name alone must show that it is about direction. */
    public static Optional<Way> suggestedBy(String name, String value) {
        String flag = EdgeMarks.flag(name);
        if (STREET_NAMES.contains(Roles.key(name)) && wayOfStreetLetter(value).isPresent()) {
            return wayOfStreetLetter(value);
        }
        boolean isTruth = EdgeMarks.isYes(value) || EdgeMarks.isNo(value);
        // A flight or a dependency may be direct too, and a direction of 0 or 1 tells the two directions of a route
        // apart.
        boolean isVague = flag.equals("direct")
                ? !EdgeMarks.isYes(value)
                : (isDirection(name) && !flag.startsWith("trust") && isTruth);
        return isVague ? Optional.empty() : wayOf(name, value);
    }

    /** What a value says if it is an arrow, or a word that needs no attribute's name to be understood. */
    public static Optional<Way> plainWay(String value) {
        return PLAIN_WORDS.contains(Names.key(value)) || value.matches("<-+>?|-+>|[←→↔]")
                ? wayOf("", value)
                : Optional.empty();
    }

    /**
     * Whether these distinct values show that an attribute is about direction, though its name does not. A proxy or a DNS zone is
     * forward or reverse too, so under a name that does not even hint at travel, some edge must be two-way and some other not.
     */
    public static boolean valuesDirect(String name, List<String> values) {
        List<Way> ways =
                values.stream().flatMap(value -> plainWay(value).stream()).toList();
        List<String> words = Roles.words(name);
        return ways.size() == values.size()
                && ((!words.isEmpty() && VAGUE_NAMES.contains(words.get(words.size() - 1)))
                        || (ways.contains(Way.BOTH) && ways.stream().anyMatch(way -> way != Way.BOTH)));
    }

    /** What a value says, given that the attribute is about direction. Empty if that is unknown. */
    public static Optional<Way> wayOf(String name, String value) {
        String flag = EdgeMarks.flag(name);
        String key = Names.key(value);
        if (flag.startsWith("trust") && (TRUSTS.contains(key) || value.matches("[0-3]"))) {
            return Optional.of(
                    WAYS_OF_TRUSTS.get(TRUSTS.contains(key) ? TRUSTS.indexOf(key) : Integer.parseInt(value)));
        }
        if (forwardCostName(name).isPresent()) {
            return Value.ofNumber(value).number().map(number -> isNegative(number) ? Way.FORWARD : Way.BOTH);
        }
        if (value.matches("-1(\\.0)?|<-+|←") || BACKWARD.contains(key)) {
            return Optional.of(Way.BACKWARD);
        }
        if (EdgeMarks.isYes(value) || EdgeMarks.isNo(value)) {
            return Optional.of(EdgeMarks.isYes(value) == TWO_WAY.contains(flag) ? Way.BOTH : Way.FORWARD);
        }
        return value.matches("<-+>|↔") || BOTH.contains(key)
                ? Optional.of(Way.BOTH)
                : Optional.of(Way.FORWARD).filter(way -> value.matches("-+>|→") || FORWARD.contains(key));
    }

    /** Whether the name or the value shows that an attribute has the codes of street data, in which F and T are not false and true. */
    public static boolean isStreetCode(String name, String value) {
        return STREET_NAMES.contains(Roles.key(name))
                || List.of("b", "ft", "tf").contains(Names.key(value));
    }

    /** What a letter says among such codes: from the source or to it. Empty for any other value. */
    public static Optional<Way> wayOfStreetLetter(String value) {
        return Optional.ofNullable(Map.of("f", Way.FORWARD, "t", Way.BACKWARD).get(Names.key(value)));
    }

    public static boolean isNegative(String number) {
        return number.startsWith("-") && !number.matches("-[0.]++");
    }

    private static boolean isDirection(String name) {
        List<String> words = Roles.words(name);
        return Roles.key(name).equals("trustdirection")
                || STREET_NAMES.contains(Roles.key(name))
                || (!words.isEmpty() && DIRECTION.contains(words.get(words.size() - 1)));
    }
}
