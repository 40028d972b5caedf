package dev.intermission.work.documents;

import dev.intermission.format.Names;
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
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
        return page(workOrdersFound(text, filter), range).map(WorkDocument::asWorkOrder);
    }

    /** How many of those have each status, whichever the filter names. */
    public Map<WorkStatus, Long> countWorkOrders(@Nullable String text, Filter filter) {
        Map<String, Long> counts = database.sql("select status, count(*) from paper where <where> group by 1")
                .where(workOrdersFound(text, new Filter(filter.breakId(), filter.subject(), null)))
                .byKey(row -> row.getLong(2));
        return Stream.of(WorkStatus.values())
                .collect(Collectors.toMap(status -> status, status -> counts.getOrDefault(Names.of(status), 0L)));
    }

    private static Where workOrdersFound(@Nullable String text, Filter filter) {
        return where(WorkDocument.Kind.WORK_ORDER, filter)
                .and(
                        "coalesce(asset_id, crew_id) in (select id from asset where strpos(lower(concat_ws(' ', id, name)), lower(?)) > 0)",
                        text);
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
        return page(where(kind, filter), range);
    }

    private static Where where(WorkDocument.Kind kind, Filter filter) {
        return new Where()
                .and("kind = ?", kind)
                .and("break_id = ?", filter.breakId())
                .and("coalesce(asset_id, crew_id) = ?", filter.subject())
                .and("status = ?", filter.status());
    }

    private Page<WorkDocument> page(Where where, Page.Range range) {
        return database.page("document", "paper", where, "issued_at desc, asset_id, crew_id, id", DOCUMENT, range);
    }
}
