package org.labelcut.io.internal.reading.raw;

import java.util.Set;
import java.util.TreeSet;
import org.labelcut.io.ReadOptions;
import org.labelcut.io.internal.options.OptionTable;
import org.labelcut.io.internal.reading.meaning.DirectionMarks;
import org.labelcut.io.internal.reading.meaning.EdgeMarks;
import org.labelcut.io.internal.reading.meaning.Roles;

/** The edge attributes whose values are worth their memory: those that something names, and those that an audit looks at. */
final class WantedAttributes {
    private final Set<String> named = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    WantedAttributes(ReadOptions options) {
        options.label().ifPresent(label -> {
            named.add(label);
            named.addAll(Roles.parts(label));
            named.addAll(Roles.choices(label));
            Roles.choices(label).forEach(choice -> named.addAll(Roles.parts(choice)));
        });
        options.weightAttribute().ifPresent(named::add);
        OptionTable.DIRECTION_ATTRIBUTE.valueIn(options).ifPresent(name -> {
            named.add(name);
            DirectionMarks.forwardCostName(name).ifPresent(named::add);
        });
        OptionTable.PROBABILITY_ATTRIBUTE.valueIn(options).ifPresent(named::add);
        options.mergeEdgesBy().ifPresent(named::add);
        named.addAll(options.edgesWhere().keySet());
        OptionTable.GROUPS.valueIn(options).ifPresent(file -> named.add("id"));
    }

    void add(String attribute) {
        named.add(attribute);
    }

    /** Whether the options, the format or a field name it. */
    boolean isNamed(String attribute) {
        return named.contains(attribute);
    }

    boolean contains(String attribute, String firstValue) {
        return isNamed(attribute)
                || isNamed(Roles.withoutType(attribute))
                || Roles.suggestsLabels(attribute)
                || Roles.mentionsLabels(attribute)
                || EdgeMarks.mayClose(attribute)
                || DirectionMarks.mayDirect(attribute)
                || DirectionMarks.plainWay(firstValue).isPresent()
                || Roles.mayTypeAnEnd(attribute);
    }
}
