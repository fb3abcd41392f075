package dev.holdfast.analysis.dynamics;

import dev.holdfast.analysis.system.Node;

/** Which members of one standby group run, and how that changes when members go down or come up. */
final class StandbyState {
    private final int place;
    private final int[] inputs;
    private final Node.Standby.Policy policy;
    private final double[] switchOutcomes;
    private final NodeStates nodes;
    private final Activation activation;
    private final Driver driver;
    private final boolean[] running;
    /** As the group last saw them. */
    private final boolean[] down;

    StandbyState(SystemGraph graph, int place, NodeStates nodes, Activation activation, Driver driver) {
        this.place = place;
        this.nodes = nodes;
        this.activation = activation;
        this.driver = driver;
        inputs = graph.inputs(place);
        policy = ((Node.Standby) graph.gate(place)).policy();
        switchOutcomes = new double[] {policy.switchReliability(), 1 - policy.switchReliability()};
        running = new boolean[graph.gate(place).inputs().size()];
        down = new boolean[running.length];
    }

    int place() {
        return place;
    }

    int members() {
        return running.length;
    }

    boolean runs(int member) {
        return running[member];
    }

    void putRunning(int member, boolean runs) {
        running[member] = runs;
    }

    private boolean isWarm() {
        return inputs.length > running.length;
    }

    private boolean isDownNow(int member) {
        return nodes.isDown(inputs[member]) || isWarm() && nodes.isDown(inputs[running.length + member]);
    }

    private int emptyPlaces() {
        int empty = policy.running();
        for (boolean runs : running) {
            empty -= runs ? 1 : 0;
        }
        return empty;
    }

    boolean isDown() {
        return emptyPlaces() > 0;
    }

    /** The first members run. One that is down from the start is switched over from, like any other. */
    void reset() {
        for (int member = 0; member < running.length; member++) {
            running[member] = member < policy.running();
        }
        observe();
        nodes.disturbed().set(place);
    }

    /** Takes the members' states as they are, without reacting to them. */
    void observe() {
        for (int member = 0; member < running.length; member++) {
            down[member] = isDownNow(member);
            activation.put(place, member, running[member]);
            if (isWarm()) {
                activation.put(place, running.length + member, !running[member] && !down[member]);
            }
        }
    }

    /** Follows all that has happened to the members in one instant. */
    void react() {
        int empty = emptyPlaces();
        int vacated = 0;
        for (int member = 0; member < running.length; member++) {
            if (running[member] && isDownNow(member)) {
                running[member] = false;
                vacated++;
            } else if (empty > 0 && isRestored(member)) {
                running[member] = true;
                empty--;
            }
        }
        for (int spare = firstSpare(); vacated > 0 && spare >= 0; spare = firstSpare()) {
            vacated--;
            running[spare] = policy.switchReliability() == 1 || driver.choose(switchOutcomes) == 0;
        }
        for (int member = 0; member < running.length && policy.switchBack(); member++) {
            if (isRestored(member)) {
                switchBackTo(member);
            }
        }
        for (int member = 0; member < running.length; member++) {
            down[member] = isDownNow(member);
            activation.set(place, member, running[member]);
            if (isWarm()) {
                activation.set(place, running.length + member, !running[member] && !down[member]);
            }
        }
    }

    private boolean isRestored(int member) {
        return down[member] && !running[member] && !isDownNow(member);
    }

    private int firstSpare() {
        for (int member = 0; member < running.length; member++) {
            if (!running[member] && !isDownNow(member)) {
                return member;
            }
        }
        return -1;
    }

    private void switchBackTo(int member) {
        for (int later = running.length - 1; later > member; later--) {
            if (running[later]) {
                running[later] = false;
                running[member] = true;
                return;
            }
        }
    }
}
