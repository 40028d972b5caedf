package dev.intermission.testing;

import dev.intermission.store.Database;
import io.quarkus.narayana.jta.QuarkusTransaction;
import java.util.function.Supplier;

/** Transactions that only a test has a use for. */
public final class Transactions {
    private Transactions() {}

    /** Does the work under the global lock, and rolls it back. */
    public static <T> T undone(Database database, Supplier<T> work) {
        QuarkusTransaction.begin();
        try {
            return database.exclusively(work);
        } finally {
            QuarkusTransaction.rollback();
        }
    }
}
