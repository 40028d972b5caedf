package dev.intermission.cli;

import dev.intermission.format.Names;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** Where {@code serve} and {@code demo} listen, and how they log. */
final class ServiceOptions {
    enum LogFormat {
        TEXT,
        JSON
    }

    @Option(
            names = "--port",
            paramLabel = "PORT",
            converter = PortNumber.class,
            description = "The HTTP port; 0 takes any free one (default: 8080).")
    @Nullable
    Integer port;

    @Option(
            names = "--kafka-port",
            paramLabel = "PORT",
            converter = PortNumber.class,
            description = "The embedded broker's port; 0 takes any free one (default: 9092).")
    @Nullable
    Integer kafkaPort;

    @Option(
            names = "--database-port",
            paramLabel = "PORT",
            converter = PortNumber.class,
            description = "The embedded database's port (default: any free one).")
    int databasePort;

    @Option(names = "--log-format", paramLabel = "text|json", description = "How to write the log (default: text).")
    @Nullable
    LogFormat logFormat;

    static final class PortNumber implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("\\d{1,5}") || Integer.parseInt(text) > 65_535) {
                throw new TypeConversionException(Names.quote(text) + " is not a port from 0 to 65535");
            }
            return Integer.valueOf(text);
        }
    }
}
