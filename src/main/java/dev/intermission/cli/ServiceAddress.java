package dev.intermission.cli;

import dev.intermission.client.ServiceClient;
import java.net.URI;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Where the running service is, for the commands that talk to one. */
@Command
final class ServiceAddress {
    @Option(
            names = "--url",
            paramLabel = "URL",
            defaultValue = "${env:INTERMISSION_URL:-http://127.0.0.1:8080}",
            description =
                    "The running service (default: INTERMISSION_URL, else http://127.0.0.1:8080). A token is read from INTERMISSION_TOKEN.")
    private URI url;

    URI url() {
        return url;
    }

    ServiceClient client() {
        return new ServiceClient(url);
    }
}
