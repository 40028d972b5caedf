package dev.intermission.embedded;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.apache.kafka.common.utils.Exit;

/**
 * On a fatal error Kafka halts the JVM, which would leave PostgreSQL running. It seldom passes a reason, but logs one on
 * the same thread just before, so this listens to its log.
 */
public final class KafkaExits extends Handler {
    private static final ThreadLocal<String> LAST_ERROR = ThreadLocal.withInitial(() -> "it gave no reason");

    private KafkaExits() {}

    /** Kafka counts on {@code end} never returning. */
    public static void divertTo(Consumer<String> end) {
        for (String name : List.of("kafka", "org.apache.kafka")) {
            Logger.getLogger(name).addHandler(new KafkaExits());
        }
        Exit.Procedure procedure = (status, message) ->
                end.accept("the embedded Kafka failed: " + Objects.requireNonNullElseGet(message, LAST_ERROR::get));
        Exit.setHaltProcedure(procedure);
        Exit.setExitProcedure(procedure);
    }

    @Override
    public void publish(LogRecord entry) {
        if (entry.getLevel().intValue() >= Level.SEVERE.intValue()) {
            LAST_ERROR.set(entry.getMessage() + (entry.getThrown() == null ? "" : ": " + entry.getThrown()));
        }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
