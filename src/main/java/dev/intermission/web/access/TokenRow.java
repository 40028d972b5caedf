package dev.intermission.web.access;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "api_token")
class TokenRow {
    @ApplicationScoped
    static class Repository implements PanacheRepositoryBase<TokenRow, byte[]> {}

    @Id
    byte[] secretHash;

    String name;
    String role;
    Instant createdAt;
    String createdBy;

    @Nullable
    Instant revokedAt;

    Holder holder() {
        return new Holder(name, Role.valueOf(role.toUpperCase(Locale.ROOT)));
    }

    Tokens.Token view() {
        return new Tokens.Token(name, holder().role(), createdAt, createdBy);
    }
}
