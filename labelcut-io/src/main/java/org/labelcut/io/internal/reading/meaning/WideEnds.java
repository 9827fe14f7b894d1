package org.labelcut.io.internal.reading.meaning;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.labelcut.io.internal.text.ListText;

/** Names at an edge's end that stand for many vertices, as in a table of firewall rules. For one thread. */
public final class WideEnds {
    private static final List<String> EVERYTHING = Stream.of(
                    "*,Any,<Any>,(Any),Any4,Any6,Any-IPv4,Any-IPv6,Anywhere,Any Host,Any host,Any Address,All,All Hosts,All hosts"
                            .split(",", -1))
            .flatMap(name -> Stream.of(name, name.toLowerCase(Locale.ROOT), name.toUpperCase(Locale.ROOT)))
            .distinct()
            .toList();
    private static final int CODES_SAMPLED = 200;

    private final int count;
    private final IntFunction<String> names;
    private final ToIntFunction<String> numbers;
    /** The vertices that are addresses or subnets, by their first address. Filled when the first subnet is met. */
    private final NavigableMap<BigInteger, List<Integer>> byAddress = new TreeMap<>();

    private final Map<Integer, AddressRange> ranges = new HashMap<>();

    /** @param numbers gives the number of the vertex with a name, or -1 */
    public WideEnds(int count, IntFunction<String> names, ToIntFunction<String> numbers) {
        this.count = count;
        this.names = names;
        this.numbers = numbers;
    }

    /** The vertices with a name such as {@code any}. Among codes of three capitals, as airports have, that is one more code. */
    public IntStream forEverything() {
        return EVERYTHING.stream()
                .filter(name -> numbers.applyAsInt(name) >= 0 && !(name.matches("[A-Z]{3}") && namesAreCodes()))
                .mapToInt(numbers);
    }

    private boolean namesAreCodes() {
        int sampled = Math.min(count, CODES_SAMPLED);
        return 2
                        * IntStream.range(0, sampled)
                                .filter(vertex -> names.apply(vertex).matches("[A-Z]{3}"))
                                .count()
                > sampled + 2;
    }

    /** The vertices that go by a name and not by an address, if this one is the subnet of all addresses, which must hold them too. */
    public IntStream namedHostsIn(int vertex) {
        return List.of("0.0.0.0/0", "0.0.0.0/0.0.0.0", "0.0.0.0 0.0.0.0", "::/0")
                        .contains(names.apply(vertex))
                ? IntStream.range(0, count)
                        .filter(other -> other != vertex
                                && AddressRange.parse(names.apply(other)).isEmpty())
                : IntStream.empty();
    }

    /** The other vertices that this one's name covers, if it is a {@link Wildcard}. That takes a pass over all names. */
    public IntStream matching(int vertex) {
        return Wildcard.of(names.apply(vertex))
                .map(pattern -> IntStream.range(0, count).filter(other -> pattern.covers(names.apply(other))))
                .orElseGet(IntStream::empty);
    }

    /** The other vertices whose addresses all lie in the subnet or range that this one names. So 192.0.2.5/32 holds 192.0.2.5. */
    public List<Integer> inSubnet(int vertex) {
        String name = names.apply(vertex);
        boolean mayBeRange = (Character.isDigit(name.charAt(0)) && name.indexOf('.') > 0) || name.indexOf(':') >= 0;
        Optional<AddressRange> subnet = mayBeRange
                ? AddressRange.parse(name).filter(range -> !range.isSingle() || name.indexOf('/') > 0)
                : Optional.empty();
        if (subnet.isEmpty()) {
            return List.of();
        }
        if (ranges.isEmpty()) {
            IntStream.range(0, count)
                    .forEach(each -> AddressRange.parse(names.apply(each)).ifPresent(range -> {
                        ranges.put(each, range);
                        byAddress
                                .computeIfAbsent(range.first(), unseen -> new ArrayList<>(1))
                                .add(each);
                    }));
        }
        return byAddress.subMap(subnet.get().first(), true, subnet.get().last(), true).values().stream()
                .flatMap(List::stream)
                .filter(other -> other != vertex
                        && Objects.requireNonNull(ranges.get(other))
                                        .last()
                                        .compareTo(subnet.get().last())
                                <= 0)
                .toList();
    }

    /** The names that this one lists, or none if it does not look like a list. They need not all be vertices yet. */
    public List<String> listedIn(String name) {
        Optional<List<String>> printed =
                ListText.items(name).filter(items -> items.stream().anyMatch(this::isVertex));
        if (printed.isPresent()) {
            return printed.get();
        }
        for (String separator : List.of(";", "|", "\n", ",", " and ", " & ", " + ", "/", " ")) {
            if (name.contains(separator)) {
                List<String> parts = ListText.split(name, separator);
                if (parts.size() > 1 && isList(parts, separator)) {
                    return parts;
                }
            }
        }
        return List.of();
    }

    /** Commas and spaces are common in names, so with them more must speak for a list. */
    private boolean isList(List<String> parts, String separator) {
        int known = 0;
        for (String part : parts) {
            known += isVertex(part) ? 1 : 0;
        }
        boolean isPlain = ";|\n".contains(separator);
        boolean areNumbers =
                separator.equals("/") && Character.isDigit(parts.get(1).charAt(0));
        if (known > 0 && !areNumbers && (isPlain || known == parts.size() || areAlike(parts))) {
            return true;
        }
        return !separator.equals("/")
                && Character.isDigit(parts.get(0).charAt(0))
                && !parts.get(1).startsWith("255.")
                && !parts.get(1).startsWith("0.")
                && parts.stream()
                        .allMatch(part -> part.indexOf('.') > 0
                                && AddressRange.parse(part).isPresent());
    }

    /** As {@code web1} and {@code db2}: each has a letter first and a digit in it. */
    private static boolean areAlike(List<String> parts) {
        return parts.stream().allMatch(part -> part.matches("\\p{L}[\\p{L}_.-]++\\d[\\w.-]*+"));
    }

    private boolean isVertex(String name) {
        return numbers.applyAsInt(name) >= 0;
    }
}
