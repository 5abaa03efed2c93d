package org.gusset.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;

/** The value of {@code -o}, where a dash means standard output, as if the option were left out. */
final class OutputPath implements ITypeConverter<@Nullable Path> {
    @Override
    public @Nullable Path convert(String text) {
        return text.equals("-") ? null : Path.of(text);
    }
}
