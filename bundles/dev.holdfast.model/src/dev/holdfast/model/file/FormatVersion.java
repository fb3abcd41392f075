package dev.holdfast.model.file;

import dev.holdfast.model.CommonCauseGroup;
import dev.holdfast.model.CommonCauseSplit;
import dev.holdfast.model.Distribution;
import dev.holdfast.model.Model;
import dev.holdfast.model.Standby;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.model.meaning.ItemCounts;
import dev.holdfast.model.meaning.LawKind;
import java.util.List;
import org.eclipse.emf.ecore.EObject;

/** Finds the lowest format version that holds a model, so that an older release can open whatever it would understand. */
final class FormatVersion {
    private FormatVersion() {}

    static int of(Model model) {
        return Elements.within(model).stream()
                                .anyMatch(object -> isOfVersion2(object)
                                        && Libraries.lenderOf(object).isEmpty())
                        || countsCopies(model)
                ? 2
                : 1;
    }

    private static boolean isOfVersion2(EObject object) {
        return object instanceof Standby standby && (standby.getK() != 1 || standby.isSwitchBack())
                || object instanceof CommonCauseGroup group
                        && (group.getRepair() != null || group.getSplit() != CommonCauseSplit.HAZARD)
                || object instanceof Distribution law
                        && law.getLocation() != null
                        && law.getLaw() != null
                        && LawKind.WEIBULL.isNamedBy(law.getLaw());
    }

    /** Whether a common-cause group has enough items only with its members' copies. */
    private static boolean countsCopies(Model model) {
        List<CommonCauseGroup> lacking = model.getCommonCauseGroups().stream()
                .filter(group -> ItemCounts.statedBy(group) > group.getMembers().size())
                .toList();
        return !lacking.isEmpty()
                && model.getDiagrams().stream()
                        .map(ItemCounts::new)
                        .anyMatch(items -> lacking.stream()
                                .anyMatch(group ->
                                        items.of(group) > group.getMembers().size()));
    }
}
