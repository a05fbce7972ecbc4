package org.outrank.study.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.outrank.base.InputException;
import org.outrank.model.CriterionEntry;
import org.outrank.model.CriterionParameters;
import org.outrank.model.Evidence;
import org.outrank.model.OutrankFactory;
import org.outrank.model.OutrankPackage.Literals;
import org.outrank.model.ParameterSet;
import org.outrank.model.Study;
import org.outrank.model.values.Numbers;
import org.outrank.relations.Criterion;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Preferences;
import org.outrank.study.Names;
import org.outrank.study.editing.Additions;
import org.outrank.study.editing.Deletion;

/** Parameter sets, between the model and the engines. */
public final class ParameterSets {
    private static final int PER_CRITERION = 4;
    private static final int LEVELS = 3;

    private ParameterSets() {}

    /** The active set, or else the newest. */
    public static Optional<ParameterSet> active(Study study) {
        return Optional.ofNullable(study.getActiveParameters())
                .or(() -> study.getParameterSets().stream().reduce((older, newer) -> newer));
    }

    /** The criteria in the order of {@link #preferences}. */
    public static List<CriterionEntry> criteria(ParameterSet set) {
        return set.getCriteria().stream().map(CriterionParameters::getCriterion).toList();
    }

    /** Throws an {@link InputException} if the set is not valid. */
    public static Preferences preferences(ParameterSet set) {
        try {
            return new Preferences(
                    set.getCriteria().stream().map(ParameterSets::preference).toList(),
                    set.getLambda(),
                    set.getBeta(),
                    set.getEpsilon());
        } catch (InputException e) {
            throw e.at("Parameter set \"" + set.getName() + "\"");
        }
    }

    public static CriterionPreference preference(CriterionParameters entry) {
        return new CriterionPreference(
                Criteria.of(entry.getCriterion()),
                entry.getWeight(),
                entry.getIndifference(),
                entry.isSetPreVeto() ? entry.getPreVeto() : CriterionPreference.NO_VETO,
                entry.isSetVeto() ? entry.getVeto() : CriterionPreference.NO_VETO);
    }

    /** Adds the preferences as a named set and makes it the active one. Criteria that the study lacks are added. */
    public static ParameterSet add(Study study, String name, Preferences preferences) {
        ParameterSet set = OutrankFactory.eINSTANCE.createParameterSet();
        for (CriterionPreference preference : preferences.criteria()) {
            CriterionParameters entry = OutrankFactory.eINSTANCE.createCriterionParameters();
            entry.setCriterion(Criteria.findOrAdd(study, preference.criterion()));
            entry.setWeight(preference.weight());
            entry.setIndifference(preference.indifference());
            if (preference.hasVeto()) {
                entry.setPreVeto(preference.preVeto());
                entry.setVeto(preference.veto());
            }
            set.getCriteria().add(entry);
        }
        set.setLambda(preferences.lambda());
        set.setBeta(preferences.beta());
        set.setEpsilon(preferences.epsilon());
        study.setActiveParameters(Names.add(study.getParameterSets(), set, name));
        return set;
    }

    /** Empty if the set does not weigh the criterion. */
    public static Optional<CriterionParameters> entry(ParameterSet set, CriterionEntry criterion) {
        return set.getCriteria().stream()
                .filter(entry -> entry.getCriterion() == criterion)
                .findFirst();
    }

    /** Sets or clears a weight or threshold. Without a weight the criterion leaves the set; with a value it joins. */
    public static void setValue(ParameterSet set, CriterionEntry criterion, EAttribute field, OptionalDouble value) {
        Optional<CriterionParameters> entry = entry(set, criterion);
        if (value.isPresent()) {
            CriterionParameters typed = entry.orElseGet(() -> Additions.weighed(set, criterion));
            // The other values stay those of their quantity. If no instance has that any more, what is typed is for the
            // new one.
            Quantity given = Quantities.of(set).get(criterion);
            boolean inUse = EcoreUtil.getRootContainer(set) instanceof Study study
                    && study.getInstances().stream()
                            .map(instance -> Quantities.of(instance).get(criterion))
                            .anyMatch(own -> own.isKnown() && own.fits(given));
            typed.eSet(field, value.getAsDouble());
            typed.setQuantity(inUse ? given.text() : "");
        } else if (field == Literals.CRITERION_PARAMETERS__WEIGHT) {
            new Deletion((Study) set.eContainer(), entry.stream().toList()).apply();
        } else {
            entry.ifPresent(present -> present.eUnset(field));
        }
    }

    /** The sets that the answers left plausible; none unless it was inferred on its present criteria. */
    public static List<Preferences> ensemble(ParameterSet set) {
        Evidence evidence = set.getEvidence();
        int width = PER_CRITERION * set.getCriteria().size() + LEVELS;
        if (evidence == null
                || evidence.getEnsemble() == null
                || evidence.getEnsemble().size() != (long) width * evidence.getEnsembleSize()) {
            return List.of();
        }
        List<Criterion> criteria = Criteria.of(criteria(set));
        double[] all = evidence.getEnsemble().array();
        List<Preferences> members = new ArrayList<>();
        for (int at = 0; at < all.length; at += LEVELS) {
            List<CriterionPreference> parts = new ArrayList<>();
            for (Criterion criterion : criteria) {
                parts.add(new CriterionPreference(criterion, all[at], all[at + 1], all[at + 2], all[at + 3]));
                at += PER_CRITERION;
            }
            members.add(new Preferences(parts, all[at], all[at + 1], all[at + 2]));
        }
        return members;
    }

    public static void setEnsemble(Evidence evidence, List<Preferences> members) {
        DoubleStream.Builder all = DoubleStream.builder();
        for (Preferences member : members) {
            member.criteria()
                    .forEach(c -> all.add(c.weight())
                            .add(c.indifference())
                            .add(c.preVeto())
                            .add(c.veto()));
            all.add(member.lambda()).add(member.beta()).add(member.epsilon());
        }
        evidence.setEnsembleSize(members.size());
        evidence.setEnsemble(Numbers.of(all.build().toArray()));
    }
}
