/** Reads the tables of an EasyChair export, old or current. Only what is asked for by name is read, so reviews and form fields never are. */
@NullMarked
package org.topicary.conference.easychair;

import org.jspecify.annotations.NullMarked;
