package dev.holdfast.simulation.internal.engine;

import dev.holdfast.analysis.system.Node;
import java.util.Arrays;

/**
 * A standby group in a history. One member runs, and the parts of the others do not age. A repaired member waits as a
 * spare, or goes into service if the group is down.
 */
final class Spares {
    private static final int NONE = -1;

    private final Machine machine;
    private final Draws draws;
    private final double switchReliability;
    private final int place;
    private final int[] members;
    private final int[][] parts;
    /** For each member, the part that stands for its failure while waiting. */
    private final int[] dormant;

    private final boolean[] down;
    private final boolean[] resting;
    private final boolean[] waiting;
    private int running;

    Spares(Node.Standby standby, Blueprint blueprint, Machine machine, Draws draws) {
        this.machine = machine;
        this.draws = draws;
        switchReliability = standby.switchReliability();
        place = blueprint.placeOf(standby);
        boolean warm = standby.dormantRate() > 0;
        members = standby.inputs().stream().mapToInt(blueprint::placeOf).toArray();
        parts = standby.inputs().stream()
                .map(member -> blueprint.partsBelow(warm ? member.inputs().get(0) : member))
                .toArray(int[][]::new);
        dormant = standby.inputs().stream()
                .mapToInt(member -> warm ? blueprint.placeOf(member.inputs().get(1)) : NONE)
                .toArray();
        down = new boolean[members.length];
        resting = new boolean[members.length];
        waiting = new boolean[members.length];
    }

    int place() {
        return place;
    }

    /** To match a machine in which every clock runs. */
    void reset() {
        running = 0;
        Arrays.fill(down, false);
        Arrays.fill(resting, false);
        Arrays.fill(waiting, true);
    }

    /** Follows a change among the members, and returns whether the group is down. */
    boolean update(boolean[] failed) {
        int spare = NONE;
        int repaired = NONE;
        for (int member = members.length - 1; member >= 0; member--) {
            if (!failed[members[member]]) {
                spare = member;
                repaired = down[member] ? member : repaired;
            }
            down[member] = failed[members[member]];
        }
        if (running == NONE) {
            running = repaired;
        } else if (down[running]) {
            running = switchReliability == 1 || draws.nextDouble() < switchReliability ? spare : NONE;
        }
        for (int member = 0; member < members.length; member++) {
            if (resting[member] == (member == running)) {
                resting[member] = member != running;
                for (int part : parts[member]) {
                    machine.hold(part, resting[member]);
                }
            }
            if (dormant[member] != NONE && waiting[member] != (resting[member] && !down[member])) {
                waiting[member] = !waiting[member];
                machine.hold(dormant[member], !waiting[member]);
            }
        }
        return running == NONE;
    }
}
