package org.outrank.base;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
    private static final int OTHER_GROUP = 4711;

    @Test
    @EnabledOnOs(OS.LINUX)
    void aNewVersionAndACopyKeepTheGroupAndItsRights(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("study"), "a longer old text");
        Path backup = folder.resolve("backup");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        try {
            Files.setAttribute(file, "unix:gid", OTHER_GROUP);
        } catch (IOException e) {
            abort("this user may not give a file to another group");
        }

        AtomicFiles.write(file, "new");
        AtomicFiles.copy(file, backup);

        for (Path written : List.of(file, backup)) {
            assertEquals("new", Files.readString(written));
            assertEquals(OTHER_GROUP, Files.getAttribute(written, "unix:gid"));
            assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(written)));
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aDriveThatRefusesToSetRightsIsNoFailure(@TempDir Path folder) throws IOException {
        PosixFileAttributes wanted = Files.readAttributes(folder, PosixFileAttributes.class);
        PosixFileAttributeView refusing = (PosixFileAttributeView) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {PosixFileAttributeView.class}, (view, method, values) -> {
                    if (method.getName().startsWith("set")) {
                        throw new FileSystemException("study", null, "Operation not permitted");
                    }
                    return wanted;
                });

        assertDoesNotThrow(() -> AtomicFiles.grant(refusing, wanted));
    }
}
