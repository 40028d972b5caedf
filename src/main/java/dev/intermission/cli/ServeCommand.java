package dev.intermission.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "serve",
        header = "Run the service: events in, plans out, with the API and the console.",
        description = "Uses the database in QUARKUS_DATASOURCE_JDBC_URL and the broker in KAFKA_BOOTSTRAP_SERVERS."
                + " For each that is not set, it starts one of its own on 127.0.0.1.")
final class ServeCommand implements Callable<Integer> {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = "data",
            description = "Where the embedded servers keep their data (default: ./data).")
    Path data;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to listen on (default: 127.0.0.1). Any but loopback needs tokens or OIDC.")
    @Nullable
    String host;

    @Mixin
    ServiceOptions options;

    @Override
    public Integer call() {
        Service service = new Service(options, host);
        service.start(data);
        Logger.getLogger(ServeCommand.class).infof("Serving %s, with Kafka at %s", service.url(), service.brokers());
        ClassCache.buildIfWanted(service);
        service.awaitExit();
        return 0;
    }
}
