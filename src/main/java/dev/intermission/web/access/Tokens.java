package dev.intermission.web.access;

import dev.intermission.format.Names;
import dev.intermission.store.Changes;
import dev.intermission.store.ConflictException;
import dev.intermission.store.Database;
import dev.intermission.store.UnknownException;
import io.quarkus.panache.common.Sort;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.hibernate.exception.ConstraintViolationException;

/** The API tokens. A secret is shown once, when it is made, and only its hash is kept. */
@Singleton
final class Tokens {
    /** Lets people and secret scanners tell a token of ours at a glance. */
    static final String PREFIX = "imt_";

    public record Token(String name, Role role, Instant createdAt, String createdBy) {}

    public record NewToken(String name, Role role, String token) {}

    private final Database database;
    private final TokenRow.Repository rows;
    private final Changes changes;
    private final Clock clock;

    Tokens(Database database, TokenRow.Repository rows, Changes changes, Clock clock) {
        this.database = database;
        this.rows = rows;
        this.changes = changes;
        this.clock = clock;
    }

    NewToken create(Holder holder, String actor) {
        String secret = PREFIX + Secrets.generate();
        TokenRow row = new TokenRow();
        row.secretHash = Secrets.hash(secret);
        row.name = holder.name();
        row.role = holder.role().label();
        row.createdAt = clock.instant();
        row.createdBy = actor;
        database.run(() -> {
            try {
                rows.persistAndFlush(row);
            } catch (ConstraintViolationException nameInUse) {
                throw new ConflictException("there is a token " + Names.quote(holder.name()) + " already");
            }
            changes.record(actor, "token.created", holder.name());
        });
        return new NewToken(holder.name(), holder.role(), secret);
    }

    void revoke(String name, String actor) {
        database.run(() -> {
            if (rows.update("revokedAt = ?1 where name = ?2 and revokedAt is null", clock.instant(), name) == 0) {
                throw new UnknownException("token", name);
            }
            changes.record(actor, "token.revoked", name);
        });
    }

    List<Token> list() {
        return database.transaction(() -> rows.list("revokedAt is null", Sort.by("name")).stream()
                .map(TokenRow::view)
                .toList());
    }

    Optional<Holder> holderOf(byte[] hash) {
        return database.transaction(() ->
                rows.findByIdOptional(hash).filter(row -> row.revokedAt == null).map(TokenRow::holder));
    }

    boolean anyEverCreated() {
        return database.transaction(() -> rows.count() > 0);
    }
}
