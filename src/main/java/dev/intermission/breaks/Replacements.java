package dev.intermission.breaks;

import dev.intermission.fleet.TrackedAsset;
import dev.intermission.format.Names;
import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Component;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Crew;
import dev.intermission.model.Part;
import dev.intermission.model.Tolerance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Turns block intervals and age limits into required actions. */
final class Replacements {

    private final Map<String, Part> parts;
    private final List<Crew> crew;
    private final List<String> warnings = new ArrayList<>();
    private long unmet;

    Replacements(List<Part> parts, List<Crew> crew) {
        this.parts = parts.stream().collect(Collectors.toMap(Part::id, part -> part));
        this.crew = crew;
    }

    /** The asset as the planner is to see it, with a replacement required of each component that falls due. */
    Asset require(TrackedAsset tracked, AssetType type) {
        Asset asset = tracked.asAsset(type);
        List<ComponentState> states = new ArrayList<>(asset.components());
        for (int i = 0; i < states.size(); i++) {
            Component component = type.components().get(i);
            ComponentState state = states.get(i);
            if (!tracked.isDue(component)) {
                continue;
            }
            Optional<Action> replacement = replacement(component, state, asset.missionDuration());
            if (replacement.isPresent()) {
                states.set(
                        i,
                        new ComponentState(
                                state.id(),
                                state.status(),
                                state.age(),
                                replacement.get().id()));
                if (tooOld(replacement.get(), component, asset.missionDuration())) {
                    warn(state, asset, "a reconditioned part would pass the age limit too");
                }
            } else {
                warn(state, asset, "no action with ageFactor 0 is open to it while it is " + Names.of(state.status()));
            }
        }
        return asset.withComponents(states);
    }

    private void warn(ComponentState state, Asset asset, String why) {
        if (unmet++ < Caveats.MOST_WARNINGS) {
            warnings.add(Names.quote(state.id()) + " of " + Names.quote(asset.id()) + " is due for replacement, but "
                    + why + ".");
        }
    }

    /** How many components are due, with no action that would keep them within their limit. */
    long unmet() {
        return unmet;
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Of the replacements, one whose part is young enough and that can be done, and then the cheapest. */
    private Optional<Action> replacement(Component component, ComponentState state, double mission) {
        return component.actions().stream()
                .filter(action -> action.replaces() && action.appliesTo(state.status()))
                .min(Comparator.comparing((Action action) -> tooOld(action, component, mission))
                        .thenComparing(action -> !canBeDone(action))
                        .thenComparingDouble(action -> action.cost()
                                + part(action).map(Part::unitPrice).orElse(0.0)));
    }

    private boolean tooOld(Action action, Component component, double mission) {
        Double limit = component.ageLimit();
        return limit != null
                && part(action)
                        .map(Part::reconditioned)
                        .filter(pool -> pool.share() > 0 && !Tolerance.fits(pool.age() + mission, limit))
                        .isPresent();
    }

    private boolean canBeDone(Action action) {
        return part(action).map(Part::stock).orElse(1) > 0
                && crew.stream()
                        .anyMatch(entry ->
                                entry.canDo(action) && entry.absentMembers().size() < entry.count());
    }

    private Optional<Part> part(Action action) {
        return Optional.ofNullable(action.part()).map(parts::get);
    }
}
