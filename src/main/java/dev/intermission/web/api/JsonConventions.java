package dev.intermission.web.api;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.intermission.format.Json;
import io.quarkus.jackson.ObjectMapperCustomizer;
import jakarta.inject.Singleton;

/** Replies are written as files and events are. */
@Singleton
final class JsonConventions implements ObjectMapperCustomizer {
    @Override
    public void customize(ObjectMapper mapper) {
        Json.configure(mapper);
    }
}
