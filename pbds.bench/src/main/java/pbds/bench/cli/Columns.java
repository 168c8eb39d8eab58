package pbds.bench.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** Rows of text, printed in columns as wide as their contents. */
final class Columns {
    private final String alignment;
    private final List<List<String>> rows = new ArrayList<>();

    /** Takes one letter for each column: {@code l} to align it left, or {@code r}. */
    Columns(String alignment) {
        this.alignment = alignment;
    }

    /** Adds a row. If it is short of cells, its last one runs on over the other columns. */
    Columns row(String... cells) {
        rows.add(List.of(cells));
        return this;
    }

    private boolean runsOn(List<String> row, int column) {
        return column == row.size() - 1 && row.size() < alignment.length();
    }

    void print(PrintWriter out) {
        int[] widths = new int[alignment.length()];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size() && !runsOn(row, column); column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                String cell = row.get(column);
                String padding = runsOn(row, column) ? "" : " ".repeat(widths[column] - cell.length());
                line.append(alignment.charAt(column) == 'r' ? padding + cell : cell + padding)
                        .append("  ");
            }
            out.println(line.toString().stripTrailing());
        }
    }
}
