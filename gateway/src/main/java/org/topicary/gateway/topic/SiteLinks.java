package org.topicary.gateway.topic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.scheme.TopicDescription;
import org.topicary.scheme.Iris;

/** A topic's links to one other site. Those that are no web addresses, such as {@code javascript:}, stay text. */
public record SiteLinks(String host, List<Link> links) {
    private static final Pattern WEB = Pattern.compile("(?i)https?://(?:www\\.)?([^/?#\\s]+)\\S*");

    /** Only a web address has an href. */
    public record Link(String name, @Nullable String href) {}

    static List<SiteLinks> of(List<TopicDescription.TopicLink> links) {
        var sites = new LinkedHashMap<String, List<Link>>();
        links.stream().map(TopicDescription.TopicLink::iri).distinct().forEach(iri -> {
            Matcher web = WEB.matcher(iri);
            if (web.matches()) {
                String name = Iris.readableSlug(iri);
                sites.computeIfAbsent(web.group(1), host -> new ArrayList<>())
                        .add(new Link(name.isBlank() ? iri : name, iri));
            } else {
                sites.computeIfAbsent("Not on the web", host -> new ArrayList<>())
                        .add(new Link(iri, null));
            }
        });
        return sites.entrySet().stream()
                .map(site -> new SiteLinks(site.getKey(), site.getValue()))
                .toList();
    }
}
