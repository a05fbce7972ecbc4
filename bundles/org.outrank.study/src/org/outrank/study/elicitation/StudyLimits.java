package org.outrank.study.elicitation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outrank.elicitation.Limits;
import org.outrank.elicitation.Parameter;
import org.outrank.model.CriterionEntry;
import org.outrank.model.OutrankFactory;
import org.outrank.model.ParameterBound;
import org.outrank.model.ParameterKind;
import org.outrank.model.Study;
import org.outrank.model.WeightOrder;

/** The analyst's limits, between the model and the engine. */
public final class StudyLimits {
    private StudyLimits() {}

    /** The limits that concern these criteria, λ, β or ε. */
    public static Limits of(Study study, List<CriterionEntry> criteria) {
        List<Limits.Bound> bounds = new ArrayList<>();
        for (ParameterBound bound : study.getBounds()) {
            Parameter parameter = parameter(bound);
            boolean level = Parameter.LEVELS.contains(parameter);
            if (level || (bound.getCriterion() != null && criteria.contains(bound.getCriterion()))) {
                bounds.add(new Limits.Bound(
                        parameter,
                        level ? Parameter.NO_CRITERION : criteria.indexOf(bound.getCriterion()),
                        bound.isSetLeast() ? bound.getLeast() : Double.NEGATIVE_INFINITY,
                        bound.isSetMost() ? bound.getMost() : Double.POSITIVE_INFINITY));
            }
        }
        List<Limits.Order> orders = study.getWeightOrders().stream()
                .filter(order -> criteria.contains(order.getHeavier()) && criteria.contains(order.getLighter()))
                .map(order ->
                        new Limits.Order(criteria.indexOf(order.getHeavier()), criteria.indexOf(order.getLighter())))
                .toList();
        return new Limits(
                bounds,
                orders,
                IntStream.range(0, criteria.size())
                        .filter(k -> criteria.get(k).isVetoFree())
                        .boxed()
                        .toList());
    }

    /** The criterion is null for λ, β and ε. */
    public static Optional<ParameterBound> bound(Study study, Parameter parameter, @Nullable CriterionEntry criterion) {
        return study.getBounds().stream()
                .filter(bound -> concerns(bound, parameter, criterion))
                .findFirst();
    }

    /** Replaces the parameter's bound; two open ends remove it. */
    public static void setBound(
            Study study,
            Parameter parameter,
            @Nullable CriterionEntry criterion,
            OptionalDouble least,
            OptionalDouble most) {
        study.getBounds().removeIf(bound -> concerns(bound, parameter, criterion));
        if (least.isPresent() || most.isPresent()) {
            ParameterBound bound = OutrankFactory.eINSTANCE.createParameterBound();
            bound.setParameter(ParameterKind.valueOf(parameter.name()));
            bound.setCriterion(criterion);
            least.ifPresent(bound::setLeast);
            most.ifPresent(bound::setMost);
            study.getBounds().add(bound);
        }
    }

    /** Does nothing if the order is there already. */
    public static void addOrder(Study study, CriterionEntry heavier, CriterionEntry lighter) {
        if (study.getWeightOrders().stream()
                .noneMatch(old -> old.getHeavier() == heavier && old.getLighter() == lighter)) {
            WeightOrder order = OutrankFactory.eINSTANCE.createWeightOrder();
            order.setHeavier(heavier);
            order.setLighter(lighter);
            study.getWeightOrders().add(order);
        }
    }

    private static boolean concerns(ParameterBound bound, Parameter parameter, @Nullable CriterionEntry criterion) {
        return parameter(bound) == parameter && bound.getCriterion() == criterion;
    }

    private static Parameter parameter(ParameterBound bound) {
        return Parameter.valueOf(bound.getParameter().getName());
    }
}
