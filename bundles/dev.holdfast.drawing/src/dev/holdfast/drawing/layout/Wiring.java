package dev.holdfast.drawing.layout;

import dev.holdfast.drawing.scene.Scene;
import java.util.ArrayList;
import java.util.List;

/** Joins pieces in series and in parallel, and draws the wires between them. */
record Wiring(Scene scene) {
    private static final int GAP = 24;
    private static final int ROW_GAP = 44;
    private static final int WIDEST_ROW = 860;
    private static final int BRANCH_GAP = 22;
    private static final int STUB = 20;

    /** Left to right, and on into further rows where one would be too long. */
    Piece series(List<Piece> members) {
        List<Piece> rows = new ArrayList<>();
        int first = 0;
        int total = members.stream().mapToInt(member -> member.width() + GAP).sum();
        // A row may run a third over, rather than leave a block or two alone on the next.
        int widest = total < WIDEST_ROW * 4 / 3
                ? total
                : Math.max(
                        WIDEST_ROW,
                        members.stream().mapToInt(Piece::width).max().orElseThrow());
        int width = 0;
        for (int i = 0; i < members.size(); i++) {
            width += members.get(i).width() + GAP;
            if (i + 1 == members.size() || width + members.get(i + 1).width() > widest && members.size() > 4) {
                rows.add(row(members.subList(first, i + 1)));
                first = i + 1;
                width = 0;
            }
        }
        return rows.size() == 1 ? rows.get(0) : stack(rows);
    }

    private Piece row(List<Piece> members) {
        int[] tops = new int[members.size()];
        int level = 0;
        int highest = 0;
        int lowest = 0;
        for (int i = 0; i < tops.length; i++) {
            tops[i] = level - members.get(i).entry();
            highest = Math.min(highest, tops[i]);
            lowest = Math.max(lowest, tops[i] + members.get(i).height());
            level = tops[i] + members.get(i).exit();
        }
        int entry = -highest;
        return new Piece(
                members.stream().mapToInt(member -> member.width() + GAP).sum() - GAP,
                lowest - highest,
                entry,
                level + entry,
                (x, y) -> {
                    int left = x;
                    for (int i = 0; i < tops.length; i++) {
                        Piece member = members.get(i);
                        int top = y + entry + tops[i];
                        if (i > 0) {
                            scene.wire(left - GAP, top + member.entry(), left, top + member.entry());
                        }
                        member.placing().at(left, top);
                        left += member.width() + GAP;
                    }
                });
    }

    private Piece stack(List<Piece> rows) {
        int width = rows.stream().mapToInt(Piece::width).max().orElseThrow() + 2 * STUB;
        int height = rows.stream().mapToInt(row -> row.height() + ROW_GAP).sum() - ROW_GAP;
        Piece last = rows.get(rows.size() - 1);
        return new Piece(width, height, rows.get(0).entry(), height - last.height() + last.exit(), (x, y) -> {
            int top = y;
            scene.wire(x, y + rows.get(0).entry(), x + STUB, y + rows.get(0).entry());
            for (int i = 0; i < rows.size(); i++) {
                Piece row = rows.get(i);
                row.placing().at(x + STUB, top);
                int end = x + STUB + row.width();
                int out = top + row.exit();
                top += row.height() + ROW_GAP;
                if (i + 1 == rows.size()) {
                    scene.wire(end, out, x + width, out);
                } else {
                    int between = top - ROW_GAP / 2;
                    int in = top + rows.get(i + 1).entry();
                    scene.wire(end, out, end + 14, out, end + 14, between, x + 6, between, x + 6, in, x + STUB, in);
                }
            }
        });
    }

    /** One above the other between two buses. Those after the ones that run start with an open contact. */
    Piece parallel(List<Piece> branches, int running) {
        boolean switched = running < branches.size();
        int lead = switched ? 2 * STUB : STUB;
        int inner = branches.stream().mapToInt(Piece::width).max().orElseThrow();
        int width = lead + inner + STUB;
        int height = branches.stream()
                        .mapToInt(branch -> branch.height() + BRANCH_GAP)
                        .sum()
                - BRANCH_GAP;
        Piece first = branches.get(0);
        Piece last = branches.get(branches.size() - 1);
        int lastTop = height - last.height();
        int level = switched ? first.entry() : (first.entry() + lastTop + last.entry()) / 2;
        return new Piece(width, height, level, level, (x, y) -> {
            scene.wire(x, y + first.entry(), x, y + lastTop + last.entry());
            scene.wire(
                    x + width,
                    y + Math.min(level, first.exit()),
                    x + width,
                    y + Math.max(level, lastTop + last.exit()));
            int top = y;
            for (int i = 0; i < branches.size(); i++) {
                Piece branch = branches.get(i);
                int left = x + lead + (inner - branch.width()) / 2;
                int in = top + branch.entry();
                if (i >= running) {
                    scene.wire(x, in, x + 9, in, x + 26, in - 10);
                }
                scene.wire(i >= running ? x + 27 : x, in, left, in);
                scene.wire(left + branch.width(), top + branch.exit(), x + width, top + branch.exit());
                branch.placing().at(left, top);
                top += branch.height() + BRANCH_GAP;
            }
        });
    }

    /** The piece with room around it, and its wires drawn out to the new edges. */
    Piece pad(Piece piece, int sides, int top, int bottom) {
        int width = piece.width() + 2 * sides;
        return new Piece(width, piece.height() + top + bottom, piece.entry() + top, piece.exit() + top, (x, y) -> {
            scene.wire(x, y + top + piece.entry(), x + sides, y + top + piece.entry());
            scene.wire(x + width - sides, y + top + piece.exit(), x + width, y + top + piece.exit());
            piece.placing().at(x + sides, y + top);
        });
    }
}
