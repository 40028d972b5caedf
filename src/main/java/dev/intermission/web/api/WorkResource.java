package dev.intermission.web.api;

import dev.intermission.store.Page;
import dev.intermission.work.Assignment;
import dev.intermission.work.OutsourcingRequest;
import dev.intermission.work.WorkOrder;
import dev.intermission.work.WorkStatus;
import dev.intermission.work.documents.WorkDocuments;
import dev.intermission.work.tasks.TaskView;
import dev.intermission.work.tasks.Tasks;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Work")
@Produces(MediaType.APPLICATION_JSON)
public class WorkResource {
    /** The query parameters that every list of work has. */
    public static class WorkQuery {
        @QueryParam("breakId")
        @Nullable
        String breakId;

        @QueryParam("status")
        @Nullable
        WorkStatus status;

        WorkDocuments.Filter about(@Nullable String subject) {
            return new WorkDocuments.Filter(breakId, subject, status);
        }
    }

    private final WorkDocuments documents;
    private final Tasks tasks;

    WorkResource(WorkDocuments documents, Tasks tasks) {
        this.documents = documents;
        this.tasks = tasks;
    }

    @GET
    @Path("/work-orders")
    @Operation(summary = "List work orders, newest first")
    public Page<WorkOrder> workOrders(
            @BeanParam WorkQuery query, @QueryParam("assetId") @Nullable String assetId, @BeanParam Paging paging) {
        return documents.workOrders(query.about(assetId), paging.range());
    }

    @GET
    @Path("/work-orders/{id}")
    @Operation(summary = "Read a work order")
    public WorkOrder workOrder(@PathParam("id") String id) {
        return documents.workOrder(id);
    }

    @GET
    @Path("/assignments")
    @Operation(summary = "List assignments, newest first")
    public Page<Assignment> assignments(
            @BeanParam WorkQuery query, @QueryParam("crew") @Nullable String crew, @BeanParam Paging paging) {
        return documents.assignments(query.about(crew), paging.range());
    }

    @GET
    @Path("/assignments/{id}")
    @Operation(summary = "Read an assignment")
    public Assignment assignment(@PathParam("id") String id) {
        return documents.assignment(id);
    }

    @GET
    @Path("/outsourcing-requests")
    @Operation(summary = "List outsourcing requests, newest first")
    public Page<OutsourcingRequest> requests(
            @BeanParam WorkQuery query, @QueryParam("crew") @Nullable String crew, @BeanParam Paging paging) {
        return documents.requests(query.about(crew), paging.range());
    }

    @GET
    @Path("/outsourcing-requests/{id}")
    @Operation(summary = "Read an outsourcing request")
    public OutsourcingRequest request(@PathParam("id") String id) {
        return documents.request(id);
    }

    @GET
    @Path("/tasks")
    @Operation(summary = "List tasks by their planned start")
    public Page<TaskView> tasks(
            @BeanParam WorkQuery query,
            @QueryParam("assetId") @Nullable String assetId,
            @QueryParam("crew") @Nullable String crew,
            @QueryParam("member") @Nullable Integer member,
            @BeanParam Paging paging) {
        return tasks.list(new Tasks.Filter(query.breakId, assetId, crew, member, query.status), paging.range());
    }

    @GET
    @Path("/tasks/{id}")
    @Operation(summary = "Read a task")
    public TaskView task(@PathParam("id") String id) {
        return tasks.get(id);
    }
}
