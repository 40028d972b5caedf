package dev.intermission.messaging;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;

/** Asks for a restart once consumers have failed very often, since the connector never lets go of a client that it has made. */
@Singleton
@Liveness
final class ConsumersAlive implements HealthCheck {
    static final int MOST_REPLACEMENTS = 1_000;

    private final Consumers consumers;

    ConsumersAlive(Consumers consumers) {
        this.consumers = consumers;
    }

    @Override
    public HealthCheckResponse call() {
        int replacements = consumers.replacements();
        return HealthCheckResponse.named("Consumers rejoin")
                .status(replacements <= MOST_REPLACEMENTS)
                .withData("replaced", replacements)
                .build();
    }
}
