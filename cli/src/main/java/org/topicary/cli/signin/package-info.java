/** Getting a token from a stack's identity provider. */
@NullMarked
package org.topicary.cli.signin;

import org.jspecify.annotations.NullMarked;
