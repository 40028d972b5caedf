package dev.intermission.format;

import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.Bay;
import dev.intermission.model.Component;
import dev.intermission.model.Crew;
import dev.intermission.model.Member;
import dev.intermission.model.Replan;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The rules of a replan: what it names exists, and it says one thing of each component. */
final class ReplanRules {
    private final Map<String, Asset> assets;
    private final Function<Asset, Map<String, Component>> components;
    private final Map<String, Crew> crew;
    private final Map<String, Bay> bays;
    private final Faults faults;
    private final Set<List<String>> started = new HashSet<>();
    private final Map<List<String>, Replan.Pin> pinned = new HashMap<>();

    ReplanRules(
            Map<String, Asset> assets,
            Function<Asset, Map<String, Component>> components,
            Map<String, Crew> crew,
            Map<String, Bay> bays,
            Faults faults) {
        this.assets = assets;
        this.components = components;
        this.crew = crew;
        this.bays = bays;
        this.faults = faults;
    }

    void check(Replan replan) {
        each(replan.started(), "replan.started", this::checkStarted);
        each(replan.closedAssets(), "replan.closedAssets", this::findAsset);
        each(replan.pinned(), "replan.pinned", this::checkPin);
        each(replan.forbidden(), "replan.forbidden", this::checkForbidden);
    }

    private static <T> void each(List<T> items, String path, BiConsumer<T, String> check) {
        for (int i = 0; i < items.size(); i++) {
            check.accept(items.get(i), path + "[" + i + "]");
        }
    }

    private void checkStarted(Replan.Booking task, String path) {
        checkPerson(task.crew(), task.member(), path);
        Set<Member> team = new HashSet<>(Set.of(new Member(task.crew(), task.member())));
        each(task.helpers(), path + ".helpers", (helper, at) -> {
            checkPerson(helper.crew(), helper.member(), at);
            if (!team.add(helper)) {
                faults.add(at, Names.quote(helper.crew()) + " " + helper.member() + " is on this task already");
            }
        });
        Component component = findComponent(task.asset(), task.component(), task.action(), path);
        if (component == null) {
            return;
        }
        if (!started.add(List.of(task.asset(), task.component()))) {
            faults.add(path + ".component", Names.quote(task.component()) + " has a started task already");
        }
        Integer number = task.bayNumber();
        if (number != null) {
            component.action(task.action()).ifPresent(action -> checkBay(action, number, path + ".bayNumber"));
        }
    }

    private void checkBay(Action action, int number, String path) {
        Bay bay = bays.get(action.bay());
        if (action.bay() == null) {
            faults.add(path, "the action " + Names.quote(action.id()) + " needs no bay");
        } else if (bay != null && number > bay.count()) {
            faults.add(path, Names.quote(bay.id()) + " has no number " + number + "; its count is " + bay.count());
        }
    }

    private void checkPin(Replan.Pin pin, String path) {
        if (pin.crew() != null) {
            checkPerson(pin.crew(), pin.member(), path);
        } else if (pin.member() != null) {
            faults.add(path + ".member", "goes with crew, which is missing");
        }
        if (findComponent(pin.asset(), pin.component(), pin.action(), path) == null) {
            return;
        }
        List<String> subject = List.of(pin.asset(), pin.component());
        if (started.contains(subject)) {
            faults.add(path + ".component", Names.quote(pin.component()) + " has a started task, which stays as it is");
        } else if (pinned.putIfAbsent(subject, pin) != null) {
            faults.add(path + ".component", Names.quote(pin.component()) + " is pinned already");
        }
    }

    private void checkForbidden(Replan.Forbidden task, String path) {
        findComponent(task.asset(), task.component(), task.action(), path);
        Replan.Pin pin = pinned.get(List.of(task.asset(), task.component()));
        if (pin != null && (task.action() == null || task.action().equals(pin.action()))) {
            faults.add(path, "this work on " + Names.quote(task.component()) + " is both pinned and forbidden");
        }
    }

    private void checkPerson(String id, @Nullable Integer member, String path) {
        Crew entry = crew.get(id);
        if (entry == null) {
            faults.add(path + ".crew", Names.unknown("crew entry", id, crew.keySet()));
        } else if (member != null && member > entry.count()) {
            faults.add(path + ".member", Names.quote(id) + " has no member " + member);
        }
    }

    private @Nullable Asset findAsset(String id, String path) {
        if (!assets.containsKey(id)) {
            faults.add(path, Names.unknown("asset", id, assets.keySet()));
        }
        return assets.get(id);
    }

    private @Nullable Component findComponent(String assetId, String id, @Nullable String action, String path) {
        Asset asset = findAsset(assetId, path + ".asset");
        if (asset == null) {
            return null;
        }
        Map<String, Component> known = components.apply(asset);
        Component component = known.get(id);
        if (component == null) {
            faults.add(path + ".component", Names.unknown("component", id, known.keySet()));
        } else if (action != null) {
            ProblemRules.checkAction(component, action, path + ".action", faults);
        }
        return component;
    }
}
