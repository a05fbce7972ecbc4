package org.outrank.graph.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.outrank.graph.Edge;
import org.outrank.graph.EdgeFilter;
import org.outrank.graph.Excerpt;
import org.outrank.graph.layout.GraphLayout;
import org.outrank.graph.picture.Link.Emphasis;
import org.outrank.relations.Relation;

/**
 * Decides which lines are drawn and which stand out, since almost every pair shows some relation. A selection's lines
 * are strong. In a crowded picture without one, each node or group keeps one bold arrow from a better one nearby, so
 * that these form a tree of who beats whom. The other P arrows are faint. The other Q, I, K and R lines wait until an
 * end is selected, unless they are few or asked for.
 */
final class Prominence {
    /** Up to this many lines can all be followed by eye. */
    static final int FEW_LINES = 45;

    /** Up to this many faint lines leave the bold ones readable. */
    private static final int SOME_LINES = 150;

    /** More faint lines than this only darken the background, and slow the painting. */
    private static final int MOST_OPTIONAL_LINES = 1200;

    /** A Q or K arrow is taken for the tree only if every P arrow is this many times longer. */
    private static final double WEAK_AS_LONG = 2.5;

    /** Among this many nodes a long bold line would cross too many others. */
    private static final int MANY_NODES = 100;

    private static final double LONGEST_AMONG_MANY = 125;

    private final Excerpt excerpt;
    private final GraphLayout layout;
    private final Map<Bundle, List<Edge>> bundles;

    Prominence(Excerpt excerpt, GraphLayout layout, Map<Bundle, List<Edge>> bundles) {
        this.excerpt = excerpt;
        this.layout = layout;
        this.bundles = bundles;
    }

    /** The nodes whose lines stand out. Two selected nodes stand for their one edge, and so give none. */
    static Set<Integer> anchors(List<Integer> selection) {
        return selection.size() == 2 ? Set.of() : Set.copyOf(selection);
    }

    /** The lines to draw. */
    Map<Bundle, Emphasis> choose(List<Integer> selection) {
        Set<Integer> anchors = anchors(selection);
        boolean few = bundles.size() <= FEW_LINES || excerpt.centre().isPresent();
        boolean withoutP = !excerpt.filter().shows(Relation.P);
        boolean all = excerpt.filter().everyLine() || withoutP || bundles.size() <= SOME_LINES;
        Emphasis background = anchors.isEmpty() && bundles.size() <= (withoutP ? 2 * SOME_LINES : SOME_LINES)
                ? Emphasis.LIGHT
                : Emphasis.FAINT;
        Set<Bundle> tree = tree();
        Map<Bundle, Emphasis> chosen = new LinkedHashMap<>();
        List<Bundle> optional = new ArrayList<>();
        bundles.forEach((bundle, edges) -> {
            boolean bold = few || tree.contains(bundle) || leadsFromSubject(bundle, edges);
            if (anchors.stream().anyMatch(edges.get(0)::touches)) {
                chosen.put(bundle, Emphasis.STRONG);
            } else if (bold && anchors.isEmpty()) {
                chosen.put(bundle, Emphasis.NORMAL);
            } else if (bold
                    || bundle.relation() == Relation.P && !edges.stream().allMatch(Edge::implied)) {
                chosen.put(bundle, Emphasis.FAINT);
            } else if (all || !EdgeFilter.DEFAULT.shows(edges.get(0))) {
                optional.add(bundle);
            }
        });
        optional.stream()
                .sorted(Comparator.comparingDouble(Bundle::span))
                .limit(excerpt.filter().everyLine() ? optional.size() : MOST_OPTIONAL_LINES)
                .forEach(bundle -> chosen.put(bundle, background));
        return chosen;
    }

    private boolean leadsFromSubject(Bundle bundle, List<Edge> edges) {
        int subject = excerpt.subject();
        return (bundles.size() <= SOME_LINES || Math.abs(rowsPassed(bundle)) <= 1)
                && edges.stream().anyMatch(edge -> edge.touches(subject));
    }

    /** For each block its best arrow from an earlier row: a short one, and P rather than Q or K. */
    private Set<Bundle> tree() {
        Comparator<Bundle> bestFirst = Comparator.comparingDouble(
                bundle -> bundle.span() * (bundle.relation() == Relation.P ? 1 : WEAK_AS_LONG));
        double longest = layout.nodes().size() > MANY_NODES ? LONGEST_AMONG_MANY : Double.POSITIVE_INFINITY;
        Map<Integer, Bundle> arrows = new HashMap<>();
        for (Bundle bundle : bundles.keySet()) {
            if (!bundle.relation().isSymmetric() && rowsPassed(bundle) > 0 && bundle.span() <= longest) {
                arrows.merge(
                        layout.block(bundle.to().first()),
                        bundle,
                        (one, other) -> bestFirst.compare(one, other) <= 0 ? one : other);
            }
        }
        return Set.copyOf(arrows.values());
    }

    private int rowsPassed(Bundle bundle) {
        return layout.row(bundle.to().first()) - layout.row(bundle.from().first());
    }
}
