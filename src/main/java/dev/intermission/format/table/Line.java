package dev.intermission.format.table;

import java.util.List;

/** One row of a file, numbered as a spreadsheet shows it. */
record Line(long number, List<Value> values) {
    Value at(int index) {
        return index >= 0 && index < values.size() ? values.get(index) : Value.BLANK;
    }

    boolean isBlank() {
        return values.stream().allMatch(Value::isBlank);
    }
}
