package dev.intermission.imports;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.hibernate.annotations.ColumnTransformer;

@Entity
@Table(name = "import_mapping")
class MappingRow {
    @ApplicationScoped
    static class Repository implements PanacheRepositoryBase<MappingRow, Key> {}

    /** @param headings their SHA-256, in hex */
    @Embeddable
    record Key(String kind, String headings) {}

    @EmbeddedId
    Key key;

    @ColumnTransformer(write = "cast(? as json)")
    String choice;
}
