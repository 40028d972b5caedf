package dev.intermission.format.table;

import java.util.List;

/** One row of a file, numbered as a spreadsheet shows it. */
record Line(long number, List<Value> values) {
    Value at(int index) {
        return index >= 0 && index < values.size() ? values.get(index) : Value.BLANK;
    }

    /** What is left above and below a table that was copied from a chat or a README. */
    boolean isCodeFence() {
        return values.size() == 1 && at(0).text().startsWith("```");
    }

    boolean isBlank() {
        return values.stream().allMatch(Value::isBlank);
    }
}
