package dev.intermission.work.documents;

import dev.intermission.store.Database;
import dev.intermission.store.Page;
import dev.intermission.store.Sql;
import dev.intermission.store.Stored;
import dev.intermission.store.UnknownException;
import dev.intermission.store.Where;
import dev.intermission.work.Assignment;
import dev.intermission.work.OutsourcingRequest;
import dev.intermission.work.WorkOrder;
import dev.intermission.work.WorkStatus;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** Work orders, assignments and outsourcing requests, as they were last published. Lists are newest first. */
@Singleton
public final class WorkDocuments {
    private static final Sql.Row<WorkDocument> DOCUMENT = Stored.row(WorkDocument.class);

    /**
     * Which documents to list. A null matches all.
     *
     * @param subject the asset of a work order, or the crew entry of the other two
     */
    public record Filter(
            @Nullable String breakId,
            @Nullable String subject,
            @Nullable WorkStatus status) {}

    private final Database database;

    WorkDocuments(Database database) {
        this.database = database;
    }

    public WorkOrder workOrder(String id) {
        return get(WorkDocument.Kind.WORK_ORDER, "work order", id).asWorkOrder();
    }

    public Page<WorkOrder> workOrders(Filter filter, Page.Range range) {
        return list(WorkDocument.Kind.WORK_ORDER, filter, range).map(WorkDocument::asWorkOrder);
    }

    /** Those of {@link #workOrders} whose asset has the text in its id or its name. */
    public Page<WorkOrder> searchWorkOrders(@Nullable String text, Filter filter, Page.Range range) {
        Where ofAsset = new Where()
                .and(
                        "asset_id in (select id from asset where strpos(lower(concat_ws(' ', id, name)), lower(?)) > 0)",
                        text);
        return list(WorkDocument.Kind.WORK_ORDER, filter, ofAsset, range).map(WorkDocument::asWorkOrder);
    }

    public Assignment assignment(String id) {
        return get(WorkDocument.Kind.ASSIGNMENT, "assignment", id).asAssignment();
    }

    public Page<Assignment> assignments(Filter filter, Page.Range range) {
        return list(WorkDocument.Kind.ASSIGNMENT, filter, range).map(WorkDocument::asAssignment);
    }

    public OutsourcingRequest request(String id) {
        return get(WorkDocument.Kind.OUTSOURCING_REQUEST, "outsourcing request", id)
                .asRequest();
    }

    public Page<OutsourcingRequest> requests(Filter filter, Page.Range range) {
        return list(WorkDocument.Kind.OUTSOURCING_REQUEST, filter, range).map(WorkDocument::asRequest);
    }

    private WorkDocument get(WorkDocument.Kind kind, String name, String id) {
        return database.sql("select document from paper where kind = :kind and id = :id")
                .bind("kind", kind)
                .bind("id", id)
                .first(DOCUMENT)
                .orElseThrow(() -> new UnknownException(name, id));
    }

    private Page<WorkDocument> list(WorkDocument.Kind kind, Filter filter, Page.Range range) {
        return list(kind, filter, new Where(), range);
    }

    private Page<WorkDocument> list(WorkDocument.Kind kind, Filter filter, Where among, Page.Range range) {
        Where where = among.and("kind = ?", kind)
                .and("break_id = ?", filter.breakId())
                .and("coalesce(asset_id, crew_id) = ?", filter.subject())
                .and("status = ?", filter.status());
        return database.page("document", "paper", where, "issued_at desc, asset_id, crew_id, id", DOCUMENT, range);
    }
}
