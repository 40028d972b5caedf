package dev.intermission.store;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "site")
class SiteRow {
    @ApplicationScoped
    static class Repository implements PanacheRepositoryBase<SiteRow, Boolean> {}

    @Id
    Boolean onlyRow = true;

    String definition;
}
