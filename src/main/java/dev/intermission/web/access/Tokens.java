package dev.intermission.web.access;

import static java.util.Objects.requireNonNull;

import dev.intermission.format.Names;
import dev.intermission.store.Changes;
import dev.intermission.store.ConflictException;
import dev.intermission.store.Database;
import dev.intermission.store.UnknownException;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The API tokens. A secret is shown once, when it is made, and only its hash is kept. */
@Singleton
final class Tokens {
    /** Lets people and secret scanners tell a token of ours at a glance. */
    static final String PREFIX = "imt_";

    public record Token(String name, Role role, Instant createdAt, String createdBy) {}

    public record NewToken(String name, Role role, String token) {}

    private final Database database;
    private final Changes changes;
    private final Clock clock;

    Tokens(Database database, Changes changes, Clock clock) {
        this.database = database;
        this.changes = changes;
        this.clock = clock;
    }

    NewToken create(Holder holder, String actor) {
        String secret = PREFIX + Secrets.generate();
        database.run(() -> {
            int added = database.sql("""
                    insert into api_token (secret_hash, name, role, created_at, created_by)
                    values (:secret, :name, :role, :now, :actor) on conflict do nothing""")
                    .bind("secret", Secrets.hash(secret))
                    .bind("name", holder.name())
                    .bind("role", holder.role())
                    .bind("now", clock.instant())
                    .bind("actor", actor)
                    .update();
            if (added == 0) {
                throw new ConflictException("there is a token " + Names.quote(holder.name()) + " already");
            }
            changes.record(actor, "token.created", holder.name());
        });
        return new NewToken(holder.name(), holder.role(), secret);
    }

    void revoke(String name, String actor) {
        database.run(() -> {
            int revoked = database.sql(
                            "update api_token set revoked_at = :now where name = :name and revoked_at is null")
                    .bind("now", clock.instant())
                    .bind("name", name)
                    .update();
            if (revoked == 0) {
                throw new UnknownException("token", name);
            }
            changes.record(actor, "token.revoked", name);
        });
    }

    List<Token> list() {
        return database.sql(
                        "select name, role, created_at, created_by from api_token where revoked_at is null order by name")
                .list(row -> new Token(
                        row.getString("name"),
                        role(row),
                        requireNonNull(Database.instant(row, "created_at")),
                        row.getString("created_by")));
    }

    Optional<Holder> holderOf(byte[] hash) {
        return database.sql("select name, role from api_token where secret_hash = :secret and revoked_at is null")
                .bind("secret", hash)
                .first(row -> new Holder(row.getString("name"), role(row)));
    }

    boolean anyEverCreated() {
        return database.sql("select from api_token limit 1").findsAny();
    }

    private static Role role(ResultSet row) throws SQLException {
        return Role.valueOf(row.getString("role").toUpperCase(Locale.ROOT));
    }
}
