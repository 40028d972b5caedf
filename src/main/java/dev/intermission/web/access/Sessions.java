package dev.intermission.web.access;

import dev.intermission.store.Database;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Console sessions. They are in the database so that every instance knows them, and they end with their token. */
@Singleton
final class Sessions {
    static final String COOKIE = "intermission_session";
    static final Duration LIFETIME = Duration.ofHours(12);

    private final Database database;
    private final SessionRow.Repository rows;
    private final Clock clock;

    Sessions(Database database, SessionRow.Repository rows, Clock clock) {
        this.database = database;
        this.rows = rows;
        this.clock = clock;
    }

    /** Returns the cookie's value. */
    String open(byte[] tokenHash) {
        String secret = Secrets.generate();
        Instant now = clock.instant();
        SessionRow row = new SessionRow();
        row.secretHash = Secrets.hash(secret);
        row.tokenHash = tokenHash;
        row.expiresAt = now.plus(LIFETIME);
        database.run(() -> {
            rows.delete("expiresAt <= ?1", now);
            rows.persist(row);
        });
        return secret;
    }

    Optional<byte[]> tokenHashOf(String secret) {
        return database.transaction(() -> rows.findByIdOptional(Secrets.hash(secret))
                .filter(row -> row.expiresAt.isAfter(clock.instant()))
                .map(row -> row.tokenHash));
    }

    void close(String secret) {
        database.run(() -> rows.delete("secretHash = ?1", (Object) Secrets.hash(secret)));
    }
}
