package org.topicary.cli.terminal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.CompletionException;
import org.topicary.contracts.problem.FullDisk;
import org.topicary.contracts.problem.ProblemException;
import picocli.CommandLine;

/** Why a command cannot go on. The message names the cause and the cure, and is all that the user sees. */
public final class Failure extends RuntimeException {
    public Failure(String message) {
        super(message);
    }

    public static String describe(Throwable failure) {
        if (FullDisk.caused(failure)) {
            return "The disk is full. Make room on it, and run the command again.";
        } else if (failure instanceof UncheckedIOException || failure instanceof CompletionException) {
            return describe(requireNonNull(failure.getCause()));
        } else if (failure instanceof NoSuchFileException missing) {
            return "There is no file " + missing.getFile() + ".";
        } else if (failure instanceof AccessDeniedException denied) {
            return "You have no permission for " + denied.getFile() + ".";
        }
        boolean worded = failure instanceof Failure
                || failure instanceof ProblemException
                || failure instanceof IOException
                || failure instanceof CommandLine.TypeConversionException;
        return worded && failure.getMessage() != null ? failure.getMessage() : failure.toString();
    }
}
