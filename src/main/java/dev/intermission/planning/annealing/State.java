package dev.intermission.planning.annealing;

import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Menu;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.instance.Workforce;
import dev.intermission.planning.master.Prices;
import dev.intermission.planning.master.Resources;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A plan during annealing, which may break its limits, and one move on trial. Its energy is the goal's loss plus the
 * terms of the {@link SoftLimits}. A move is built up by {@link #choose} and {@link #hand}, and then kept or undone.
 */
final class State {
    private static final double SHARED_WIDTH = 0.7;
    private static final double STOCK_WIDTH = 0.3;
    private static final int DRAWS_FOR_NEW_TASK = 2;
    private static final int FIRST_DRAWS = 16;
    private static final int NO_ROW = -1;

    final SoftLimits limits;
    final Shifts shifts;
    final Slot[] slots;
    private final Resources resources;
    private final SplittableRandom random;
    private final int[] chosen;
    private final int firstStockRow;

    /** By unit: the number of its asset's first task. For one that changes by block, also its log reliability and its target's row. */
    private final int[] firstTask;

    private final double[] logs;
    private final int[] targetRows;

    /** What a unit of money counts in the loss and in the budget, and about what it comes to in all. */
    private final double[] money;

    private final double moneyPrice;

    private final IntList newChoices = new IntList();
    private final IntList newTasks = new IntList();
    private final IntList freed = new IntList();
    private final double[] sumChanges;
    private int changedUnit;
    private double logChange;
    private double rise;

    State(Prices prices, Start start, List<Neighbourhood.Layout> layouts, double taskPrice, SplittableRandom random) {
        this.resources = prices.resources;
        this.random = random;
        Instance instance = resources.instance;
        slots = layouts.stream().flatMap(layout -> layout.slots().stream()).toArray(Slot[]::new);
        chosen = Arrays.stream(slots).mapToInt(Slot::start).toArray();
        money = new double[] {
            resources.sum(Resources.LOSS).cost(),
            resources.sum(Resources.BUDGET).cost()
        };
        moneyPrice = prices.measures.cost();
        sumChanges = new double[resources.sums()];
        limits = new SoftLimits(resources.sums()
                + instance.stock.length
                + layouts.size()
                + start.hired().length
                + start.spare().length);

        double[] usage = resources.baseUsage();
        Arrays.stream(start.patterns()).forEach(pattern -> resources.addPattern(usage, pattern));
        double[] most = resources.limits();
        for (int row = 0; row < resources.sums(); row++) {
            limits.add(
                    row == Resources.LOSS ? 0 : usage[row] - most[row],
                    row == Resources.LOSS ? 0 : prices.rows[row],
                    1,
                    SHARED_WIDTH);
        }
        firstStockRow = limits.size();
        for (int part = 0; part < instance.stock.length; part++) {
            limits.add(-instance.stock[part], prices.part(part), 1, STOCK_WIDTH);
        }
        firstTask = new int[layouts.size()];
        logs = new double[layouts.size()];
        targetRows = new int[layouts.size()];
        int tasks = 0;
        for (Unit unit : instance.units) {
            boolean newAsset = unit.index == 0 || !unit.menu.equals(instance.units.get(unit.index - 1).menu);
            firstTask[unit.index] = newAsset ? tasks : firstTask[unit.index - 1];
            tasks += newAsset ? unit.menu.components() : 0;
            addTarget(unit, layouts.get(unit.index), prices, taskPrice);
        }
        shifts = new Shifts(prices, start, tasks, typicalHours(start), limits);
        spend(instance.extensionRate * (start.extension() - resources.region.shortest));
    }

    private void addTarget(Unit unit, Neighbourhood.Layout layout, Prices prices, double taskPrice) {
        Pattern start = layout.start();
        double target = unit.menu.asset.minReliability();
        logs[unit.index] = Math.log(start.reliability);
        boolean held = layout.slope() > 0 && start.measures.ready() > 0 && target > 0;
        double earned = prices.measures.merit() * unit.menu.risks.perReliability() * start.reliability;
        targetRows[unit.index] = held
                ? limits.add(
                        Math.log(target) - logs[unit.index],
                        Math.max(0, layout.slope() - earned),
                        taskPrice / layout.slope(),
                        0)
                : NO_ROW;
    }

    private static double typicalHours(Start start) {
        double mean = Arrays.stream(start.patterns())
                .flatMap(pattern -> Arrays.stream(pattern.jobs))
                .mapToDouble(job -> job.action().hours())
                .average()
                .orElse(0);
        return mean > 0 ? mean : 1;
    }

    /** Takes the parts and the hours of the starting choices. Returns false where nobody hired could do one of the tasks. */
    boolean staff() {
        for (int slot = 0; slot < slots.length; slot++) {
            Slot.Alternative work = current(slot);
            Arrays.stream(work.parts()).forEach(part -> limits.use(firstStockRow + part, 1));
            for (int i = 0; i < work.picks().length; i++) {
                int shift = firstShiftFor(work.kinds()[i]);
                if (shift == Shifts.NONE) {
                    return false;
                }
                give(task(slot, work.picks()[i]), work.kinds()[i], shift);
            }
        }
        rise();
        keep();
        return true;
    }

    /** The best of a few who are hired, with their call-outs taken as paid; failing those, anyone at all. */
    private int firstShiftFor(int kind) {
        int[] skilled = shifts.skilled(kind);
        int best = Shifts.NONE;
        double least = Workforce.CANNOT;
        for (int draw = 0;
                skilled.length > 0
                        && (draw < FIRST_DRAWS || (best == Shifts.NONE && draw < FIRST_DRAWS + skilled.length));
                draw++) {
            int shift = skilled[draw < FIRST_DRAWS ? random.nextInt(skilled.length) : draw - FIRST_DRAWS];
            double hours = shifts.hours(kind, shift);
            if (hours != Workforce.CANNOT && (draw >= FIRST_DRAWS || !shifts.isSpare(shift))) {
                double price = moneyPrice * hours * shifts.rate(shift) + limits.rise(shifts.row(shift), hours);
                best = price < least ? shift : best;
                least = Math.min(least, price);
            }
        }
        return best;
    }

    Slot.Alternative current(int slot) {
        return slots[slot].alternatives()[chosen[slot]];
    }

    boolean isOverdrawn(int part) {
        return limits.isBroken(firstStockRow + part);
    }

    private int task(int slot, int pick) {
        return firstTask[slots[slot].unit().index] + Menu.componentOf(pick);
    }

    /** Tries another alternative in a slot. Returns false where it is no change, or nobody is found for one of its tasks. */
    boolean choose(int slot, int alternative) {
        if (alternative == chosen[slot]) {
            return false;
        }
        Slot.Alternative before = current(slot);
        Slot.Alternative after = slots[slot].alternatives()[alternative];
        newChoices.add(slot, alternative);
        for (int row = 0; row < sumChanges.length; row++) {
            sumChanges[row] += after.sums()[row] - before.sums()[row];
        }
        for (int part : before.parts()) {
            rise += limits.use(firstStockRow + part, -1);
        }
        for (int part : after.parts()) {
            rise += limits.use(firstStockRow + part, 1);
        }
        if (after.log() != before.log()) {
            changeReliability(slots[slot].unit(), after.log() - before.log());
        }
        for (int pick : before.picks()) {
            if (Arrays.binarySearch(after.picks(), pick) < 0) {
                release(task(slot, pick));
                newTasks.add(task(slot, pick), 0).add(Shifts.NONE);
            }
        }
        for (int i = 0; i < after.picks().length; i++) {
            if (Arrays.binarySearch(before.picks(), after.picks()[i]) < 0
                    && !place(task(slot, after.picks()[i]), after.kinds()[i])) {
                return false;
            }
        }
        return true;
    }

    private void changeReliability(Unit unit, double change) {
        double worth = resources.sum(Resources.LOSS).merit() * unit.menu.risks.perReliability();
        if (worth > 0) {
            double before = logs[unit.index] + (changedUnit == unit.index ? logChange : 0);
            sumChanges[Resources.LOSS] -= worth * Math.exp(before) * Math.expm1(change);
        }
        if (targetRows[unit.index] != NO_ROW) {
            rise += limits.use(targetRows[unit.index], -change);
        }
        logChange = change + (changedUnit == unit.index ? logChange : 0);
        changedUnit = unit.index;
    }

    /** Tries a task with another person. Returns false where they cannot do it. */
    boolean hand(int task, int shift) {
        int kind = shifts.kindOf(task);
        if (shifts.hours(kind, shift) == Workforce.CANNOT) {
            return false;
        }
        release(task);
        give(task, kind, shift);
        return true;
    }

    private void release(int task) {
        int shift = shifts.shiftOf(task);
        work(shift, -shifts.hours(shifts.kindOf(task), shift));
        freed.add(shift);
    }

    /** Gives a new task to the best of those whom this move has freed, and a few others. */
    private boolean place(int task, int kind) {
        int best = Shifts.NONE;
        double least = Workforce.CANNOT;
        for (int i = -freed.size(); i < DRAWS_FOR_NEW_TASK; i++) {
            int shift = i < 0 ? freed.get(-i - 1) : shifts.draw(kind, random);
            double hours = shift == Shifts.NONE ? Workforce.CANNOT : shifts.hours(kind, shift);
            double price = hours == Workforce.CANNOT ? hours : priceWith(shift, hours) - priceWith(shift, 0);
            if (price < least) {
                least = price;
                best = shift;
            }
        }
        if (best != Shifts.NONE) {
            give(task, kind, best);
        }
        return best != Shifts.NONE;
    }

    /** About what a person's work adds to the energy with so many hours more, less a constant. */
    double priceWith(int shift, double hours) {
        int row = shifts.row(shift);
        return moneyPrice * shifts.pay(shift, limits.excess(row), hours) + limits.energyAfter(row, hours);
    }

    private void give(int task, int kind, int shift) {
        work(shift, shifts.hours(kind, shift));
        newTasks.add(task, kind).add(shift);
    }

    private void work(int shift, double hours) {
        spend(shifts.pay(shift, limits.excess(shifts.row(shift)), hours));
        rise += limits.use(shifts.row(shift), hours);
    }

    private void spend(double amount) {
        sumChanges[Resources.LOSS] += money[Resources.LOSS] * amount;
        sumChanges[Resources.BUDGET] += money[Resources.BUDGET] * amount;
    }

    /** Ends the move on trial, and returns the rise in energy that it makes. */
    double rise() {
        for (int row = Resources.BUDGET; row < sumChanges.length; row++) {
            rise += sumChanges[row] == 0 ? 0 : limits.use(row, sumChanges[row]);
        }
        return rise + sumChanges[Resources.LOSS];
    }

    void keep() {
        limits.keep();

        for (int i = 0; i < newChoices.size(); i += 2) {
            int slot = newChoices.get(i);
            logs[slots[slot].unit().index] -= current(slot).log();
            chosen[slot] = newChoices.get(i + 1);
            logs[slots[slot].unit().index] += current(slot).log();
        }
        for (int i = 0; i < newTasks.size(); i += 3) {
            shifts.assign(newTasks.get(i), newTasks.get(i + 1), newTasks.get(i + 2));
        }
        clear();
    }

    void undo() {
        limits.undo();
        clear();
    }

    private void clear() {
        newChoices.clear();
        newTasks.clear();
        freed.clear();
        Arrays.fill(sumChanges, 0);
        logChange = 0;
        rise = 0;
    }

    /** By unit. */
    Pattern[] patterns() {
        List<Unit> units = resources.instance.units;
        List<IntStream.Builder> picks =
                units.stream().map(unit -> IntStream.builder()).toList();
        for (int slot = 0; slot < slots.length; slot++) {
            Arrays.stream(current(slot).picks()).forEach(picks.get(slots[slot].unit().index));
        }
        return units.stream()
                .map(unit -> unit.pattern(picks.get(unit.index).build().sorted().toArray()))
                .toArray(Pattern[]::new);
    }

    /** A list of ints that is filled and cleared millions of times. */
    private static final class IntList {
        private int[] items = new int[16];
        private int size;

        IntList add(int item) {
            items = size == items.length ? Arrays.copyOf(items, 2 * size) : items;
            items[size++] = item;
            return this;
        }

        IntList add(int first, int second) {
            return add(first).add(second);
        }

        int get(int index) {
            return items[index];
        }

        int size() {
            return size;
        }

        void clear() {
            size = 0;
        }
    }
}
