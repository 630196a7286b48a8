package org.hearsay.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.hearsay.BadInputException;

/** Turns what the file system reports into a sentence. */
final class Refusals {
    private Refusals() {}

    static BadInputException cannot(String verb, Path file, IOException cause) {
        return new BadInputException("Cannot " + verb + " " + file + ": " + reason(cause) + ".", cause);
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "there is no such file";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (cause instanceof FileAlreadyExistsException) {
            return cause.getMessage() + " is a file, not a folder";
        }
        String reason =
                cause instanceof FileSystemException ? ((FileSystemException) cause).getReason() : cause.getMessage();
        return reason == null ? "the system gave no reason" : reason;
    }
}
