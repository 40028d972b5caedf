package dev.intermission.store;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.intermission.format.ClockReader;
import dev.intermission.format.Field;
import java.time.ZoneId;
import java.util.Currency;
import org.jspecify.annotations.Nullable;

/**
 * What a site has chosen for its console.
 *
 * @param currency null until one is chosen, and amounts are then bare numbers
 * @param timeZone null until one is chosen
 */
public record Site(
        Noun asset,
        Noun mission,
        @JsonProperty("break") Noun pause,
        @Nullable Currency currency,
        @Nullable ZoneId timeZone) {
    public static final Site UNSET = new Site(
            new Noun("asset", "assets"), new Noun("mission", "missions"), new Noun("break", "breaks"), null, null);

    /** The site's own word for something, such as "bus" and "buses". */
    public record Noun(String one, String many) {
        private static final int LONGEST = 30;

        static Noun read(Field field) {
            return new Noun(word(field.get("one")), word(field.get("many")));
        }

        private static String word(Field field) {
            String word = field.text();
            if (word.length() > LONGEST) {
                field.reject("must have at most " + LONGEST + " characters");
            }
            return word;
        }
    }

    public static Site read(Field field) {
        return new Site(
                field.get("asset").or(UNSET.asset, Noun::read),
                field.get("mission").or(UNSET.mission, Noun::read),
                field.get("break").or(UNSET.pause, Noun::read),
                field.get("currency").optional(Site::currency),
                field.get("timeZone").optional(ClockReader::zone));
    }

    private static Currency currency(Field field) {
        try {
            return Currency.getInstance(field.text());
        } catch (IllegalArgumentException e) {
            field.reject("must be a currency's code, such as EUR");
            return Currency.getInstance("XXX");
        }
    }
}
