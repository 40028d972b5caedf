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
    private final Clock clock;

    Sessions(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Returns the cookie's value. */
    String open(byte[] tokenHash) {
        String secret = Secrets.generate();
        Instant now = clock.instant();
        database.sql("delete from console_session where expires_at <= :now")
                .bind("now", now)
                .update();
        database.sql("insert into console_session (secret_hash, token_hash, expires_at) values (:secret, :token, :end)")
                .bind("secret", Secrets.hash(secret))
                .bind("token", tokenHash)
                .bind("end", now.plus(LIFETIME))
                .update();
        return secret;
    }

    Optional<byte[]> tokenHashOf(String secret) {
        return database.sql("select token_hash from console_session where secret_hash = :secret and expires_at > :now")
                .bind("secret", Secrets.hash(secret))
                .bind("now", clock.instant())
                .first(row -> row.getBytes(1));
    }

    void close(String secret) {
        database.sql("delete from console_session where secret_hash = :secret")
                .bind("secret", Secrets.hash(secret))
                .update();
    }
}
