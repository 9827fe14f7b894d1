package org.labelcut.cli.internal.option;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.labelcut.cli.internal.process.Invocation;
import org.labelcut.io.ReadOptions;
import org.labelcut.io.internal.options.Option;
import org.labelcut.io.internal.options.OptionTable;
import org.labelcut.io.internal.options.OptionValues;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** The table of reading options as flags, shared by every command that takes a graph. */
public final class ReadFlags {
    private final Map<Option<?>, OptionSpec> flags = new LinkedHashMap<>();

    /** Picocli calls this as it studies the mixin. */
    @Spec
    void declareIn(CommandSpec mixin) {
        for (Option<?> option : OptionTable.all()) {
            OptionSpec flag = flagFor(option);
            flags.put(option, flag);
            mixin.addOption(flag);
        }
    }

    private static OptionSpec flagFor(Option<?> option) {
        OptionSpec.Builder flag = OptionSpec.builder(option.flag())
                .description(option.help().replace("%", "%%"))
                .userObject(option);
        if (option.isSwitch()) {
            return flag.type(boolean.class).build();
        }
        if (option.equals(OptionTable.FORMAT)) {
            flag.completionCandidates(new InstalledIds.FileFormats());
        }
        // As paths, files are completed by the shell and seen by WrittenFiles.
        Class<?> type = option.isFile() ? Path.class : String.class;
        return flag.paramLabel(option.placeholder())
                .type(option.isRepeatable() ? List.class : type)
                .auxiliaryTypes(type)
                .build();
    }

    public boolean isStrict() {
        return Boolean.TRUE.equals(
                Objects.requireNonNull(flags.get(OptionTable.STRICT)).getValue());
    }

    public ReadOptions.Builder builder(Invocation invocation) {
        OptionValues values = OptionValues.none(invocation.spelling());
        for (Map.Entry<Option<?>, OptionSpec> flag : flags.entrySet()) {
            Object given = flag.getValue().getValue();
            if (given != null) {
                for (Object value : given instanceof List<?> several ? several : List.of(given)) {
                    values = value instanceof Path path
                            ? values.withObject(flag.getKey(), invocation.table(path))
                            : values.withText(flag.getKey(), value.toString());
                }
            }
        }
        return values.toBuilder();
    }
}
