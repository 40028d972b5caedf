package dev.intermission.format;

import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Service;
import dev.intermission.model.ServiceRecord;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rules of a type's services, and of what an asset says of its meters, its services and its predictions. */
public final class ServiceRules {
    private static final int MOST_SERVICES = 200;

    private ServiceRules() {}

    static void check(AssetType type, String path, Set<String> parts, Set<String> bays, Faults faults) {
        if (type.services().size() > MOST_SERVICES) {
            faults.add(path + ".services", "there are " + type.services().size() + "; the limit is " + MOST_SERVICES);
            return;
        }
        Set<String> ids = ProblemRules.unique(type.services(), Service::id, path + ".services", faults)
                .keySet();
        for (int i = 0; i < type.services().size(); i++) {
            Service service = type.services().get(i);
            String at = path + ".services[" + i + "]";
            if (type.component(service.id()).isPresent() || type.blocks().containsKey(service.id())) {
                faults.add(
                        at + ".id",
                        Names.quote(service.id()) + " is also the id of a component or a block; rename one");
            }
            WorkshopRules.check(service.action(), at, bays, faults);
            if (service.part() != null && !parts.contains(service.part())) {
                faults.add(at + ".part", Names.unknown("part", service.part(), parts));
            }
            for (int k = 0; k < service.includes().size(); k++) {
                String other = service.includes().get(k);
                if (!ids.contains(other)) {
                    faults.add(at + ".includes[" + k + "]", Names.unknown("service", other, ids));
                } else if (type.servicesDoneBy(other).contains(service.id())) {
                    faults.add(
                            at + ".includes[" + k + "]",
                            "the service " + Names.quote(service.id()) + " includes itself");
                }
            }
        }
    }

    static void check(Asset asset, AssetType type, String path, Faults faults) {
        ProblemRules.unique(asset.services(), ServiceRecord::id, path + ".services", faults);
        List<String> ids = type.services().stream().map(Service::id).toList();
        misspeltMeter(type, asset.otherMeters().keySet()).ifPresent(why -> faults.add(path + ".otherMeters", why));
        for (int i = 0; i < asset.services().size(); i++) {
            ServiceRecord done = asset.services().get(i);
            if (!ids.contains(done.id())) {
                faults.add(path + ".services[" + i + "].id", Names.unknown("service", done.id(), ids));
            }
            String at = path + ".services[" + i + "].doneAtMeter";
            checkNotAhead(done.doneAtMeter(), asset, at, faults);
            misspeltMeter(type, done.doneAtMeters().keySet()).ifPresent(why -> faults.add(at + "s", why));
        }
        for (int i = 0; i < asset.components().size(); i++) {
            ComponentState state = asset.components().get(i);
            String at = path + ".components[" + i + "]";
            checkNotAhead(state.fittedAtMeter(), asset, at + ".fittedAtMeter", faults);
            if (state.remainingLife() != null) {
                objectionToPrediction(type, state.id()).ifPresent(why -> faults.add(at + ".remainingLife", why));
            }
        }
    }

    private static void checkNotAhead(@Nullable Double reading, Asset asset, String path, Faults faults) {
        Double meter = asset.meter();
        if (reading != null && meter != null && reading > meter) {
            faults.add(
                    path,
                    Names.plain(reading) + " is more than the meter that the asset is registered with, "
                            + Names.plain(meter));
        }
    }

    /** A meter that no service goes by is harmless, unless it is a slip for one that a service does. */
    public static Optional<String> misspeltMeter(AssetType type, Collection<String> names) {
        Set<String> used = type.services().stream()
                .flatMap(service -> service.everyMeter().keySet().stream())
                .collect(Collectors.toCollection(TreeSet::new));
        Set<String> missing =
                used.stream().filter(name -> !names.contains(name)).collect(Collectors.toCollection(TreeSet::new));
        return names.stream()
                .filter(name ->
                        !used.contains(name) && !Names.suggestion(name, missing).isEmpty())
                .findFirst()
                .map(name -> "no service goes by the meter " + Names.quote(name) + Names.suggestion(name, missing));
    }

    /** Why a component can have no predicted remaining life, if it cannot. */
    public static Optional<String> objectionToPrediction(AssetType type, String component) {
        if (type.component(component)
                .filter(found -> found.propagatedLifetime() != null)
                .isPresent()) {
            return Optional.of(Names.quote(component)
                    + " has a propagatedLifetime, and a prediction does not say which kind of failure comes");
        }
        return type.dependencies().stream()
                .filter(dependency -> dependency.trigger().equals(component)
                        || dependency.dependents().contains(component))
                .findFirst()
                .map(unused -> Names.quote(component)
                        + " is in a dependency, where a prediction cannot stand in for its lifetime");
    }
}
