package dev.intermission.work;

import dev.intermission.store.Database;
import dev.intermission.store.Page;
import dev.intermission.store.Stored;
import dev.intermission.store.UnknownException;
import dev.intermission.store.Where;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** Work orders, assignments and outsourcing requests, as they were last published. Lists are newest first. */
@Singleton
public final class Papers {
    private static final Database.Row<Paper> PAPER = Stored.row(Paper.class);

    /**
     * Which papers to list. A null matches all.
     *
     * @param subject the asset of a work order, or the crew entry of the other two
     */
    public record Filter(
            @Nullable String breakId,
            @Nullable String subject,
            @Nullable WorkStatus status) {}

    private final Database database;

    Papers(Database database) {
        this.database = database;
    }

    public WorkOrder workOrder(String id) {
        return get(Paper.Kind.WORK_ORDER, "work order", id).asWorkOrder();
    }

    public Page<WorkOrder> workOrders(Filter filter, Page.Range range) {
        return list(Paper.Kind.WORK_ORDER, filter, range).map(Paper::asWorkOrder);
    }

    public Assignment assignment(String id) {
        return get(Paper.Kind.ASSIGNMENT, "assignment", id).asAssignment();
    }

    public Page<Assignment> assignments(Filter filter, Page.Range range) {
        return list(Paper.Kind.ASSIGNMENT, filter, range).map(Paper::asAssignment);
    }

    public OutsourcingRequest request(String id) {
        return get(Paper.Kind.OUTSOURCING_REQUEST, "outsourcing request", id).asRequest();
    }

    public Page<OutsourcingRequest> requests(Filter filter, Page.Range range) {
        return list(Paper.Kind.OUTSOURCING_REQUEST, filter, range).map(Paper::asRequest);
    }

    private Paper get(Paper.Kind kind, String name, String id) {
        return database.first("select document from paper where kind = ? and id = ?", PAPER, kind, id)
                .orElseThrow(() -> new UnknownException(name, id));
    }

    private Page<Paper> list(Paper.Kind kind, Filter filter, Page.Range range) {
        Where where = new Where()
                .and("kind = ?", kind)
                .and("break_id = ?", filter.breakId())
                .and("coalesce(asset_id, crew_id) = ?", filter.subject())
                .and("status = ?", filter.status());
        return database.page("document", "paper", where, "issued_at desc, asset_id, crew_id, id", PAPER, range);
    }
}
