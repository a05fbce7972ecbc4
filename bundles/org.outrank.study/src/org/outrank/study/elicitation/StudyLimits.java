package org.outrank.study.elicitation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.outrank.elicitation.ParameterConstraints;
import org.outrank.model.CriterionEntry;
import org.outrank.model.OutrankFactory;
import org.outrank.model.ParameterBound;
import org.outrank.model.ParameterKind;
import org.outrank.model.Study;
import org.outrank.model.WeightOrder;
import org.outrank.relations.Parameter;
import org.outrank.study.mapping.Quantities;
import org.outrank.study.mapping.Quantity;

/** The analyst's limits, between the model and the engine. */
public final class StudyLimits {
    private StudyLimits() {}

    /** The limits that concern λ, β, ε, or these criteria as these quantities. */
    public static ParameterConstraints of(Study study, List<CriterionEntry> criteria, Quantities quantities) {
        List<ParameterConstraints.Bound> bounds = new ArrayList<>();
        for (ParameterBound bound : study.getBounds()) {
            Parameter parameter = parameter(bound);
            boolean level = Parameter.LEVELS.contains(parameter);
            if (level || concerns(bound, criteria, quantities)) {
                bounds.add(new ParameterConstraints.Bound(
                        parameter,
                        level ? Parameter.NO_CRITERION : criteria.indexOf(bound.getCriterion()),
                        bound.isSetLeast() ? bound.getLeast() : Double.NEGATIVE_INFINITY,
                        bound.isSetMost() ? bound.getMost() : Double.POSITIVE_INFINITY));
            }
        }
        List<ParameterConstraints.Order> orders = study.getWeightOrders().stream()
                .filter(order -> criteria.contains(order.getHeavier()) && criteria.contains(order.getLighter()))
                .map(order -> new ParameterConstraints.Order(
                        criteria.indexOf(order.getHeavier()), criteria.indexOf(order.getLighter())))
                .toList();
        return new ParameterConstraints(
                bounds,
                orders,
                IntStream.range(0, criteria.size())
                        .filter(k -> criteria.get(k).isVetoFree())
                        .boxed()
                        .toList());
    }

    /** Replaces the limits that {@link #of} gives for the sitting. */
    public static void set(Study study, StudyInferenceInput sitting, ParameterConstraints limits) {
        List<CriterionEntry> criteria = sitting.criteria();
        study.getBounds()
                .removeIf(bound -> bound.getCriterion() == null || concerns(bound, criteria, sitting.quantities()));
        for (ParameterConstraints.Bound bound : limits.bounds()) {
            ParameterBound entry = OutrankFactory.eINSTANCE.createParameterBound();
            entry.setParameter(ParameterKind.valueOf(bound.parameter().name()));
            if (bound.criterion() != Parameter.NO_CRITERION) {
                entry.setCriterion(criteria.get(bound.criterion()));
                entry.setQuantity(sitting.quantities().get(entry.getCriterion()).text());
            }
            if (Double.isFinite(bound.least())) {
                entry.setLeast(bound.least());
            }
            if (Double.isFinite(bound.most())) {
                entry.setMost(bound.most());
            }
            study.getBounds().add(entry);
        }
        study.getWeightOrders()
                .removeIf(order -> criteria.contains(order.getHeavier()) && criteria.contains(order.getLighter()));
        for (ParameterConstraints.Order order : limits.orders()) {
            WeightOrder entry = OutrankFactory.eINSTANCE.createWeightOrder();
            entry.setHeavier(criteria.get(order.heavier()));
            entry.setLighter(criteria.get(order.lighter()));
            study.getWeightOrders().add(entry);
        }
        for (int k = 0; k < criteria.size(); k++) {
            criteria.get(k).setVetoFree(limits.vetoFree().contains(k));
        }
    }

    private static boolean concerns(ParameterBound bound, List<CriterionEntry> criteria, Quantities quantities) {
        return bound.getCriterion() != null
                && criteria.contains(bound.getCriterion())
                && quantities.get(bound.getCriterion()).fits(Quantity.parse(bound.getQuantity()));
    }

    private static Parameter parameter(ParameterBound bound) {
        return Parameter.valueOf(bound.getParameter().getName());
    }
}
