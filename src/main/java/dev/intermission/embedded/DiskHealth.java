package dev.intermission.embedded;

import dev.intermission.disk.DiskSpace;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Readiness;

/** Warns that the data folder's disk is filling. With no embedded server there is no such folder, and the gauges are NaN. */
@Startup
@Singleton
@Readiness
final class DiskHealth implements HealthCheck {
    private final Optional<DataDisk> disk;

    DiskHealth(@ConfigProperty(name = DataDisk.SETTING) Optional<String> folder, MeterRegistry meters) {
        disk = folder.map(Path::of).map(DataDisk::new);
        Gauge.builder(
                        "intermission.disk.free.bytes",
                        () -> space().map(space -> (double) space.free()).orElse(Double.NaN))
                .description("Free space on the disk of the embedded servers' data")
                .register(meters);
        Gauge.builder(
                        "intermission.disk.low",
                        () -> space().map(space -> space.isLow() ? 1.0 : 0.0).orElse(Double.NaN))
                .description("1 while the disk of the embedded servers' data is nearly full")
                .register(meters);
    }

    private Optional<DiskSpace> space() {
        return disk.map(DataDisk::space);
    }

    /** The instance stays ready, since it still works. */
    @Override
    public HealthCheckResponse call() {
        HealthCheckResponseBuilder response =
                HealthCheckResponse.named("Disk space").up();
        space().filter(DiskSpace::isLow)
                .ifPresent(space -> response.withData("warning", "nearly full: " + space.describe()));
        return response.build();
    }
}
