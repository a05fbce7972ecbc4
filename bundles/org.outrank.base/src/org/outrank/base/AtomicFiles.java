package org.outrank.base;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.UUID;

/** Writes a file beside its target and renames it, so that a kill or a full disk leaves the old file whole. */
public final class AtomicFiles {
    /** Produces the bytes of a file. It may close the stream. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private interface Draft {
        void make(Path target, Path temporary) throws IOException;
    }

    private AtomicFiles() {}

    public static void write(Path file, String text) {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Writes the file, or throws an {@link InputException} and changes nothing. */
    public static void write(Path file, Content content) {
        write(file, content, () -> {});
    }

    /** The last step runs when the new file is whole on the disk, just before the rename. It may throw to prevent that. */
    public static void write(Path file, Content content, Runnable lastStep) {
        replace(file, lastStep, (target, temporary) -> {
            boolean exists = Files.exists(target);
            if (exists && !Files.isWritable(target)) {
                throw new IOException("it is read-only");
            }
            if (exists) {
                copyWithRights(target, temporary);
            }
            OpenOption how = exists ? StandardOpenOption.TRUNCATE_EXISTING : StandardOpenOption.CREATE_NEW;
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(temporary, how))) {
                content.writeTo(out);
            }
        });
    }

    /** The copy is open to those to whom the original is, whoever made an earlier one. */
    public static void copy(Path original, Path copy) {
        replace(copy, () -> {}, (target, temporary) -> copyWithRights(original, temporary));
    }

    /** The cause of a failed file operation in plain words. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return Objects.requireNonNullElse(reason, failure.getClass().getSimpleName());
    }

    private static void replace(Path file, Runnable lastStep, Draft draft) {
        try {
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            if (Files.exists(target) && !Files.isRegularFile(target)) {
                throw new IOException("it is a folder or a device");
            }
            Path temporary = target.resolveSibling(".outrank-" + UUID.randomUUID() + ".tmp");
            try {
                draft.make(target, temporary);
                try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
                    channel.force(true);
                }
                lastStep.run();
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            throw new InputException(
                    file + ": cannot be written (" + reason(e)
                            + "). Nothing was changed; mend that or choose another place.",
                    e);
        }
    }

    /** Only a copy carries access lists over. It keeps the group only with the owner, which few users may set. */
    private static void copyWithRights(Path original, Path copy) throws IOException {
        Files.copy(original, copy, StandardCopyOption.COPY_ATTRIBUTES);
        PosixFileAttributeView rights = Files.getFileAttributeView(copy, PosixFileAttributeView.class);
        if (rights != null) {
            grant(rights, Files.readAttributes(original, PosixFileAttributes.class));
        }
    }

    static void grant(PosixFileAttributeView rights, PosixFileAttributes wanted) throws IOException {
        String mode = PosixFilePermissions.toString(wanted.permissions());
        try {
            if (!rights.readAttributes().group().equals(wanted.group())) {
                rights.setGroup(wanted.group());
            }
        } catch (FileSystemException e) {
            // The user is no member, and their own group must not gain what was meant for that one.
            mode = mode.substring(0, 3) + mode.substring(6) + mode.substring(6);
        }
        try {
            rights.setPermissions(PosixFilePermissions.fromString(mode));
        } catch (FileSystemException e) {
            // On such a drive, as on most that Windows shares, the server or the mount decides on the rights.
        }
    }
}
