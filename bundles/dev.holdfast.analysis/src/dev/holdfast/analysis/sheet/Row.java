package dev.holdfast.analysis.sheet;

import java.util.List;

/**
 * One row of a table, its cells trimmed.
 *
 * @param line where it starts in the file
 */
public record Row(int line, List<String> cells) {
    public String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    public long filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
}
