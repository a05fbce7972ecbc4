package org.outrank.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Study;
import org.outrank.study.mapping.Fingerprint;
import org.outrank.study.mapping.InstanceVersions;

/**
 * Readies one side of a merge, so that its new runs and schedules stay whole: where the other side has changed or
 * removed the instance that they rest on, they move to a copy of it. See {@link InstanceVersions}.
 */
final class MergeVersions {
    private final Study side;
    private final Study base;
    private final Study other;

    /** All three hold their common objects under the same ids. */
    MergeVersions(Study side, Study base, Study other) {
        this.side = side;
        this.base = base;
        this.other = other;
    }

    void shelter() {
        Map<InstanceEntry, List<EObject>> users = InstanceVersions.users(side);
        Map<InstanceEntry, InstanceEntry> revived = new HashMap<>();
        for (InstanceEntry instance : InstanceVersions.all(side)) {
            List<EObject> added = users.getOrDefault(instance, List.of()).stream()
                    .filter(user -> twin(user, base).isEmpty())
                    .toList();
            InstanceEntry original = InstanceVersions.original(instance);
            if (added.isEmpty() || !(isRemoved(original) || isRemoved(instance) || isChanged(instance))) {
                continue;
            }
            InstanceEntry home = isRemoved(original) ? revived.computeIfAbsent(original, this::revive) : original;
            InstanceEntry copy = instance == original && home != original
                    ? home
                    : InstanceVersions.add(side, EcoreUtil.copy(instance), home);
            added.forEach(user -> InstanceVersions.move(user, instance, copy));
        }
        InstanceVersions.dropUnused(side);
    }

    private InstanceEntry revive(InstanceEntry removed) {
        return Names.add(side.getInstances(), EcoreUtil.copy(removed), removed.getName() + " as solved");
    }

    private boolean isRemoved(InstanceEntry instance) {
        return twin(instance, base).isPresent() && twin(instance, other).isEmpty();
    }

    private boolean isChanged(InstanceEntry instance) {
        Optional<String> theirs = fingerprint(instance, other);
        return theirs.isPresent()
                && !theirs.equals(fingerprint(instance, base))
                && !theirs.get().equals(Fingerprint.of(instance));
    }

    private Optional<String> fingerprint(InstanceEntry instance, Study study) {
        return twin(instance, study).map(InstanceEntry.class::cast).map(Fingerprint::of);
    }

    private static Optional<EObject> twin(EObject object, Study study) {
        return Optional.ofNullable(
                study.eResource().getEObject(object.eResource().getURIFragment(object)));
    }
}
