package org.topicary.contracts.scheme;

import java.util.List;

/** Topics of which each is a parent or a child of the next. */
public record TopicPath(List<TopicName> topics) {}
