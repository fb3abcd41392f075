package dev.holdfast.drawing.layout;

import dev.holdfast.drawing.paint.NameRoom;
import dev.holdfast.drawing.scene.Glyph;
import dev.holdfast.drawing.scene.Glyph.Role;
import dev.holdfast.drawing.scene.Scene;
import dev.holdfast.edit.structure.Spot;
import dev.holdfast.model.Block;
import dev.holdfast.model.Copies;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.Group;
import dev.holdfast.model.KOutOfN;
import dev.holdfast.model.Network;
import dev.holdfast.model.Series;
import dev.holdfast.model.Standby;
import dev.holdfast.model.meaning.Dependencies;
import dev.holdfast.model.meaning.ElementKind;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.model.meaning.Names;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;

/** Lays a block diagram out from its nesting, in the manner of IEC 61078. */
final class BlockLayout {
    private static final int BOX_WIDTH = 112;
    private static final int BOX_HEIGHT = 60;
    private static final int MOST_DRAWN_COPIES = 5;
    private static final int MOST_EXTRA_BLOCKS = 300;

    private final Scene scene;
    private final Wiring wiring;
    private final GraphLayout graphs;
    private int extraBlocks;

    BlockLayout(Scene scene, GraphLayout graphs) {
        this.scene = scene;
        this.graphs = graphs;
        wiring = new Wiring(scene);
    }

    /** The size of the block as a node of a network. */
    static Dimension sizeOf(Block block) {
        Piece piece = new BlockLayout(
                        new Scene(Elements.enclosing(block, Diagram.class).orElseThrow()), new GraphLayout())
                .piece(block, "", 1);
        return new Dimension(piece.width(), piece.height());
    }

    void place(Block root, int x, int y) {
        wiring.pad(piece(root, "", 1), 20, 8, 40).placing().at(x, y);
    }

    private Piece piece(Block block, String copy, int layer) {
        Glyph.Key key = new Glyph.Key(Spot.of(block), copy);
        if (block.eContents().isEmpty() && !block.eClass().getEAllContainments().isEmpty()) {
            return leaf(key, Role.VACANCY, BOX_WIDTH, BOX_HEIGHT, layer);
        }
        return switch (ElementKind.of(block)) {
            case JUNCTION -> leaf(key, Role.DOT, 14, 14, layer);
            case PART, SUBDIAGRAM -> box(key, layer);
            case COPIES -> framed(key, piece(((Copies) block).getUnit(), copy, layer + 1), layer);
            case NETWORK ->
                framed(
                        key,
                        new NetworkLayout(scene, graphs)
                                .piece((Network) block, copy, node -> piece(node, copy, layer + 1)),
                        layer);
            case SERIES -> {
                Piece row = wiring.series(((Series) block)
                        .getMembers().stream()
                                .map(member -> piece(member, copy, layer + 1))
                                .toList());
                // In a network it needs an outline, on which links can end.
                yield block.getName() == null && !(block.eContainer() instanceof Network)
                        ? glyph(key, Role.BARE, row, layer)
                        : framed(key, row, layer);
            }
            case PARALLEL, K_OUT_OF_N, STANDBY -> framed(key, redundant((Group) block, copy, layer + 1), layer);
            case PARAMETER,
                    COMPONENT,
                    COMMON_CAUSE_GROUP,
                    STUDY,
                    BLOCK_DIAGRAM,
                    FAULT_TREE,
                    STATE_GRAPH,
                    LINK,
                    GATE,
                    BASIC_EVENT,
                    UNDEVELOPED_EVENT,
                    HOUSE_EVENT,
                    TRANSFER,
                    EVENT_COPIES,
                    STATE,
                    TRANSITION,
                    NOTE -> throw ElementKind.misplaced(block);
        };
    }

    private Piece redundant(Group group, String copy, int layer) {
        List<Piece> branches = new ArrayList<>();
        long unplaced = group instanceof Standby standby ? Math.max(1, standby.getK()) : Long.MAX_VALUE;
        int running = 0;
        for (Block member : group.getMembers()) {
            if (member instanceof Copies copies && drawsEach(copies)) {
                for (int i = 0; i < copies.getCount(); i++) {
                    running += unplaced-- > 0 ? 1 : 0;
                    String which = i == 0 ? copy : copy + "/" + layer + ":" + i;
                    branches.add(glyph(
                            new Glyph.Key(Spot.of(copies), which),
                            Role.BARE,
                            piece(copies.getUnit(), which, layer + 1),
                            layer));
                }
            } else {
                running += unplaced > 0 ? 1 : 0;
                unplaced -= Math.max(0, Dependencies.count(List.of(member)));
                branches.add(piece(member, copy, layer));
            }
        }
        List<Piece> chain = new ArrayList<>(List.of(wiring.parallel(branches, running)));
        if (group instanceof KOutOfN voted) {
            chain.add(leaf(new Glyph.Key(Spot.of(group), copy + "/vote"), Role.VOTE, 44, 44, layer));
            if (voted.getVoter() != null) {
                chain.add(box(new Glyph.Key(new Spot(voted.getVoter(), voted), copy), layer));
            }
        }
        return wiring.series(chain);
    }

    /** A few redundant copies are each drawn; many are one block with their number. */
    private boolean drawsEach(Copies copies) {
        if (copies.getCount() == null
                || copies.getCount() < 1
                || copies.getCount() > MOST_DRAWN_COPIES
                || copies.getUnit() == null) {
            return false;
        }
        int extra = (copies.getCount() - 1) * Elements.within(copies.getUnit()).size();
        boolean fits = extraBlocks + extra <= MOST_EXTRA_BLOCKS || extra < MOST_DRAWN_COPIES;
        extraBlocks += fits ? extra : 0;
        return fits;
    }

    private Piece box(Glyph.Key key, int layer) {
        String name = Names.of(key.spot().element());
        int width = NameRoom.width(name, BOX_WIDTH);
        return leaf(key, Role.BOX, width, BOX_HEIGHT + NameRoom.extraHeight(name, width), layer);
    }

    private Piece leaf(Glyph.Key key, Role role, int width, int height, int layer) {
        return glyph(key, role, new Piece(width, height, height / 2, height / 2, (x, y) -> {}), layer);
    }

    private Piece framed(Glyph.Key key, Piece content, int layer) {
        Element group = key.spot().element();
        int sides = Math.max(group instanceof Copies ? 18 : 16, (NameRoom.frameWidth(group) - content.width() + 1) / 2);
        return glyph(
                key,
                Role.FRAME,
                wiring.pad(content, sides, NameRoom.heading(group, content.width() + 2 * sides), 16),
                layer);
    }

    private Piece glyph(Glyph.Key key, Role role, Piece content, int layer) {
        return new Piece(content.width(), content.height(), content.entry(), content.exit(), (x, y) -> {
            scene.add(new Glyph(
                    key,
                    role,
                    new Rectangle(x, y, content.width(), content.height()),
                    y + content.entry(),
                    y + content.exit(),
                    layer));
            content.placing().at(x, y);
        });
    }
}
