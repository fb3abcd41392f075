package dev.holdfast.diagram.actions;

import dev.holdfast.diagram.DiagramPane;
import dev.holdfast.drawing.scene.Glyph;
import dev.holdfast.edit.structure.BlockEdits;
import dev.holdfast.edit.structure.Grouping;
import dev.holdfast.edit.structure.Placement;
import dev.holdfast.edit.structure.Placement.Side;
import dev.holdfast.edit.structure.Spot;
import dev.holdfast.edit.structure.Stencil;
import dev.holdfast.model.Block;
import dev.holdfast.model.Copies;
import dev.holdfast.model.Group;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.Junction;
import dev.holdfast.model.KOutOfN;
import dev.holdfast.model.meaning.Elements;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;

/** What can be done to selected blocks. */
record BlockOffers(DiagramPane pane) {
    private static final HoldfastPackage META = HoldfastPackage.eINSTANCE;
    private static final List<EClass> KINDS =
            List.of(META.getSeries(), META.getParallel(), META.getKOutOfN(), META.getStandby());
    private static final List<String> KIND_NAMES = List.of("Series", "Parallel", "k out of n", "Standby");

    List<Offer> all() {
        List<Block> blocks = pane.selection().stream()
                .map(Spot::element)
                .filter(element -> element instanceof Block && !(element instanceof Junction))
                .map(Block.class::cast)
                .toList();
        List<Offer> offers = new ArrayList<>();
        if (blocks.isEmpty()) {
            return offers;
        }
        Block block = blocks.get(blocks.size() - 1);
        offers.add(new Offer(
                "",
                "Add Block in Parallel",
                SWT.SHIFT | SWT.CR,
                () -> pane.add(Stencil.BLOCK, Placement.of(block, Side.BELOW))));
        offers.add(Offer.change(
                pane,
                "",
                "Duplicate",
                SWT.MOD1 | 'D',
                creation -> EcoreUtil.filterDescendants(blocks)
                        .forEach(each -> new Grouping(creation).duplicate((Block) each))));
        for (int i = 0; i < KINDS.size(); i++) {
            EClass kind = KINDS.get(i);
            offers.add(Offer.edit(
                    pane,
                    "Wrap as",
                    KIND_NAMES.get(i),
                    SWT.MOD3 | ('1' + i),
                    creation -> List.of(new Grouping(creation).wrap(blocks, kind))));
            if (blocks.size() == 1 && block instanceof Group group && group.eClass() != kind) {
                offers.add(Offer.edit(
                        pane,
                        "Change to",
                        KIND_NAMES.get(i),
                        0,
                        creation -> List.of(new Grouping(creation).changeKind(group, kind))));
            }
        }
        offers.add(Offer.edit(
                pane,
                "Wrap as",
                "Subdiagram",
                SWT.MOD3 | '5',
                creation -> List.of(new Grouping(creation).extract(blocks))));
        if (blocks.size() == 1) {
            addForOne(block, offers);
        }
        return offers;
    }

    private void addForOne(Block block, List<Offer> offers) {
        Elements.enclosing(block, KOutOfN.class)
                .filter(group -> group.getVoter() == null)
                .ifPresent(group -> offers.add(new Offer("", "Add Voter", SWT.MOD3 | 'V', () -> {
                    if (pane.edit("Add Voter", creation -> List.of(new BlockEdits(creation).addVoter(group)))) {
                        pane.renameSoon();
                    }
                })));
        if (block.eContainer() instanceof Copies copies && copies.getCount() != null && copies.getCount() > 1) {
            offers.add(
                    Offer.change(pane, "", "Remove One Copy", 0, creation -> copies.setCount(copies.getCount() - 1)));
        }
        offers.add(Offer.change(
                pane,
                "Move",
                "Earlier",
                SWT.MOD3 | SWT.ARROW_LEFT,
                creation -> new BlockEdits(creation).shift(block, -1)));
        offers.add(Offer.change(
                pane,
                "Move",
                "Later",
                SWT.MOD3 | SWT.ARROW_RIGHT,
                creation -> new BlockEdits(creation).shift(block, 1)));
        Block parent = Stream.iterate(block.eContainer(), Block.class::isInstance, EObject::eContainer)
                .filter(outer -> !(outer instanceof Copies))
                .map(Block.class::cast)
                .findFirst()
                .orElse(null);
        if (parent != null) {
            offers.add(new Offer(
                    "", "Select Its Group", SWT.MOD3 | SWT.ARROW_UP, () -> pane.select(Glyph.Key.of(parent), false)));
        }
    }
}
