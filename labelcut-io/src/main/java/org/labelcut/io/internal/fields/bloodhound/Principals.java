package org.labelcut.io.internal.fields.bloodhound;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.labelcut.io.internal.fields.bloodhound.collection.SharpHoundFormat;
import org.labelcut.io.internal.options.OptionTable;
import org.labelcut.io.internal.reading.raw.Column;
import org.labelcut.io.internal.reading.raw.RawGraph;
import org.labelcut.io.internal.text.Names;
import org.labelcut.io.internal.text.NoteKind;
import org.labelcut.io.internal.text.SideFile;
import org.labelcut.io.internal.text.Truth;

/**
 * Finds Tier Zero, the owned objects and the users and computers, however an export marks them. Afterwards every vertex has the
 * attributes of BloodHound's JSON export, so that one flag serves each format. For one thread.
 */
public final class Principals {
    public static final String OWNED = "isOwnedObject";

    private static final String TIER_ZERO = "isTierZero";
    private static final Pattern SOURCE_KIND = Pattern.compile("(?!ADLocal|Tag_).*(User|Computer)|AZDevice|AZVM");
    private static final Pattern GENERAL_KIND = Pattern.compile(".*Base|Tag_.*");

    private final RawGraph raw;
    private final int count;

    private Principals(RawGraph raw) {
        this.raw = raw;
        count = raw.ends.vertexCount();
    }

    /** Makes Tier Zero the file's targets, and the users and computers outside it its sources. */
    public static void markTerminals(RawGraph raw) {
        new Principals(raw).mark();
    }

    private void mark() {
        BitSet tierZero = marked(TIER_ZERO, "Tag_Tier_Zero", "admin_tier_0");
        boolean isCollection = raw.attachment(SharpHoundFormat.Unanalysed.class).isPresent();
        boolean byHighValue = !isCollection
                && tierZero.isEmpty()
                && raw.vertexAttributes.find(TIER_ZERO).isEmpty();
        if (byHighValue) {
            tierZero = having("highvalue", Truth::isTrue);
        }
        addToTierZero(tierZero, isCollection);
        BitSet owned = marked(OWNED, "Tag_Owned", "owned");
        owned.or(having("owned", Truth::isTrue));
        BitSet sources = ofKind(SOURCE_KIND.asMatchPredicate());
        sources.andNot(tierZero);
        sources.stream().mapToObj(raw.ends::vertexId).forEach(raw.sources::add);
        tierZero.stream().mapToObj(raw.ends::vertexId).forEach(raw.targets::add);
        describe(tierZero, owned);
        raw.vertexAttributes
                .find("kinds")
                .or(() -> raw.vertexAttributes.find("labels"))
                .ifPresent(this::settleKinds);
        raw.report(NoteKind.TIER_ZERO.note(
                tierZero.isEmpty()
                        ? "nothing in it is marked as Tier Zero, so a flag must pick the targets"
                        : "unless flags pick others, the targets are the "
                                + Names.count(tierZero.cardinality(), "object")
                                + (byHighValue ? " marked highvalue, taken as Tier Zero," : " in Tier Zero,")
                                + " and the sources are the users and computers outside it, " + sources.cardinality()
                                + " in all"));
        owned.and(tierZero);
        if (!owned.isEmpty()) {
            raw.report(
                    NoteKind.TIER_ZERO.note("Tier Zero itself has " + Names.count(owned.cardinality(), "owned object")
                            + ", which no cut makes safe; --owned leaves such targets out of the sources"));
        }
    }

    /** Nothing has marked Tier Zero in a collection. The user may add to it in any file. */
    private void addToTierZero(BitSet tierZero, boolean isCollection) {
        List<SideFile> files = OptionTable.TIER_ZERO.valuesIn(raw.options());
        if (isCollection || !files.isEmpty()) {
            TierZero zone = new TierZero(raw);
            if (isCollection) {
                tierZero.or(zone.byDefault());
            }
            files.forEach(file -> tierZero.or(zone.listedIn(file)));
        }
    }

    /** By the export's flag, by a kind, or by a tag of older data. */
    private BitSet marked(String flag, String kind, String tag) {
        BitSet marked = having(flag, Truth::isTrue);
        marked.or(ofKind(kind::equals));
        marked.or(having("system_tags", tags -> List.of(Names.words(tags)).contains(tag)));
        return marked;
    }

    private BitSet ofKind(Predicate<String> test) {
        BitSet vertices = new BitSet();
        Stream.of("kind", "kinds", "labels").forEach(attribute -> vertices.or(having(attribute, test)));
        return vertices;
    }

    private BitSet having(String attribute, Predicate<String> test) {
        BitSet vertices = new BitSet();
        raw.vertexAttributes.find(attribute).ifPresent(column -> {
            BitSet codes = new BitSet();
            IntStream.range(0, column.codeCount())
                    .filter(code -> column.items(code, "|").stream().anyMatch(test))
                    .forEach(codes::set);
            IntStream.range(0, count)
                    .filter(vertex -> codes.get(column.code(vertex)))
                    .forEach(vertices::set);
        });
        return vertices;
    }

    private void describe(BitSet tierZero, BitSet owned) {
        for (int vertex = 0; vertex < count; vertex++) {
            raw.setVertexAttribute(vertex, TIER_ZERO, Boolean.toString(tierZero.get(vertex)));
            raw.setVertexAttribute(vertex, OWNED, Boolean.toString(owned.get(vertex)));
        }
    }

    /** A mere property can be called {@code kind}, so that attribute gives way to an object's kinds unless it fits them. */
    private void settleKinds(Column lists) {
        Optional<Column> given = raw.vertexAttributes.find("kind");
        Map<List<String>, String> mainKinds = new HashMap<>();
        for (int vertex = 0; vertex < count; vertex++) {
            List<String> kinds = lists.items(lists.code(vertex), "|");
            String own = given.isPresent() ? given.get().text(vertex) : "";
            String main = mainKinds.computeIfAbsent(kinds, Principals::mainKind);
            if (!main.isEmpty()
                    && !kinds.contains(own)
                    && !SOURCE_KIND.matcher(own).matches()) {
                raw.setVertexAttribute(vertex, "kind", main);
            }
        }
    }

    private static String mainKind(List<String> kinds) {
        return kinds.stream()
                .filter(SOURCE_KIND.asMatchPredicate())
                .findFirst()
                .or(() -> kinds.stream()
                        .filter(GENERAL_KIND.asMatchPredicate().negate())
                        .findFirst())
                .orElse("");
    }
}
