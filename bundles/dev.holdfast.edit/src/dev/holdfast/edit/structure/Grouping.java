package dev.holdfast.edit.structure;

import dev.holdfast.analysis.InputException;
import dev.holdfast.edit.Creation;
import dev.holdfast.edit.structure.Placement.Side;
import dev.holdfast.model.Block;
import dev.holdfast.model.BlockDiagram;
import dev.holdfast.model.Copies;
import dev.holdfast.model.Group;
import dev.holdfast.model.HoldfastFactory;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.KOutOfN;
import dev.holdfast.model.Standby;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Wraps blocks in groups and subdiagrams, and duplicates them. */
public final class Grouping {
    private final Creation creation;
    private final Nesting nesting;

    /** Edits the model of the creation. */
    public Grouping(Creation creation) {
        this.creation = creation;
        nesting = new Nesting(creation);
    }

    /** Makes a group of that kind out of members of one group. One block alone gets like copies to make it redundant, or in standby a spare with data of its own. */
    public Group wrap(List<Block> blocks, EClass kind) {
        List<Block> members = siblings(blocks);
        EObject parent = members.get(0).eContainer();
        boolean redundant = kind != HoldfastPackage.Literals.SERIES;
        boolean alone = members.size() == 1;
        List<Block> ready = members.stream()
                .map(member -> alone || !redundant ? member : nesting.readyFor(member, true))
                .toList();
        Group group = nesting.enclose(ready.get(0), kind);
        group.getMembers().addAll(ready.subList(1, ready.size()));
        if (alone && redundant && !(ready.get(0) instanceof Copies)) {
            if (group instanceof Standby) {
                addClones(ready.get(0), 2);
            } else {
                multiply(ready.get(0), group instanceof KOutOfN ? 3 : 2);
            }
        }
        if (!alone) {
            nesting.tidy((Group) parent);
        }
        return group;
    }

    /** The outermost of the blocks, in the order of their group. */
    private static List<Block> siblings(List<Block> blocks) {
        List<EObject> outermost = EcoreUtil.filterDescendants(blocks);
        if (outermost.size() == 1) {
            return List.of((Block) outermost.get(0));
        }
        Set<EObject> members = outermost.stream()
                .map(block -> block.eContainer() instanceof Copies copies ? copies : block)
                .collect(Collectors.toSet());
        if (members.iterator().next().eContainer() instanceof Group group
                && group.getMembers().containsAll(members)) {
            return group.getMembers().stream().filter(members::contains).toList();
        }
        throw new InputException("Select blocks of one and the same group.");
    }

    /** Moves members of one group into a new diagram, and leaves a block that stands for it. */
    public Block extract(List<Block> blocks) {
        List<Block> members = siblings(blocks);
        EObject parent = members.get(0).eContainer();
        Block content = members.get(0);
        if (members.size() > 1 || content instanceof Copies && parent instanceof Group) {
            if (parent instanceof KOutOfN || parent instanceof Standby) {
                throw new InputException(
                        "Several members of a k-of-n or standby group cannot become one block; select one member, or the whole group.");
            }
            Group group = nesting.enclose(content, parent.eClass());
            group.getMembers().addAll(members.subList(1, members.size()));
            nesting.tidy((Group) parent);
            content = group;
        }
        BlockDiagram diagram = creation.named(HoldfastFactory.eINSTANCE.createBlockDiagram(), "Subsystem");
        creation.model().getDiagrams().add(diagram);
        Block reference = creation.blockFor(diagram);
        nesting.replace(content, reference);
        diagram.setRoot(content);
        return reference;
    }

    /** The same members in a group of another kind. A voter stays, in series, and k stays where both kinds have one. */
    public Group changeKind(Group group, EClass kind) {
        if (group instanceof KOutOfN voted) {
            releaseVoter(voted);
        }
        Group changed = creation.group(kind);
        if (group instanceof KOutOfN voted && voted.getK() != null && changed instanceof Standby standby) {
            standby.setK(voted.getK());
        } else if (group instanceof Standby standby && changed instanceof KOutOfN voted) {
            voted.setK(standby.getK());
        }
        changed.setName(group.getName());
        changed.setDescription(group.getDescription());
        nesting.replace(group, changed);
        changed.getMembers().addAll(List.copyOf(group.getMembers()));
        return changed;
    }

    /** Turns the group's voter, if it has one, into a block in series with it. */
    void releaseVoter(KOutOfN group) {
        if (group.getVoter() != null) {
            new BlockEdits(creation).insert(creation.blockFor(group.getVoter()), Placement.of(group, Side.AFTER));
            group.setVoter(null);
        }
    }

    /** Gives the block one more like spare: in its redundant group if it is in one, else in parallel. */
    public void duplicate(Block block) {
        Block member = block.eContainer() instanceof Copies copies && Nesting.isRedundant(copies.eContainer())
                ? copies
                : block;
        if (member instanceof Copies copies && Nesting.isRedundant(copies.eContainer())) {
            copies.setCount(Objects.requireNonNullElse(copies.getCount(), 1) + 1);
            return;
        }
        Block unit = nesting.readyFor(member, true);
        if (!Nesting.isRedundant(unit.eContainer())) {
            nesting.enclose(unit, HoldfastPackage.Literals.PARALLEL);
        }
        multiply(unit, 2);
    }

    /** Copies share their data, but a component that is also used elsewhere cannot be copied that way, and is cloned. */
    private void multiply(Block member, int count) {
        if (Usage.isSelfContained(member)) {
            Copies copies = creation.copies(count);
            nesting.replace(member, copies);
            copies.setUnit(member);
        } else {
            addClones(member, count);
        }
    }

    private void addClones(Block member, int count) {
        String clip = Clip.of(List.of(Spot.of(member)));
        for (int added = 1; added < count; added++) {
            Paste.asSpare(creation, clip).at(Placement.of(member, Side.BELOW));
        }
    }
}
