package dev.intermission.format;

import java.util.ArrayList;
import java.util.List;

/** Columns of text lined up for a terminal. */
public final class TextTable {
    private final List<List<String>> rows = new ArrayList<>();
    private final boolean[] alignRight;

    /** A heading that starts with {@code >} marks a column of numbers, which is aligned to the right. */
    public TextTable(String... headings) {
        alignRight = new boolean[headings.length];
        List<String> labels = new ArrayList<>();
        for (int i = 0; i < headings.length; i++) {
            alignRight[i] = headings[i].startsWith(">");
            labels.add(headings[i].substring(alignRight[i] ? 1 : 0));
        }
        rows.add(labels);
    }

    public void row(String... cells) {
        rows.add(List.of(cells));
    }

    @Override
    public String toString() {
        int[] widths = new int[alignRight.length];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                String padding = " ".repeat(widths[i] - row.get(i).length());
                line.append("  ").append(alignRight[i] ? padding + row.get(i) : row.get(i) + padding);
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
