package dev.intermission.cli;

import dev.intermission.client.ServiceException;
import java.net.URI;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where the running service is, for the commands that talk to one. */
@Command
final class ServiceAddress {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--url",
            paramLabel = "URL",
            defaultValue = "${env:INTERMISSION_URL:-http://127.0.0.1:8080}",
            description =
                    "The running service (default: INTERMISSION_URL, else http://127.0.0.1:8080). A token is read from INTERMISSION_TOKEN.")
    private URI url;

    /** Gives the exit status. A service that is down or says no is a failure to report, not a fault to trace. */
    int talk(Consumer<URI> conversation) {
        try {
            conversation.accept(url);
            return 0;
        } catch (ServiceException e) {
            command.commandLine().getErr().println("error: " + e.getMessage());
            return Main.FAILURE;
        }
    }
}
