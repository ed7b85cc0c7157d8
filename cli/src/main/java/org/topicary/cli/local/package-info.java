/** What a local stack keeps in its folder: its state, its keys and its logs. */
@NullMarked
package org.topicary.cli.local;

import org.jspecify.annotations.NullMarked;
