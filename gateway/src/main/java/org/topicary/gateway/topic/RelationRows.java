package org.topicary.gateway.topic;

import java.util.List;

/** One page of the detailed view, which has a row per relation. */
public record RelationRows(List<Row> rows, int page, int pages) {
    private static final int PER_PAGE = 200;

    public record Row(TopicView.Kind kind, TopicView.Other other) {}

    static RelationRows of(TopicView topic, int wanted) {
        List<Row> all = topic.groups().stream()
                .flatMap(group -> group.others().stream().map(other -> new Row(group.kind(), other)))
                .toList();
        int pages = Math.max(1, (all.size() + PER_PAGE - 1) / PER_PAGE);
        int page = Math.min(wanted, pages);
        return new RelationRows(all.subList((page - 1) * PER_PAGE, Math.min(page * PER_PAGE, all.size())), page, pages);
    }
}
