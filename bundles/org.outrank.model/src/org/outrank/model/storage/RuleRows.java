package org.outrank.model.storage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.outrank.base.Texts;
import org.outrank.model.MachineRuleEntry;
import org.outrank.model.OutrankPackage.Literals;
import org.outrank.model.Setting;

/** Joins the rows that both sides of a merge have added for the same task or machine. */
final class RuleRows {
    /** The second says what the first means. */
    static final List<EStructuralFeature> REGULAR_HOURS =
            List.of(Literals.MACHINE_RULE_ENTRY__REGULAR_UNTIL, Literals.MACHINE_RULE_ENTRY__REGULAR_DAILY);

    private RuleRows() {}

    /** The kept row takes the fields that only the other has. Returns a sentence for each that both have, and differs. */
    static List<String> join(EObject kept, EObject other) {
        List<String> clashes = new ArrayList<>();
        boolean hasRegularHours = kept instanceof MachineRuleEntry rule && rule.isSetRegularUntil();
        for (EAttribute field : kept.eClass().getEAllAttributes()) {
            if (!other.eIsSet(field)) {
                continue;
            }
            if (!kept.eIsSet(field) && !(hasRegularHours && REGULAR_HOURS.contains(field))) {
                kept.eSet(field, other.eGet(field));
            } else if (!kept.eGet(field).equals(other.eGet(field))) {
                clashes.add(MergeRepair.clash(kept, other, field));
            }
        }
        if (kept instanceof MachineRuleEntry own && other instanceof MachineRuleEntry theirs) {
            for (Setting cap : theirs.getCaps()) {
                Optional<Setting> twin = own.getCaps().stream()
                        .filter(each -> each.getKey().equals(cap.getKey()))
                        .findFirst();
                if (twin.isEmpty()) {
                    own.getCaps().add(EcoreUtil.copy(cap));
                } else if (twin.get().getValue() != cap.getValue()) {
                    clashes.add(MergeRepair.describe(own) + " keeps its cap on " + cap.getKey() + "; the file had: "
                            + Texts.number(cap.getValue()) + ".");
                }
            }
        }
        return clashes;
    }
}
