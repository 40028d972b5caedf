package dev.intermission.cli;

import dev.intermission.messaging.decoding.RegistrySettings;
import dev.intermission.model.InvalidInputException;
import dev.intermission.outbox.TopicNames;
import dev.intermission.store.Settings;
import dev.intermission.studies.StudyLimits;
import io.quarkus.runtime.configuration.DurationConverter;
import io.smallrye.config.ConfigValidationException;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.time.Duration;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.Config;

/** The settings, read before anything starts, so that a bad one is refused at once and in a few words. */
final class EarlySettings {
    private EarlySettings() {}

    static Config read() {
        try {
            Config config = new SmallRyeConfigBuilder()
                    .addDefaultSources()
                    .addDefaultInterceptors()
                    .withProfile("prod")
                    .withConverter(Duration.class, 200, new DurationConverter())
                    .withValidateUnknown(false)
                    .withMapping(Settings.class)
                    .withMapping(StudyLimits.class)
                    .build();
            config.getOptionalValue("quarkus.http.port", Integer.class);
            var unusedNames = new TopicNames(config);
            var unusedRegistry = RegistrySettings.read(config);
            return config;
        } catch (ConfigValidationException e) {
            throw refusal(IntStream.range(0, e.getProblemCount())
                    .mapToObj(i -> e.getProblem(i).getMessage()));
        } catch (IllegalArgumentException e) {
            throw refusal(Stream.of(String.valueOf(e.getMessage())));
        }
    }

    private static InvalidInputException refusal(Stream<String> messages) {
        return new InvalidInputException(messages.map(message -> message.replaceAll("\\S+Exception: |SRCFG\\d+: ", "")
                        .replaceFirst(
                                "The config property (\\S+) with the config value (.*) threw an Exception whilst being converted",
                                "the setting $1 cannot be $2:"))
                .map(message -> new InvalidInputException.Violation("", message))
                .toList());
    }
}
