package org.topicary.embedded;

import java.io.IOException;

/** A program that is run as a process and answers on a port. */
public interface Server {
    String name();

    int port();

    /** Does any set-up that is still to do, and gives the command that runs the program in the foreground. */
    ProcessBuilder prepare() throws IOException, InterruptedException;

    /** Whether it can be used now. This must not wait long. */
    boolean ready();
}
