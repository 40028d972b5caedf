package dev.intermission.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.format.Documents;
import dev.intermission.format.Field;
import dev.intermission.format.Footprint;
import dev.intermission.model.InvalidInputException;
import dev.intermission.store.BusyException;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.Semaphore;
import java.util.function.Function;

/**
 * The request in hand: who sent it, and its body. All bodies together may fill a fixed share of the heap. Each is weighed
 * as it arrives and keeps its room until its request ends, so one that would not fit is refused before it is parsed.
 */
@RequestScoped
public class Caller {
    public static final int MOST_BYTES = 32 << 20;

    private static final int CHUNK_BYTES = 256 << 10;
    private static final int ROOM_KB =
            (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 1024 * 2 / 5);
    private static final Semaphore ROOM = new Semaphore(ROOM_KB);

    private final SecurityIdentity identity;
    private int heldKb;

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
        return bytes.length == 0 ? ifEmpty : Field.read(parse(bytes), reader);
    }

    public JsonNode document(InputStream body) {
        return parse(bytes(body));
    }

    public byte[] bytes(InputStream body) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        try {
            for (byte[] chunk = body.readNBytes(CHUNK_BYTES); chunk.length > 0; chunk = body.readNBytes(CHUNK_BYTES)) {
                if (all.size() + chunk.length > MOST_BYTES) {
                    throw tooLarge("the body is larger than " + (MOST_BYTES >> 20) + " MB");
                }
                takeRoom(Footprint.ofJson(chunk));
                all.writeBytes(chunk);
            }
        } catch (IOException e) {
            throw new InvalidInputException("", "the body could not be read: " + e.getMessage());
        }
        return all.toByteArray();
    }

    private JsonNode parse(byte[] bytes) {
        takeRoom(Footprint.extraIfYaml(bytes));
        return Documents.parse(bytes);
    }

    private void takeRoom(long bytes) {
        long kb = (bytes + 1023) / 1024;
        if (heldKb + kb > ROOM_KB) {
            throw tooLarge("the body has too many values for a heap of "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB; send it in parts, as JSON if it is YAML, or give the service more");
        }
        if (!ROOM.tryAcquire((int) kb)) {
            // At once, so that of several that compete, one can go on.
            release();
            throw new BusyException("other large requests are using the memory that this one needs; try again shortly");
        }
        heldKb += (int) kb;
    }

    private static WebApplicationException tooLarge(String why) {
        return new WebApplicationException(why, Response.Status.REQUEST_ENTITY_TOO_LARGE);
    }

    @PreDestroy
    void release() {
        ROOM.release(heldKb);
        heldKb = 0;
    }
}
