package org.topicary.bench.mapping;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.topicary.alignment.RelationClassifier;
import org.topicary.alignment.candidate.MappedScheme;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.Constants;
import org.topicary.contracts.mapping.Cardinality;
import org.topicary.contracts.mapping.MatchRelation;
import org.topicary.scheme.Links;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "mapping-relations",
        description = "Scores the relations that links are given, on pairs whose direction is known.")
public final class RelationAccuracy implements Callable<Integer> {
    @Option(names = "--show", description = "Also lists the links that were reversed.")
    boolean show;

    /** Two classes, and what the target is known to be to the source: broader or narrower. */
    private record Directed(int source, int target, MatchRelation relation) {}

    private final List<List<String>> table =
            new ArrayList<>(List.of(List.of("links", "cardinality", "pairs", "right", "reversed", "no direction")));

    @Override
    public Integer call() throws IOException {
        for (GoldPair pair : GoldPair.all()) {
            switch (pair.name()) {
                case "asjc" -> {
                    score("FoR 2008 to ASJC", pair.source(), pair.target(), byInclusion(pair), Cardinality.ONE_TO_ONE);
                    scoreParents("FoR 2008 groups", pair.source());
                    scoreParents("ASJC", pair.target());
                }
                case "for2020" -> scoreParents("FoR 2020", pair.target());
                case "anatomy" -> scoreParents("human anatomy", pair.target());
                case "to groups", "to divisions" -> {
                    List<Directed> links = pair.reference().linked().stream()
                            .flatMap(from -> pair.reference().right(from).stream()
                                    .map(to -> new Directed(from, to, MatchRelation.BROAD)))
                            .toList();
                    Stream.of(Cardinality.values())
                            .forEach(each -> score("fields " + pair.name(), pair.source(), pair.target(), links, each));
                }
                default -> {}
            }
        }
        Terminal.table(table);
        return 0;
    }

    /** Where the reference links a class's branch to all of a target's leaves and to more, or only to some of them. */
    private static List<Directed> byInclusion(GoldPair pair) {
        var links = new ArrayList<Directed>();
        Links below = pair.target().snapshot().children();
        for (int from = 0; from < pair.source().size(); from++) {
            Set<Integer> linked = branch(pair.source().snapshot().children(), from)
                    .flatMap(topic -> pair.reference().right(topic).stream())
                    .collect(toSet());
            for (int to = 0; to < pair.target().size() && !linked.isEmpty(); to++) {
                Set<Integer> leaves = branch(below, to)
                        .filter(topic -> below.of(topic).length == 0)
                        .collect(toSet());
                if (linked.containsAll(leaves) != leaves.containsAll(linked)) {
                    links.add(new Directed(
                            from, to, linked.containsAll(leaves) ? MatchRelation.NARROW : MatchRelation.BROAD));
                }
            }
        }
        return links;
    }

    private static Stream<Integer> branch(Links children, int top) {
        return Stream.concat(
                Stream.of(top), children.reachableFrom(top).stream().boxed());
    }

    /** A scheme's own parent links, as if its two levels were two schemes. One to one, only the labels decide. */
    private void scoreParents(String name, MappedScheme scheme) {
        List<Directed> links = IntStream.range(0, scheme.size())
                .boxed()
                .flatMap(child -> IntStream.of(scheme.snapshot().parents().of(child))
                        .mapToObj(parent -> new Directed(child, parent, MatchRelation.BROAD)))
                .toList();
        score(name + ", child to parent", scheme, scheme, links, Cardinality.ONE_TO_ONE);
    }

    private void score(
            String name, MappedScheme source, MappedScheme target, List<Directed> links, Cardinality cardinality) {
        var relations = new RelationClassifier(source, target, cardinality);
        Function<Directed, MatchRelation> named = link -> relations.between(link.source, link.target, link.target);
        long right = links.stream()
                .filter(link -> named.apply(link) == link.relation)
                .count();
        List<Directed> reversed = links.stream()
                .filter(link -> named.apply(link) == link.relation.inverse())
                .toList();
        if (show) {
            reversed.forEach(link -> Terminal.say(
                    name + ": " + source.snapshot().topic(link.source).label()
                            + (link.relation == MatchRelation.BROAD ? " < " : " > ")
                            + target.snapshot().topic(link.target).label()));
        }
        table.add(Stream.<Object>of(
                        name,
                        Constants.slug(cardinality),
                        links.size(),
                        right,
                        reversed.size(),
                        links.size() - right - reversed.size())
                .map(String::valueOf)
                .toList());
    }
}
