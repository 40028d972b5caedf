package dev.intermission.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.format.Documents;
import dev.intermission.format.Field;
import dev.intermission.model.InvalidInputException;
import dev.intermission.store.BusyException;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** The request in hand: who sent it, and its body. */
@RequestScoped
public class Caller {
    public static final int MOST_BYTES = 32 << 20;

    /** A body up to this size is read at once. A larger one needs a slot, since parsed it is many times its size. */
    private static final int SMALL_BYTES = 1 << 20;

    private static final long HEAP_PER_SLOT = 512L << 20;
    private static final Duration WAIT_FOR_SLOT = Duration.ofSeconds(2);
    private static final Semaphore SLOTS =
            new Semaphore((int) Math.max(1, Math.min(8, Runtime.getRuntime().maxMemory() / HEAP_PER_SLOT)));

    private final SecurityIdentity identity;
    private boolean holdsSlot;

    Caller(SecurityIdentity identity) {
        this.identity = identity;
    }

    /** The name that the caller's changes are recorded under. */
    public String name() {
        return identity.isAnonymous() ? "local" : identity.getPrincipal().getName();
    }

    /** Reads a JSON or YAML body, in which an unknown field is a fault. */
    public <T> T read(InputStream body, Function<Field, T> reader) {
        return Field.read(document(body), reader);
    }

    public <T> T readOr(T ifEmpty, InputStream body, Function<Field, T> reader) {
        byte[] bytes = bytes(body);
        return bytes.length == 0 ? ifEmpty : Field.read(Documents.parse(bytes), reader);
    }

    public JsonNode document(InputStream body) {
        return Documents.parse(bytes(body));
    }

    /** The body within the size limit. A large one keeps its slot until the request ends. */
    public byte[] bytes(InputStream body) {
        try {
            byte[] head = body.readNBytes(SMALL_BYTES);
            if (head.length < SMALL_BYTES) {
                return head;
            }
            takeSlot();
            byte[] rest = body.readNBytes(MOST_BYTES - SMALL_BYTES + 1);
            if (head.length + rest.length > MOST_BYTES) {
                throw new WebApplicationException(
                        "the body is larger than " + (MOST_BYTES >> 20) + " MB",
                        Response.Status.REQUEST_ENTITY_TOO_LARGE);
            }
            byte[] all = Arrays.copyOf(head, head.length + rest.length);
            System.arraycopy(rest, 0, all, head.length, rest.length);
            return all;
        } catch (IOException e) {
            throw new InvalidInputException("", "the body could not be read: " + e.getMessage());
        }
    }

    private void takeSlot() {
        try {
            holdsSlot = holdsSlot || SLOTS.tryAcquire(WAIT_FOR_SLOT.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (!holdsSlot) {
            throw new BusyException("too many bodies of over 1 MB are being handled; try again shortly");
        }
    }

    @PreDestroy
    void release() {
        if (holdsSlot) {
            SLOTS.release();
        }
    }
}
