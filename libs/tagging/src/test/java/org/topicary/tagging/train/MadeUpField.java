package org.topicary.tagging.train;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.topicary.contracts.Json;
import org.topicary.contracts.classification.ClassifyOptions;
import org.topicary.contracts.classification.Paper;
import org.topicary.contracts.classification.ScoredTopic;
import org.topicary.contracts.scheme.Release;
import org.topicary.scheme.Snapshot;
import org.topicary.scheme.SnapshotBuilder;
import org.topicary.tagging.Tagger;
import org.topicary.tagging.model.ModelFile;
import org.topicary.tagging.model.SchemeBackends;
import org.topicary.tagging.model.TrainedModel;
import org.topicary.tagging.model.UntrainedModel;

/** A scheme and its indexed papers. A paper never names its topics, but uses a few of each one's own words. */
final class MadeUpField {
    static final Release RELEASE = new Release("field", "Field", "1.0", 1, "", 0, 0, 0, 0, 0, Instant.EPOCH);

    /** In the scheme, and in no paper. */
    static final String UNUSED = "glacier melting";

    private static final int WORDS_PER_TOPIC = 8;

    private final int topics;
    private final String letters;
    private final String space;

    MadeUpField(int topics, String letters, String space) {
        this.topics = topics;
        this.letters = letters;
        this.space = space;
    }

    static MadeUpField latin(int topics) {
        return new MadeUpField(topics, "abcdefghijklmnopqrtuvwxyz", " ");
    }

    static String iri(int topic) {
        return "x:" + topic;
    }

    Snapshot scheme() {
        var scheme = new SnapshotBuilder().label("x:unused", UNUSED);
        IntStream.range(0, topics).forEach(topic -> scheme.label(iri(topic), "topic " + topic));
        return scheme.build();
    }

    String word(int topic, int number) {
        return new Random(1000L * topic + number)
                .ints(7, 0, letters.length())
                .skip(1)
                .mapToObj(at -> letters.substring(at, at + 1))
                .collect(joining());
    }

    Paper paper(long seed, int... its) {
        var random = new SplittableRandom(seed);
        Stream<String> own = Arrays.stream(its)
                .boxed()
                .flatMap(topic -> random.ints(4, 0, WORDS_PER_TOPIC).mapToObj(number -> word(topic, number)));
        Stream<String> noise =
                Stream.generate(() -> word(-1, random.nextInt(400))).limit(20);
        List<String> subjects = Arrays.stream(its).mapToObj(MadeUpField::iri).toList();
        return new Paper(
                "p" + seed,
                word(-1, (int) seed % 400),
                Stream.concat(noise, own).collect(joining(space)),
                List.of(),
                null,
                subjects,
                null,
                null,
                List.of(),
                null);
    }

    List<Paper> papers(int count) {
        return IntStream.range(0, count)
                .mapToObj(seed -> paper(seed, seed % topics, new SplittableRandom(-seed).nextInt(topics)))
                .collect(toCollection(ArrayList::new));
    }

    /** Each is about two topics, and the indexers gave it only one of them half of the time. */
    List<Paper> carelesslyIndexed(int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(seed -> {
                    var random = new SplittableRandom(-seed);
                    int first = random.nextInt(topics);
                    Paper paper = paper(seed, first, (first + 1 + random.nextInt(topics - 1)) % topics);
                    return new Paper(
                            paper.id(),
                            paper.title(),
                            paper.abstractText(),
                            List.of(),
                            null,
                            paper.subjects().subList(0, random.nextInt(1, 3)),
                            null,
                            null,
                            List.of(),
                            null);
                })
                .toList();
    }

    ModelFile train(List<Paper> papers) {
        var scheme = new SchemeBackends(scheme());
        try (var indexed = new IndexedPapers(scheme.snapshot(), 10_000)) {
            papers.forEach(indexed::add);
            return new Trainer(RELEASE, scheme, null, (stage, done, total) -> {})
                    .train(indexed, Map.of("untrained", UntrainedModel.BUILT_IN), List.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<ScoredTopic> tag(TrainedModel model, Snapshot release, Paper paper, String options) {
        return new Tagger(
                        RELEASE,
                        model.applyTo(new SchemeBackends(release), null),
                        Json.read("{" + options + "}", ClassifyOptions.class))
                .classify(paper)
                .topics();
    }

    static byte[] bytes(ModelFile model) throws IOException {
        var file = new ByteArrayOutputStream();
        model.write(file);
        return file.toByteArray();
    }
}
