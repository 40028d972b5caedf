package dev.intermission.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.client.ServiceClient;
import dev.intermission.format.Json;
import dev.intermission.format.TextTable;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "token",
        header = "Make, list and revoke the API tokens of a running service.",
        description = "The first token must be an admin's. Once it exists, every request needs a token.")
final class TokenCommand {
    @Spec
    private CommandSpec command;

    @Command(name = "create", header = "Make a token.", description = "Prints its secret, which cannot be shown again.")
    void create(
            @Parameters(paramLabel = "NAME", description = "Whose it is. Their changes are recorded under this name.")
                    String name,
            @Option(
                            names = "--role",
                            required = true,
                            paramLabel = "ROLE",
                            description = "viewer, reporter, planner or admin.")
                    String role,
            @Mixin ServiceAddress address) {
        byte[] body = Json.write(Map.of("name", name, "role", role)).getBytes(StandardCharsets.UTF_8);
        out().println(address.client()
                .send("POST", "/tokens", body)
                .path("token")
                .asText());
    }

    @Command(name = "list", header = "List the tokens in force.", description = "Their secrets are not kept.")
    void list(@Mixin ServiceAddress address) {
        TextTable table = new TextTable("Name", "Role", "Made at", "By");
        for (JsonNode token : address.client().list("/tokens")) {
            table.row(Stream.of("name", "role", "createdAt", "createdBy")
                    .map(field -> token.path(field).asText())
                    .toArray(String[]::new));
        }
        out().print(table);
        out().flush();
    }

    @Command(name = "revoke", header = "Revoke a token.", description = "The console sessions that it opened end too.")
    void revoke(
            @Parameters(paramLabel = "NAME", description = "The token's name.") String name,
            @Mixin ServiceAddress address) {
        address.client().send("DELETE", "/tokens/" + ServiceClient.escaped(name), new byte[0]);
    }

    private PrintWriter out() {
        return command.commandLine().getOut();
    }
}
