package dev.intermission.breaks;

import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Lets a break wait for the events that were sent before it fell due. */
public interface CatchUp {
    /** Waits until the consumers have reached the records that are in Kafka now, and no import is half stored. Says whether that was in time. */
    boolean await(Duration limit, BooleanSupplier cancelled);

    /** In sentences, what Kafka has lately deleted before it was read. */
    List<String> losses();
}
