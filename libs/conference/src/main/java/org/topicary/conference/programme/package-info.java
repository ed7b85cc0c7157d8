/** What is known of one conference, whatever it was read from. It holds nothing that may not be published, but for hashes of mailboxes. */
@NullMarked
package org.topicary.conference.programme;

import org.jspecify.annotations.NullMarked;
