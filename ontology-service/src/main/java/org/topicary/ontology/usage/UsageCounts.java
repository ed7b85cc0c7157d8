package org.topicary.ontology.usage;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.http.HttpServerRequest;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.topicary.contracts.scheme.TopicName;
import org.topicary.contracts.usage.Usage;
import org.topicary.platform.database.Database;
import org.topicary.platform.work.PeriodicTask;
import org.topicary.scheme.Topic;

/** Counts by day. A request's agent is looked at to leave crawlers out, and nothing about its sender is kept. */
@Singleton
public final class UsageCounts {
    private static final Pattern CRAWLER = Pattern.compile(
            "(?i)bot\\b|bot/|crawl|spider|slurp|scrap[ey]|archiver|externalhit|preview|monitor|uptime|kube-probe|\\+https?://");

    private final Database database;
    private final Map<Counted, Integer> unsaved = new ConcurrentHashMap<>();
    private final PeriodicTask saver = new PeriodicTask("usage", Duration.ofSeconds(10), this::save);

    private record Counted(String scheme, String format, String topic, String label) {}

    UsageCounts(Database database) {
        this.database = database;
    }

    public void download(String scheme, String format, HttpServerRequest request) {
        count(new Counted(scheme, format, "", ""), request);
    }

    public void topicRequest(String scheme, Topic topic, String format, HttpServerRequest request) {
        count(new Counted(scheme, format, topic.iri(), topic.label().replace('\0', ' ')), request);
    }

    /** This blocks. Other replicas' counts are a few seconds behind. */
    Usage of(String scheme, int days, int top) {
        save();
        String recent = " from usage_count where scheme = ?1 and day > current_date - cast(?2 as integer) and ";
        Function<String, List<Usage.FormatCount>> byFormat = condition -> database.rows(
                Usage.FormatCount.class,
                "select format, sum(count) as count" + recent + condition + " group by 1 order by 2 desc, 1",
                scheme,
                days);
        record Asked(String iri, String label, int count) {}
        List<Asked> topics = database.rows(
                Asked.class,
                "select topic as iri, (array_agg(label order by day desc))[1] as label, sum(count) as count" + recent
                        + "topic <> '' group by 1 order by 3 desc, 2 limit ?3",
                scheme,
                days,
                top);
        return new Usage(
                days,
                byFormat.apply("topic = ''"),
                byFormat.apply("topic <> ''"),
                topics.stream()
                        .map(topic -> new Usage.TopicCount(new TopicName(topic.iri, topic.label), topic.count))
                        .toList(),
                database.first(Integer.class, "select count(distinct topic)" + recent + "topic <> ''", scheme, days)
                        .orElse(0));
    }

    void start(@Observes StartupEvent event) {
        saver.start();
    }

    void stop(@Observes ShutdownEvent event) {
        saver.close();
        save();
    }

    private void count(Counted counted, HttpServerRequest request) {
        if (!request.method().name().equals("HEAD")
                && !CRAWLER.matcher(requireNonNullElse(request.getHeader("User-Agent"), ""))
                        .find()) {
            unsaved.merge(counted, 1, Integer::sum);
        }
    }

    /** In a fixed order, so that two replicas do not deadlock. */
    private synchronized void save() {
        List<Map.Entry<Counted, Integer>> counts = Map.copyOf(unsaved).entrySet().stream()
                .sorted(comparing(count -> count.getKey().toString()))
                .toList();
        if (!counts.isEmpty()) {
            database.await(session -> Database.each(
                    counts,
                    count -> Database.update(
                            session,
                            """
                    insert into usage_count values (?1, current_date, ?2, ?3, ?4, ?5)
                    on conflict (scheme, day, format, md5(topic)) do update set count = usage_count.count + excluded.count""",
                            count.getKey().scheme,
                            count.getKey().format,
                            count.getKey().topic,
                            count.getKey().label,
                            count.getValue().longValue())));
            counts.forEach(saved -> unsaved.computeIfPresent(
                    saved.getKey(), (key, now) -> now.equals(saved.getValue()) ? null : now - saved.getValue()));
        }
    }
}
