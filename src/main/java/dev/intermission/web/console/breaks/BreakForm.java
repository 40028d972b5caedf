package dev.intermission.web.console.breaks;

import dev.intermission.breaks.AssetWindow;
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
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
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
                .set(
                        "id",
                        DateTimeFormatter.ofPattern("EEE d MMM uuuu", Locale.ENGLISH)
                                .format(start))
                .set("startsAt", start)
                .set("planAt", now, zone)
                .set("zone", zone.getId())
                .set("requireApproval", true);
    }

    /** {@code typed} gives the text that stands for an asset in a field. */
    static Form of(BreakDefinition definition, ZoneId zone, UnaryOperator<String> typed) {
        Form form = of(definition.terms(), typed)
                .set("startsAt", definition.startsAt(), zone)
                .set("planAt", definition.planAt().equals(definition.startsAt()) ? null : definition.planAt(), zone)
                .set("zone", zone.getId());
        for (int i = 0; i < definition.windows().size(); i++) {
            AssetWindow window = definition.windows().get(i);
            String row = "windows[" + i + "].";
            form.set(row + "assetId", typed.apply(window.assetId()))
                    .set(row + "arrivesAt", window.arrivesAt(), zone)
                    .set(row + "leavesAt", window.leavesAt(), zone);
        }
        return form;
    }

    /** The fields that a break shares with a schedule. */
    static Form of(BreakTerms terms, UnaryOperator<String> typed) {
        BreakWindow.Extension extension = terms.window().extension();
        return new Form()
                .set("hours", terms.window().hours())
                .set("objective", terms.window().objective())
                .set("budget", terms.window().budget())
                .set("extension.maxHours", extension == null ? null : extension.maxHours())
                .set("extension.costPerHour", extension == null ? null : extension.costPerHour())
                .set("depot", terms.depot())
                .set(
                        "assets",
                        terms.assets() == null
                                ? null
                                : terms.assets().stream().map(typed).collect(Collectors.joining("\n")))
                .setAll("crew", terms.crew())
                .set("timeLimitSeconds", terms.timeLimitSeconds())
                .setPercent("gap", terms.gap())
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
                .put("version", null)
                .time("startsAt", zone)
                .time("planAt", zone);
        fields.rows(
                "windows",
                row -> fields.asset(row + "assetId")
                        .time(row + "arrivesAt", zone)
                        .time(row + "leavesAt", zone));
        return bindTerms(form, fields, before == null ? null : before.terms()).read(BreakDefinition::read);
    }

    static Binding bindTerms(Form form, Binding fields, @Nullable BreakTerms before) {
        // Left unsaid where it was, so that saving an unchanged form changes nothing.
        if (form.has("allowUnserviceable") || (before != null && before.window().keepServiceable() != null)) {
            fields.put("keepServiceable", !form.has("allowUnserviceable"));
        }
        return fields.put("extension", null)
                .text("objective", "depot")
                .number("hours", "budget", "timeLimitSeconds", "extension.maxHours", "extension.costPerHour")
                .percent("gap")
                .assets("assets")
                .choices("crew")
                .flag("requireApproval", "autoComplete", "autoReplan");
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
