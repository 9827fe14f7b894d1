package org.labelcut.cli.internal.option;

import java.lang.reflect.Member;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ScopeType;

/** Lists a command's own flags first, and under headings those that it shares with other commands. */
public final class GroupedHelp extends Help {
    private enum Section {
        OWN(""),
        TERMINALS("Sources and targets:"),
        READING("Reading the graph:"),
        SOLVING("Solving:"),
        DOUBTS("Settling doubts about the reading:"),
        GENERAL("For every command:");

        private final String heading;

        Section(String heading) {
            this.heading = heading;
        }
    }

    private static final Map<Class<?>, Section> BY_OWNER = Map.of(
            TerminalOptions.class, Section.TERMINALS,
            ReadFlags.class, Section.READING,
            SolverOptions.class, Section.SOLVING,
            DoubtFlags.class, Section.DOUBTS);

    public GroupedHelp(CommandSpec command, ColorScheme colours) {
        super(command, colours);
    }

    @Override
    public String optionList() {
        Map<Section, List<OptionSpec>> sections = commandSpec().options().stream()
                .filter(option -> !option.hidden())
                .collect(Collectors.groupingBy(
                        GroupedHelp::sectionOf, () -> new EnumMap<>(Section.class), Collectors.toList()));
        StringBuilder text = new StringBuilder();
        sections.forEach((section, options) -> {
            if (section != Section.OWN && sections.size() > 1) {
                text.append(createHeading("%n%s%n", section.heading));
            }
            text.append(optionListExcludingGroups(options));
        });
        return text.toString();
    }

    private static Section sectionOf(OptionSpec option) {
        if (option.scopeType() == ScopeType.INHERIT || option.usageHelp() || option.versionHelp()) {
            return Section.GENERAL;
        }
        return option.userObject() instanceof Member member
                ? BY_OWNER.getOrDefault(member.getDeclaringClass(), Section.OWN)
                : Section.OWN;
    }
}
