package dev.holdfast.edit.structure;

import dev.holdfast.analysis.InputException;
import dev.holdfast.edit.Creation;
import dev.holdfast.edit.structure.Placement.Side;
import dev.holdfast.model.Block;
import dev.holdfast.model.BlockDiagram;
import dev.holdfast.model.Component;
import dev.holdfast.model.Copies;
import dev.holdfast.model.Element;
import dev.holdfast.model.Group;
import dev.holdfast.model.HoldfastFactory;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.Junction;
import dev.holdfast.model.KOutOfN;
import dev.holdfast.model.Link;
import dev.holdfast.model.Network;
import dev.holdfast.model.Parallel;
import dev.holdfast.model.Series;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Adds blocks to a block diagram and moves them about. */
public final class BlockEdits {
    private final Creation creation;
    private final Nesting nesting;

    /** Edits the model of the creation. */
    public BlockEdits(Creation creation) {
        this.creation = creation;
        nesting = new Nesting(creation);
    }

    /** Puts in a block that is in no diagram yet. If it is copies, they are in series. */
    public void insert(Block block, Placement placement) {
        Junction marker = mark(placement);
        nesting.replace(marker, block);
        if (block instanceof Copies && Nesting.isRedundant(block.eContainer())) {
            nesting.enclose(block, HoldfastPackage.Literals.SERIES);
        }
    }

    /** Moves the blocks, which end up side by side in their order. */
    public void move(List<Block> blocks, Placement placement) {
        if (EcoreUtil.isAncestor(new HashSet<>(blocks), placement.anchor().element())) {
            throw new InputException("A block cannot be moved into itself.");
        }
        boolean parallel = placement.side() == Side.ABOVE || placement.side() == Side.BELOW;
        // Markers hold both ends open, so that tidying one end cannot take the other away.
        Junction cursor = mark(placement);
        List<Block> vacated = new ArrayList<>(List.of(cursor));
        for (Block block : EcoreUtil.filterDescendants(blocks).stream()
                .map(Block.class::cast)
                .toList()) {
            Junction destination = mark(Placement.of(cursor, parallel ? Side.ABOVE : Side.BEFORE));
            Block moving = nesting.readyFor(block, Nesting.isRedundant(destination.eContainer()));
            Junction source = marker();
            nesting.replace(moving, source);
            nesting.replace(destination, moving);
            vacated.add(source);
        }
        vacated.forEach(nesting::remove);
    }

    /** Moves a member of a group that many places on. */
    public void shift(Block block, int places) {
        Block member = block.eContainer() instanceof Copies copies ? copies : block;
        if (member.eContainer() instanceof Group group) {
            List<Block> members = group.getMembers();
            group.getMembers()
                    .move(Math.max(0, Math.min(members.size() - 1, members.indexOf(member) + places)), member);
        }
    }

    private Junction marker() {
        return HoldfastFactory.eINSTANCE.createJunction();
    }

    /** Opens up the place, and returns a stand-in that holds it. */
    private Junction mark(Placement placement) {
        Element anchor = placement.anchor().element();
        Junction marker = marker();
        if (placement.side() != Side.INSIDE) {
            beside((Block) anchor, placement.side(), marker);
        } else if (anchor instanceof BlockDiagram diagram && diagram.getRoot() == null) {
            diagram.setRoot(marker);
        } else if (anchor instanceof BlockDiagram diagram) {
            beside(diagram.getRoot(), Side.AFTER, marker);
        } else if (anchor instanceof Group group) {
            group.getMembers().add(marker);
        } else if (anchor instanceof Copies copies) {
            copies.setUnit(marker);
        } else if (anchor instanceof Link link) {
            Network network = (Network) link.eContainer();
            network.getNodes().add(marker);
            Link onward = EcoreUtil.copy(link);
            onward.setId(null);
            onward.setFrom(marker);
            link.setTo(marker);
            network.getLinks().add(network.getLinks().indexOf(link) + 1, onward);
        } else {
            ((Network) anchor).getNodes().add(marker);
        }
        return marker;
    }

    private void beside(Block anchor, Side side, Block block) {
        boolean parallel = side == Side.ABOVE || side == Side.BELOW;
        boolean first = side == Side.BEFORE || side == Side.ABOVE;
        Block neighbour =
                parallel && anchor.eContainer() instanceof Copies copies && Nesting.isRedundant(copies.eContainer())
                        ? copies
                        : anchor;
        boolean fits =
                parallel ? Nesting.isRedundant(neighbour.eContainer()) : neighbour.eContainer() instanceof Series;
        if (!fits
                && neighbour instanceof Group group
                && group.getName() == null
                && (parallel ? group instanceof Parallel : group instanceof Series)) {
            group.getMembers().add(first ? 0 : group.getMembers().size(), block);
            return;
        }
        if (!fits) {
            neighbour = nesting.readyFor(neighbour, parallel);
            nesting.enclose(neighbour, parallel ? HoldfastPackage.Literals.PARALLEL : HoldfastPackage.Literals.SERIES);
        }
        List<Block> members = ((Group) neighbour.eContainer()).getMembers();
        members.add(members.indexOf(neighbour) + (first ? 0 : 1), block);
    }

    /** A new component, as the voter of the group. */
    public Component addVoter(KOutOfN group) {
        group.setVoter(creation.component("Voter"));
        return group.getVoter();
    }
}
