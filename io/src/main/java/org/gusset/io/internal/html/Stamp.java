package org.gusset.io.internal.html;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.gusset.ModelException;
import org.gusset.io.internal.source.Message;
import org.jspecify.annotations.Nullable;

/** When a page was made, and by what. */
public record Stamp(LocalDate date, String program) {

    /** Today, unless the environment's {@code SOURCE_DATE_EPOCH} gives the time, as it does for a reproducible build. */
    public static Stamp now() {
        return of(System.getenv("SOURCE_DATE_EPOCH"));
    }

    /** For so many seconds after 1970 began in UTC, or for today. */
    static Stamp of(@Nullable String epoch) {
        String version = Stamp.class.getPackage().getImplementationVersion();
        String program = "Gusset" + (version == null ? "" : " " + version);
        if (epoch == null || epoch.isBlank()) {
            return new Stamp(LocalDate.now(ZoneId.systemDefault()), program);
        }
        try {
            return new Stamp(
                    LocalDate.ofInstant(Instant.ofEpochSecond(Long.parseLong(epoch.strip())), ZoneOffset.UTC), program);
        } catch (NumberFormatException | DateTimeException malformed) {
            throw new ModelException(
                    "SOURCE_DATE_EPOCH",
                    "SOURCE_DATE_EPOCH must be a whole number of seconds since 1970, not " + Message.quote(epoch));
        }
    }
}
