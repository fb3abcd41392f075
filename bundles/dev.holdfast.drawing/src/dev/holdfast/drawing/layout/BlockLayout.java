package dev.holdfast.drawing.layout;

import dev.holdfast.drawing.scene.Glyph;
import dev.holdfast.drawing.scene.Glyph.Role;
import dev.holdfast.drawing.scene.Scene;
import dev.holdfast.edit.structure.Spot;
import dev.holdfast.model.Block;
import dev.holdfast.model.Copies;
import dev.holdfast.model.Group;
import dev.holdfast.model.Junction;
import dev.holdfast.model.KOutOfN;
import dev.holdfast.model.Network;
import dev.holdfast.model.Part;
import dev.holdfast.model.Series;
import dev.holdfast.model.Standby;
import dev.holdfast.model.Subdiagram;
import dev.holdfast.model.meaning.Elements;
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

    void place(Block root, int x, int y) {
        wiring.pad(piece(root, "", 1), 20, 8, 40).placing().at(x, y);
    }

    private Piece piece(Block block, String copy, int layer) {
        Glyph.Key key = new Glyph.Key(Spot.of(block), copy);
        if (block instanceof Junction) {
            return leaf(key, Role.DOT, 14, 14, layer);
        }
        if (block.eContents().isEmpty()) {
            return leaf(
                    key,
                    block instanceof Part || block instanceof Subdiagram ? Role.BOX : Role.VACANCY,
                    BOX_WIDTH,
                    BOX_HEIGHT,
                    layer);
        }
        if (block instanceof Copies copies) {
            return framed(key, piece(copies.getUnit(), copy, layer + 1), layer);
        }
        if (block instanceof Network network) {
            return framed(
                    key,
                    new NetworkLayout(scene, graphs).piece(network, copy, node -> piece(node, copy, layer + 1)),
                    layer);
        }
        if (block instanceof Series series) {
            Piece row = wiring.series(series.getMembers().stream()
                    .map(member -> piece(member, copy, layer + 1))
                    .toList());
            return series.getName() == null ? glyph(key, Role.BARE, row, layer) : framed(key, row, layer);
        }
        return framed(key, redundant((Group) block, copy, layer + 1), layer);
    }

    private Piece redundant(Group group, String copy, int layer) {
        List<Piece> branches = new ArrayList<>();
        for (Block member : group.getMembers()) {
            if (member instanceof Copies copies && drawsEach(copies)) {
                for (int i = 0; i < copies.getCount(); i++) {
                    String which = i == 0 ? copy : copy + "/" + layer + ":" + i;
                    branches.add(glyph(
                            new Glyph.Key(Spot.of(copies), which),
                            Role.BARE,
                            piece(copies.getUnit(), which, layer + 1),
                            layer));
                }
            } else {
                branches.add(piece(member, copy, layer));
            }
        }
        List<Piece> chain = new ArrayList<>(List.of(wiring.parallel(branches, group instanceof Standby)));
        if (group instanceof KOutOfN voted) {
            chain.add(leaf(new Glyph.Key(Spot.of(group), copy + "/vote"), Role.VOTE, 44, 44, layer));
            if (voted.getVoter() != null) {
                chain.add(leaf(
                        new Glyph.Key(new Spot(voted.getVoter(), voted), copy),
                        Role.BOX,
                        BOX_WIDTH,
                        BOX_HEIGHT,
                        layer));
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

    private Piece leaf(Glyph.Key key, Role role, int width, int height, int layer) {
        return glyph(key, role, new Piece(width, height, height / 2, height / 2, (x, y) -> {}), layer);
    }

    private Piece framed(Glyph.Key key, Piece content, int layer) {
        return glyph(
                key, Role.FRAME, wiring.pad(content, key.spot().element() instanceof Copies ? 18 : 16, 32, 16), layer);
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
