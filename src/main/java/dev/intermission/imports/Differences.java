package dev.intermission.imports;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.format.Json;
import dev.intermission.format.Names;
import dev.intermission.model.AssetType;
import dev.intermission.model.Service;
import java.time.Period;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says in lines how one entry of the problem file differs from another. */
final class Differences {
    private static final int MOST_LINES = 30;

    /** Of a new entry, these go without saying. */
    private static final Set<String> USUAL = Set.of("minReliability: 0", "weight: 1", "missionDuration: 0");

    private Differences() {}

    static ImportResult.Change of(String id, @Nullable Record before, Record after) {
        if (after.equals(before)) {
            return new ImportResult.Change(id, ImportResult.Outcome.UNCHANGED, List.of());
        }
        Map<String, String> old = before == null ? Map.of() : values(before);
        Map<String, String> now = values(after);
        List<String> lines = new ArrayList<>();
        now.forEach((path, value) -> {
            if (!value.equals(old.get(path)) && !(before == null && USUAL.contains(path + ": " + value))) {
                lines.add(path + ": " + (old.containsKey(path) ? old.get(path) + " → " : "") + value);
            }
        });
        old.keySet().stream().filter(path -> !now.containsKey(path)).forEach(path -> lines.add(path + ": removed"));
        return new ImportResult.Change(
                id, before == null ? ImportResult.Outcome.ADDED : ImportResult.Outcome.UPDATED, shortened(lines));
    }

    /** A sentence for each component and action that a registered type loses or gains, since a slip can do either. */
    static List<String> ofPieces(List<AssetType> before, List<AssetType> after) {
        Set<String> registered = before.stream().map(AssetType::id).collect(Collectors.toSet());
        List<AssetType> amended =
                after.stream().filter(type -> registered.contains(type.id())).toList();
        return Stream.concat(
                        onlyIn(before, amended).map(piece -> "This removes " + piece + "."),
                        onlyIn(amended, before).map(piece -> "This adds " + piece + "."))
                .toList();
    }

    /** A sentence on a type that is new, or whose services or unit change. */
    static Optional<String> ofServices(Map<String, AssetType> registered, AssetType type) {
        String services = type.services().stream()
                .map(service -> words(service, type.unit()))
                .collect(Collectors.joining("; "));
        if (registered.containsKey(type.id())) {
            return type.equals(registered.get(type.id()))
                    ? Optional.empty()
                    : Optional.of("This changes the asset type " + Names.quote(type.id()) + " to: " + services + ".");
        }
        return Optional.of("This adds the asset type " + Names.quote(type.id()) + ": " + services
                + Optional.of(Names.suggestion(type.id(), registered.keySet()))
                        .filter(hint -> !hint.isEmpty())
                        .orElse("."));
    }

    private static String words(Service service, @Nullable String unit) {
        return Stream.of(
                        Stream.ofNullable(service.everyUse())
                                .map(use -> Names.plain(use) + (unit == null ? "" : " " + unit)),
                        service.everyMeter().entrySet().stream()
                                .map(meter -> Names.plain(meter.getValue()) + " " + meter.getKey()),
                        Stream.ofNullable(service.everyTime()).map(Differences::words))
                .flatMap(limit -> limit)
                .collect(Collectors.joining(
                        " or ", service.id() + " every ", ", taking " + Names.plain(service.hours()) + " h"));
    }

    private static String words(Period period) {
        return period.getUnits().stream()
                .filter(unit -> period.get(unit) != 0)
                .map(unit -> period.get(unit) + " "
                        + unit.toString().toLowerCase(Locale.ROOT).replaceFirst("s$", period.get(unit) == 1 ? "" : "s"))
                .collect(Collectors.joining(" "));
    }

    private static Stream<String> onlyIn(List<AssetType> these, List<AssetType> others) {
        Set<String> shared = others.stream().flatMap(Differences::pieces).collect(Collectors.toSet());
        return these.stream().flatMap(Differences::pieces).filter(piece -> !shared.contains(piece));
    }

    private static Stream<String> pieces(AssetType type) {
        return type.components().stream().flatMap(component -> {
            String place = Names.quote(component.id()) + " of " + Names.quote(type.id());
            return Stream.concat(
                    Stream.of("the component " + place),
                    component.actions().stream()
                            .map(action -> "the action " + Names.quote(action.id()) + " on " + place));
        });
    }

    static List<String> shortened(List<String> lines) {
        return lines.size() <= MOST_LINES
                ? lines
                : Stream.concat(
                                lines.stream().limit(MOST_LINES),
                                Stream.of("and " + (lines.size() - MOST_LINES) + " more"))
                        .toList();
    }

    private static Map<String, String> values(Record entry) {
        Map<String, String> values = new LinkedHashMap<>();
        collect("", Json.tree(entry), values);
        return values;
    }

    /** A component has lines of its own, under its id, and an action has one. */
    private static void collect(String prefix, JsonNode entry, Map<String, String> values) {
        for (Map.Entry<String, JsonNode> field : entry.properties()) {
            String name = field.getKey();
            JsonNode value = field.getValue();
            if (name.equals("components")) {
                value.forEach(component -> collect(component.path("id").asText() + ", ", component, values));
            } else if (name.equals("actions") || name.equals("services")) {
                value.forEach(action -> values.put(prefix + action.path("id").asText(), words(action)));
            } else if (isWorthSaying(field)) {
                values.put(prefix + name, words(value));
            }
        }
    }

    private static boolean isWorthSaying(Map.Entry<String, JsonNode> field) {
        return !field.getKey().equals("id")
                && !(field.getValue().isContainerNode() && field.getValue().isEmpty());
    }

    private static String words(JsonNode value) {
        if (value.isArray()) {
            return value.valueStream().map(Differences::words).collect(Collectors.joining(", ", "(", ")"));
        }
        if (value.isObject()) {
            return value.properties().stream()
                    .filter(Differences::isWorthSaying)
                    .map(field -> field.getKey() + " " + words(field.getValue()))
                    .collect(Collectors.joining(", "));
        }
        return value.isNumber() ? Names.plain(value.doubleValue()) : value.asText();
    }
}
