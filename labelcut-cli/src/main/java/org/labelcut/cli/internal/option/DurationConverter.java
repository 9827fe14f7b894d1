package org.labelcut.cli.internal.option;

import java.time.Duration;
import org.labelcut.api.InvalidInputException;
import org.labelcut.io.internal.text.Times;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Lets picocli name the flag whose time cannot be read. */
public final class DurationConverter implements ITypeConverter<Duration> {
    @Override
    public Duration convert(String text) {
        try {
            return Times.parse(text);
        } catch (InvalidInputException unreadable) {
            throw new TypeConversionException(unreadable.getMessage());
        }
    }
}
