package dev.intermission.store;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

@Entity
@Table(name = "change")
class ChangeRow {
    @ApplicationScoped
    static class Repository implements PanacheRepositoryBase<ChangeRow, Long> {}

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    Instant madeAt;
    String actor;
    String action;
    String subject;
}
