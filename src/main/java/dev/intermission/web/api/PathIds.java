package dev.intermission.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.intermission.format.Field;
import dev.intermission.format.Names;

/** For a PUT, whose id is in the path and may be in the body too. */
final class PathIds {
    private PathIds() {}

    /** Checks the id as any other text is checked, and that the body's fields of these names, if given, agree. */
    static String checked(String id, Field body, String... names) {
        Field.read(
                JsonNodeFactory.instance.objectNode().put("id", id),
                path -> path.get("id").text());
        for (String name : names) {
            Field given = body.get(name);
            if (given.isPresent() && !given.text().equals(id)) {
                given.reject("must be the id in the path, " + Names.quote(id) + ", or be left out");
            }
        }
        return id;
    }

    /** The body with the path's id in it, for a reader that expects one there. */
    static JsonNode inserted(String id, JsonNode body) {
        Field.readIgnoringUnknown(body, given -> checked(id, given, "id"));
        return ((ObjectNode) body).put("id", id);
    }
}
