package dev.intermission.web.access;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

@Entity
@Table(name = "console_session")
class SessionRow {
    @ApplicationScoped
    static class Repository implements PanacheRepositoryBase<SessionRow, byte[]> {}

    @Id
    byte[] secretHash;

    byte[] tokenHash;
    Instant expiresAt;
}
