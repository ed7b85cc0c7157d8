package org.topicary.gateway.collection;

import org.jspecify.annotations.Nullable;
import org.topicary.contracts.collection.SharedAuthor;
import org.topicary.contracts.collection.Trends;
import org.topicary.contracts.query.Listing;
import org.topicary.gateway.portal.TemplateFormats;

/** A part of one of the lists of a page of trends. */
public record Ranking(Kind kind, Listing<Entry> entries) {
    public enum Kind {
        GROWING("Growing fastest", "No sub-topic has gained in these years."),
        AUTHORS("Leading authors", "The papers name none."),
        VENUES("Leading venues", "The papers name none."),
        SHARED_AUTHORS("Authors in both topics", "Nobody has papers in both.");

        public final String heading;
        public final String whenEmpty;

        Kind(String heading, String whenEmpty) {
            this.heading = heading;
            this.whenEmpty = whenEmpty;
        }
    }

    /** The topic is given for an entry that has trends of its own. */
    public record Entry(
            String name, String figures, @Nullable String topic) {}

    static Ranking growing(Trends trends) {
        return new Ranking(
                Kind.GROWING,
                new Listing<>(trends.growing(), trends.growingCount(), trends.next())
                        .map(growth -> new Entry(
                                growth.topic().label(),
                                TemplateFormats.percent(growth.before().share()) + " → "
                                        + TemplateFormats.percent(growth.after().share()),
                                growth.topic().iri())));
    }

    static Ranking authors(Trends trends) {
        return new Ranking(
                Kind.AUTHORS, new Listing<>(trends.authors(), trends.authorCount(), trends.next()).map(Ranking::entry));
    }

    static Ranking venues(Trends trends) {
        return new Ranking(
                Kind.VENUES, new Listing<>(trends.venues(), trends.venueCount(), trends.next()).map(Ranking::entry));
    }

    static Ranking sharedAuthors(Listing<SharedAuthor> authors) {
        return new Ranking(
                Kind.SHARED_AUTHORS,
                authors.map(author -> new Entry(
                        author.name(),
                        author.papersInFirst() + " and " + author.papersInSecond() + " papers, since "
                                + author.firstYear(),
                        null)));
    }

    public boolean isCut() {
        return entries.items().size() < entries.totalCount();
    }

    private static Entry entry(Trends.Leader leader) {
        return new Entry(leader.name(), TemplateFormats.number(leader.papers()), null);
    }
}
