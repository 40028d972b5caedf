package dev.intermission.studies;

import java.util.Map;

/**
 * What a study hands in.
 *
 * @param pictures SVG by the component that each shows, or by {@link #WHOLE}
 */
record Findings(Record result, Map<String, String> pictures) {
    static final String WHOLE = "";

    Findings(Record result, String picture) {
        this(result, Map.of(WHOLE, picture));
    }
}
