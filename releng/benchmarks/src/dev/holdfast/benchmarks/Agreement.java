package dev.holdfast.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** Checks Holdfast against a table of trees with known answers: files, top event, probability and cut sets, separated by tabs. */
public final class Agreement {
    private Agreement() {}

    private record Row(List<String> files, String top, double probability, double cutSets) {
        static Row of(Path folder, String line) {
            String[] cells = line.split("\t", -1);
            return new Row(
                    Stream.of(cells[0].split(" "))
                            .map(file -> folder.resolve(file).toString())
                            .toList(),
                    cells[1],
                    number(cells[2]),
                    number(cells[3]));
        }

        private static double number(String cell) {
            return cell.isBlank() ? Double.NaN : Double.parseDouble(cell);
        }

        boolean isMetBy(Answer answer) {
            return answer.hasProbability(probability) && (Double.isNaN(cutSets) || answer.cutSets() == cutSets);
        }
    }

    /** Takes the table, and "quick" to check only the rows with a count of cut sets, and not to have SCRAM read their exports. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path table = Path.of(arguments[0]).toAbsolutePath();
        boolean quick = List.of(arguments).contains("quick");
        List<Row> rows = Files.readAllLines(table).stream()
                .skip(1)
                .map(line -> Row.of(table.getParent(), line))
                .filter(row -> !Double.isNaN(quick ? row.cutSets : row.probability))
                .toList();
        Iterator<Answer> singles = Answer.ofHoldfast(
                        "cut-sets",
                        Stream.concat(
                                        Stream.of("--each"),
                                        rows.stream()
                                                .filter(row -> row.files.size() == 1)
                                                .map(row -> row.files.get(0)))
                                .toList())
                .iterator();
        int wrong = 0;
        for (Row row : rows) {
            Answer ours = row.files.size() == 1
                    ? singles.next()
                    : Answer.ofHoldfast("cut-sets", row.files).get(0);
            Answer exported = quick ? ours : exported(row);
            if (!row.isMetBy(ours) || !exported.hasProbability(row.probability)) {
                System.out.println(
                        row + ": Holdfast has " + ours + (quick ? "" : ", and SCRAM from its export " + exported));
                wrong++;
            }
        }
        System.out.println(rows.size() - wrong + " of " + rows.size() + " trees agree");
        System.exit(wrong == 0 && !rows.isEmpty() ? 0 : 1);
    }

    private static Answer exported(Row row) throws IOException, InterruptedException {
        Path export = Path.of(".build/benchmarks/export.xml");
        Files.deleteIfExists(export);
        Timing.of(Stream.of(List.of("./holdfast", "convert"), row.files, List.of(export.toString()))
                .flatMap(List::stream)
                .toList());
        return Answer.ofScram(
                600, row.top, List.of("--probability", "true", "--ccf", "true", "-l", "1", export.toString()));
    }
}
