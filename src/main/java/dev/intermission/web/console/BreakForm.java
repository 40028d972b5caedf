package dev.intermission.web.console;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.intermission.breaks.BreakDefinition;
import dev.intermission.breaks.BreakTerms;
import dev.intermission.format.Field;
import dev.intermission.format.Json;
import dev.intermission.format.Names;
import dev.intermission.model.BreakWindow;
import dev.intermission.model.Objective;
import dev.intermission.store.Stored;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a break's definition into the fields of a form, and back. */
final class BreakForm {
    private static final int USUAL_HOURS = 8;

    private BreakForm() {}

    /** A fleet that puts a price on failure is planned for the least total cost. */
    static Form usualTerms(boolean pricesFailure) {
        return new Form()
                .set("hours", USUAL_HOURS)
                .set("objective", pricesFailure ? Objective.MIN_TOTAL_COST : Objective.MIN_COST);
    }

    /** A break that starts on the next hour, and is planned at once for a planner to approve. */
    static Form blank(Instant now, ZoneId zone, boolean pricesFailure) {
        LocalDateTime start =
                LocalDateTime.ofInstant(now, zone).truncatedTo(ChronoUnit.HOURS).plusHours(1);
        return usualTerms(pricesFailure)
                .set("id", "break-" + start.toLocalDate())
                .set("startsAt", start)
                .set("planAt", local(now, zone))
                .set("zone", zone.getId())
                .set("requireApproval", true);
    }

    static Form of(BreakDefinition definition, ZoneId zone) {
        BreakTerms terms = definition.terms();
        BreakWindow.Extension extension = terms.window().extension();
        return new Form()
                .set("startsAt", local(definition.startsAt(), zone))
                .set(
                        "planAt",
                        definition.planAt().equals(definition.startsAt()) ? null : local(definition.planAt(), zone))
                .set("zone", zone.getId())
                .set("hours", terms.window().hours())
                .set("objective", terms.window().objective())
                .set("budget", terms.window().budget())
                .set("extension.maxHours", extension == null ? null : extension.maxHours())
                .set("extension.costPerHour", extension == null ? null : extension.costPerHour())
                .set("depot", terms.depot())
                .set("assets", terms.assets() == null ? null : String.join("\n", terms.assets()))
                .set("crew", terms.crew() == null ? null : String.join("\n", terms.crew()))
                .set("timeLimitSeconds", terms.timeLimitSeconds())
                .set("gap", terms.gap())
                .set("requireApproval", terms.requireApproval())
                .set("autoComplete", terms.autoComplete())
                .set("autoReplan", terms.autoReplan())
                .set("allowUnserviceable", !terms.keepsServiceable());
    }

    /** Empty if a field is bad, and the form then says which. {@code before} is the definition that is being changed. */
    static Optional<BreakDefinition> read(Form form, @Nullable BreakDefinition before) {
        ZoneId zone = zone(form);
        ObjectNode document = JsonNodeFactory.instance
                .objectNode()
                .put("startsAt", time(form, "startsAt", zone, before == null ? null : before.startsAt()))
                .put("requireApproval", form.has("requireApproval"))
                .put("autoComplete", form.has("autoComplete"))
                .put("autoReplan", form.has("autoReplan"));
        // Left unsaid where it was, so that saving an unchanged form changes nothing.
        if (form.has("allowUnserviceable")
                || (before != null && before.terms().window().keepServiceable() != null)) {
            document.put("keepServiceable", !form.has("allowUnserviceable"));
        }
        if (before != null) {
            // The form has no fields for these.
            document.put("timeZone", before.timeZone())
                    .set("windows", Stored.read(Stored.write(before.windows()), JsonNode.class));
        }
        if (form.has("planAt")) {
            document.put("planAt", time(form, "planAt", zone, before == null ? null : before.planAt()));
        }
        Stream.of("objective", "depot").forEach(name -> document.set(name, form.string(name)));
        Stream.of("hours", "budget", "timeLimitSeconds", "gap").forEach(name -> document.set(name, form.number(name)));
        if (form.has("extension.maxHours") || form.has("extension.costPerHour")) {
            ObjectNode extension = document.putObject("extension");
            Stream.of("maxHours", "costPerHour").forEach(name -> extension.set(name, form.number("extension." + name)));
        }
        Stream.of("assets", "crew")
                .filter(form::has)
                .forEach(name -> document.set(
                        name,
                        Json.tree(form.value(name)
                                .lines()
                                .map(String::strip)
                                .filter(line -> !line.isEmpty())
                                .toList())));
        return form.attempt(() -> Field.read(document, BreakDefinition::read)).filter(read -> !form.refused());
    }

    private static ZoneId zone(Form form) {
        String name = form.value("zone").strip();
        try {
            return ZoneId.of(name);
        } catch (DateTimeException e) {
            form.reject("zone", Names.unknown("time zone", name, ZoneId.getAvailableZoneIds()));
            return ZoneOffset.UTC;
        }
    }

    /** The form shows minutes only, so a time that was left as it was keeps its seconds. */
    static @Nullable String time(Form form, String name, ZoneId zone, @Nullable Instant before) {
        if (before != null && form.value(name).equals(local(before, zone).toString())) {
            return before.toString();
        }
        try {
            LocalDateTime time = LocalDateTime.parse(form.value(name));
            List<ZoneOffset> offsets = zone.getRules().getValidOffsets(time);
            if (offsets.size() == 1) {
                return time.toInstant(offsets.get(0)).toString();
            }
            form.reject(
                    name,
                    offsets.isEmpty()
                            ? "the clocks of " + zone + " skip this time"
                            : "the clocks of " + zone + " show this time twice; give the zone as " + offsets.get(0)
                                    + " or " + offsets.get(1));
        } catch (DateTimeParseException e) {
            form.reject(name, "must be a date and a time");
        }
        return null;
    }

    private static LocalDateTime local(Instant time, ZoneId zone) {
        return LocalDateTime.ofInstant(time, zone).truncatedTo(ChronoUnit.MINUTES);
    }
}
