package dev.holdfast.edit.document;

import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Table;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Reads the tables of a live analysis's result. */
final class LiveTables {
    private LiveTables() {}

    static Optional<Table> named(Result result, String id) {
        return result.tables().stream().filter(table -> table.id().equals(id)).findFirst();
    }

    /** Gives the action each row that is tied to elements, after their ids. */
    static void forEachRow(Table table, BiConsumer<List<String>, List<Object>> action) {
        for (int i = 0; i < table.elements().size(); i++) {
            if (!table.elements().get(i).isEmpty()) {
                action.accept(table.elements().get(i), table.rows().get(i));
            }
        }
    }
}
