package dev.intermission.planning;

import dev.intermission.model.Action;
import dev.intermission.model.Crew;
import dev.intermission.model.Problem;
import dev.intermission.model.Replan;
import dev.intermission.model.Tolerance;
import dev.intermission.planning.workshop.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Tries every person for every task, in every order around their started tasks. It treats no two people as alike. */
final class ExhaustiveRoster implements Staffing {
    private static final class Person {
        Crew crew;
        int member;
        final List<double[]> started = new ArrayList<>();
        final List<Double> tasks = new ArrayList<>();
        double lastEnd;
    }

    private final Problem problem;
    private final Replan replan;
    private final List<Person> people = new ArrayList<>();
    private double spent;
    private double cheapest;

    ExhaustiveRoster(Problem problem, Map<Replan.Booking, Task> started) {
        this.problem = problem;
        replan = problem.replan() == null ? Replan.NONE : problem.replan();
        for (Crew crew : problem.crew()) {
            for (int member = 1; member <= crew.count(); member++) {
                Person person = new Person();
                person.crew = crew;
                person.member = member;
                people.add(person);
            }
        }
        started.forEach((booking, task) -> {
            Person person = people.stream()
                    .filter(each -> each.crew.id().equals(booking.crew()) && each.member == booking.member())
                    .findFirst()
                    .orElseThrow();
            spent += pay(person, task.action());
            double end = booking.end() == null ? booking.start() + person.crew.hoursFor(task.action()) : booking.end();
            person.started.add(new double[] {booking.start(), end});
            person.lastEnd = Math.max(person.lastEnd, end);
        });
    }

    @Override
    public double leastCost(List<Task> tasks) {
        cheapest = Double.POSITIVE_INFINITY;
        choosePeople(tasks, 0, spent);
        return cheapest;
    }

    private static double pay(Person person, Action action) {
        return person.crew.hoursFor(action) * person.crew.hourlyRate()
                + (person.started.isEmpty() && person.tasks.isEmpty() ? person.crew.fixedCost() : 0);
    }

    private void choosePeople(List<Task> tasks, int index, double cost) {
        double total = cost + extension();
        if (total >= cheapest) {
            return;
        }
        if (index == tasks.size()) {
            cheapest = total;
            return;
        }
        Action action = tasks.get(index).action();
        for (Person person : people) {
            if (person.crew.canDo(action) && !person.crew.absentMembers().contains(person.member)) {
                double pay = pay(person, action);
                double before = person.lastEnd;
                person.tasks.add(person.crew.hoursFor(action));
                double end = soonestEnd(person, person.tasks, replan.elapsedHours());
                if (Tolerance.fits(end, person.crew.deadline(problem.window()))) {
                    person.lastEnd = Math.max(before, end);
                    choosePeople(tasks, index + 1, cost + pay);
                }
                person.tasks.remove(person.tasks.size() - 1);
                person.lastEnd = before;
            }
        }
    }

    /** Over every order of the tasks, each begun as soon as it would run into no started task. */
    private static double soonestEnd(Person person, List<Double> tasks, double from) {
        double soonest = tasks.isEmpty() ? from : Double.POSITIVE_INFINITY;
        for (int first = 0; first < (person.started.isEmpty() ? Math.min(1, tasks.size()) : tasks.size()); first++) {
            List<Double> rest = new ArrayList<>(tasks);
            double hours = rest.remove(first);
            double start = DoubleStream.concat(
                            DoubleStream.of(from), person.started.stream().mapToDouble(task -> task[1]))
                    .filter(hour -> hour >= from
                            && person.started.stream()
                                    .allMatch(task ->
                                            Tolerance.fits(hour + hours, task[0]) || Tolerance.fits(task[1], hour)))
                    .min()
                    .orElseThrow();
            soonest = Math.min(soonest, soonestEnd(person, rest, start + hours));
        }
        return soonest;
    }

    private double extension() {
        double last = 0;
        for (Person person : people) {
            last = Math.max(last, person.lastEnd);
        }
        return problem.window().extensionCost(last);
    }
}
