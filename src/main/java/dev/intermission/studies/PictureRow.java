package dev.intermission.studies;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;

@Entity
@Table(name = "study_picture")
class PictureRow {
    @ApplicationScoped
    static class Repository implements PanacheRepositoryBase<PictureRow, Key> {}

    @Embeddable
    record Key(String studyId, String name) {}

    @EmbeddedId
    Key id;

    String svg;

    static PictureRow of(String studyId, String name, String svg) {
        PictureRow row = new PictureRow();
        row.id = new Key(studyId, name);
        row.svg = svg;
        return row;
    }
}
