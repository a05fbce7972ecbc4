package org.outrank.model.storage;

import java.io.IOException;

/** The bytes could be read, but are no study that this release can open. The message is for the user. */
final class StudyFormatException extends IOException {
    private static final long serialVersionUID = 1L;

    private final boolean newer;

    private StudyFormatException(String message, boolean newer) {
        super(message);
        this.newer = newer;
    }

    static StudyFormatException foreign(String why) {
        return new StudyFormatException("this is not an Outrank study (" + why + ").", false);
    }

    static StudyFormatException damaged(int line, String why) {
        return new StudyFormatException("the study is damaged at line " + line + " (" + why + ").", false);
    }

    static StudyFormatException newer(String version) {
        return new StudyFormatException(
                "the study has format version " + version + ", but this release reads only up to "
                        + StudyFiles.FORMAT_VERSION + ". Open it with a newer Outrank Workbench.",
                true);
    }

    boolean isNewer() {
        return newer;
    }
}
