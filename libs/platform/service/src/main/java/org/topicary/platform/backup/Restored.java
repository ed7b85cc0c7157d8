package org.topicary.platform.backup;

/** Fired in the one replica that has put restored tables into use. It is for it to prompt the others. */
public record Restored() {}
