package org.gusset.io.internal.source;

/** A fault after which the rest of a file cannot be read. Whoever opened the file adds it to the {@link Problems}. */
public final class Refusal extends RuntimeException {

    private final Location location;
    private final String reason;

    public Refusal(Location location, String reason) {
        super(reason);
        this.location = location;
        this.reason = reason;
    }

    public void reportTo(Problems problems) {
        problems.error(location, reason);
    }
}
