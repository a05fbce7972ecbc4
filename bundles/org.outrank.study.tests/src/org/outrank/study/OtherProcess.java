package org.outrank.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.outrank.base.InputException;
import org.outrank.study.example.ExampleStudy;

/** A second program at work on a study, for tests to kill or to starve of disk space. */
final class OtherProcess {
    static final String READY = "ready";
    static final int NOTES_LENGTH = 2_000_000;
    static final int ADDITIONS = 60;

    private OtherProcess() {}

    static Process start(List<String> launcher, String job, Path place) throws IOException {
        List<String> command = new ArrayList<>(launcher);
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));
        command.add("-Duser.name=" + UUID.randomUUID());
        command.addAll(List.of("-cp", System.getProperty("java.class.path")));
        command.addAll(List.of(OtherProcess.class.getName(), job, place.toString()));
        return new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    public static void main(String[] arguments) throws IOException {
        Path place = Path.of(arguments[1]);
        switch (arguments[0]) {
            case "save" -> save(place);
            case "save for ever" -> saveForEver(place);
            case "add" -> add(place);
            default -> editAndWait(place);
        }
    }

    private static void save(Path file) {
        OpenStudy open = OpenStudy.open(file);
        open.edit("Grow", () -> open.study().setNotes("x".repeat(NOTES_LENGTH)));
        try {
            open.save();
        } catch (InputException e) {
            System.out.println((open.isDirty() ? "unsaved: " : "lost: ") + e.getMessage());
        }
    }

    private static void add(Path file) {
        for (int i = 0; i < ADDITIONS; i++) {
            OpenStudy open = OpenStudy.open(file);
            open.commit("Add", System.err::println, () -> {
                open.study().setNotes(open.study().getNotes() + "x");
                return file;
            });
        }
    }

    private static void saveForEver(Path file) {
        OpenStudy open = OpenStudy.open(file);
        open.edit("Grow", () -> open.study().setNotes("x".repeat(NOTES_LENGTH)));
        while (Files.exists(file)) {
            open.save();
        }
    }

    private static void editAndWait(Path recovery) throws IOException {
        OpenStudy open = new OpenStudy(ExampleStudy.create());
        try (RecoveryKeeper keeper = new RecoveryKeeper(open, recovery, null, InputException::printStackTrace)) {
            open.edit("First", () -> open.study().setNotes("first"));
            open.edit("Last", () -> open.study().setNotes("last"));
            keeper.flush();
            waitForKill();
        }
    }

    private static void waitForKill() throws IOException {
        System.out.println(READY);
        System.in.read();
    }
}
