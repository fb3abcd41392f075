package dev.holdfast.edit.structure;

import dev.holdfast.analysis.InputException;
import dev.holdfast.edit.Creation;
import dev.holdfast.model.Block;
import dev.holdfast.model.Copies;
import dev.holdfast.model.Group;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.Link;
import dev.holdfast.model.Network;
import dev.holdfast.model.Parallel;
import dev.holdfast.model.Series;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/**
 * Puts blocks into each other's places. Copies are members of whatever group holds them, so moving them between a
 * series and a redundant group would change what they mean; here they get a group of their own instead.
 *
 * <p>A new container always joins the model before an existing block moves into it. EMF records changes only to
 * objects that are in the model, and redo needs that record.
 */
record Nesting(Creation creation) {
    static boolean isRedundant(@Nullable EObject container) {
        return container instanceof Group && !(container instanceof Series);
    }

    /** The new block takes the old one's place, links and pin. */
    void replace(Block old, Block replacement) {
        if (old.eContainer() instanceof Network network) {
            creation.ids().ensure(replacement);
            for (Link link : network.getLinks()) {
                link.setFrom(link.getFrom() == old ? replacement : link.getFrom());
                link.setTo(link.getTo() == old ? replacement : link.getTo());
            }
            network.setInput(network.getInput() == old ? replacement : network.getInput());
            network.setOutput(network.getOutput() == old ? replacement : network.getOutput());
        }
        replacement.setX(old.getX());
        replacement.setY(old.getY());
        GraphEdits.unpin(old);
        EcoreUtil.remove(replacement);
        EcoreUtil.replace(old, replacement);
    }

    /** A new group in the block's place, with the block as its member. */
    Group enclose(Block block, EClass kind) {
        Group group = creation.group(kind);
        replace(block, group);
        group.getMembers().add(block);
        return group;
    }

    /** The block, or a group around it, that would mean the same in a redundant group, or outside one. */
    Block readyFor(Block block, boolean redundant) {
        if (!(block instanceof Copies) || isRedundant(block.eContainer()) == redundant) {
            return block;
        }
        return enclose(block, redundant ? HoldfastPackage.Literals.SERIES : HoldfastPackage.Literals.PARALLEL);
    }

    /** Takes the block out, with its links, and with each group that this leaves empty or pointless. */
    void remove(Block block) {
        EObject container = block.eContainer();
        if (container instanceof Network network) {
            if (block == network.getInput() || block == network.getOutput()) {
                throw new InputException(
                        "A network needs its input and its output. Delete the whole network, or choose other ends in its properties.");
            }
            network.getLinks()
                    .removeAll(network.getLinks().stream()
                            .filter(link -> link.getFrom() == block || link.getTo() == block)
                            .toList());
        }
        EcoreUtil.remove(block);
        if (container instanceof Copies copies) {
            remove(copies);
        } else if (container instanceof Group group) {
            tidy(group);
        }
    }

    /** Drops a group that is empty, or that is unnamed and only passes on one member. */
    void tidy(Group group) {
        boolean plain = (group instanceof Series || group instanceof Parallel)
                && group.getName() == null
                && group.getDescription() == null;
        if (group.getMembers().isEmpty()) {
            remove(group);
        } else if (plain && group.getMembers().size() == 1) {
            Block only = group.getMembers().get(0);
            if (!(only instanceof Copies) || group instanceof Series && !isRedundant(group.eContainer())) {
                replace(group, only);
            }
        }
    }
}
