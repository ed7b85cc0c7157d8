package org.topicary.cli.stack;

import org.topicary.cli.local.StackFolder;
import org.topicary.cli.terminal.Terminal;
import picocli.CommandLine.Command;

@Command(name = "down", description = "Stops the local stack. Its data stays.")
public final class DownCommand implements Runnable {
    @Override
    public void run() {
        var folder = StackFolder.fromEnvironment();
        boolean running =
                folder.state().filter(state -> state.supervisor().alive()).isPresent();
        new Launcher(folder).stop();
        Terminal.say(running ? "Stopped." : "No stack is running in " + folder.path() + ".");
    }
}
