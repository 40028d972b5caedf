package dev.intermission.web.console.breaks;

import dev.intermission.breaks.BreakDefinition;
import dev.intermission.breaks.BreakTerms;
import dev.intermission.format.Names;
import dev.intermission.model.BreakWindow;
import dev.intermission.model.Objective;
import dev.intermission.web.console.frame.Binding;
import dev.intermission.web.console.frame.Form;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** Turns a break's definition into the fields of a form, and back. */
public final class BreakForm {
    private static final int USUAL_HOURS = 8;

    private BreakForm() {}

    /** A fleet that puts a price on failure is planned for the least total cost. */
    public static Form usualTerms(boolean pricesFailure) {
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
                .set("planAt", now, zone)
                .set("zone", zone.getId())
                .set("requireApproval", true);
    }

    static Form of(BreakDefinition definition, ZoneId zone) {
        BreakTerms terms = definition.terms();
        BreakWindow.Extension extension = terms.window().extension();
        return new Form()
                .set("startsAt", definition.startsAt(), zone)
                .set("planAt", definition.planAt().equals(definition.startsAt()) ? null : definition.planAt(), zone)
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

    /** {@code before} is the definition that is being changed. */
    static BreakDefinition read(Form form, @Nullable BreakDefinition before) {
        ZoneId zone = zone(form);
        Binding fields = form.bind()
                .over(before)
                .put("extension", null)
                .put("version", null)
                .time("startsAt", zone)
                .time("planAt", zone)
                .text("objective", "depot")
                .number("hours", "budget", "timeLimitSeconds", "gap", "extension.maxHours", "extension.costPerHour")
                .lines("assets", "crew")
                .flag("requireApproval", "autoComplete", "autoReplan");
        // Left unsaid where it was, so that saving an unchanged form changes nothing.
        if (form.has("allowUnserviceable")
                || (before != null && before.terms().window().keepServiceable() != null)) {
            fields.put("keepServiceable", !form.has("allowUnserviceable"));
        }
        return fields.read(BreakDefinition::read);
    }

    /** An offset will do too, for a time that the clocks show twice. */
    private static ZoneId zone(Form form) {
        String name = form.value("zone").strip();
        try {
            return ZoneId.of(name);
        } catch (DateTimeException e) {
            form.reject("zone", Names.unknown("time zone", name, ZoneId.getAvailableZoneIds()));
            return ZoneOffset.UTC;
        }
    }
}
