package dev.intermission.planning.schedule;

import dev.intermission.model.Member;
import dev.intermission.model.Replan.Booking;
import dev.intermission.planning.common.Effort;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Menu;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Team;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.instance.Workforce;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a replanned break can keep of its earlier plan. */
public final class Continuity {
    private Continuity() {}

    /** The earlier plan's work with the teams that it had, if that is still possible. It wins every tie. */
    public static Optional<Rostered> earlierPlan(Instance instance, Effort effort) {
        if (!instance.started.hasPrevious()) {
            return Optional.empty();
        }
        Workforce workforce = instance.workforce;
        Pattern[] patterns = instance.units.stream().map(Unit::previous).toArray(Pattern[]::new);
        int[][] staffing = new int[workforce.kinds()][workforce.teams()];
        for (Unit unit : instance.units) {
            for (int pick : patterns[unit.index].picks) {
                int kind = unit.menu.job(pick).lead();
                int team = earlierTeam(instance, unit, pick);
                boolean able = team != Team.NOBODY && workforce.hours(kind, team) != Workforce.CANNOT;
                staffing[kind][able ? team : workforce.able(kind).findFirst().orElseThrow()]++;
            }
        }
        int[] everyone = IntStream.range(0, workforce.teams())
                .map(team -> workforce.team(team).size())
                .toArray();
        return new Roster(instance, new Selection(patterns, staffing), everyone, instance.longestExtension, effort)
                .solution();
    }

    /** The booking that the earlier plan had for this very pick. */
    public static Optional<Booking> earlierBooking(Instance instance, Unit unit, int pick) {
        if (unit.menu.previous(Menu.componentOf(pick)) != Menu.optionOf(pick)) {
            return Optional.empty();
        }
        return Optional.ofNullable(instance.started.previousOn(unit.menu.asset).get(unit.menu.componentId(pick)));
    }

    static int earlierTeam(Instance instance, Unit unit, int pick) {
        return earlierBooking(instance, unit, pick)
                .map(task -> instance.workforce.teamOf(new Member(task.crew(), task.member()), task.start()))
                .orElse(Team.NOBODY);
    }
}
