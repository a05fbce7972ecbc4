package org.outrank.study.imports;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outrank.base.Notices;
import org.outrank.io.InstanceFiles;
import org.outrank.io.table.TableReader;

class FileContentTest {
    private static final TableReader READER = new TableReader(Notices.NONE);

    @TempDir
    Path folder;

    @Test
    void eachKindOfFileIsToldByItsContent() throws IOException {
        assertEquals(FileContent.INSTANCE, of("Order,Qty,min/pc\nA,20,3\n", List.of()));
        assertEquals(FileContent.INSTANCE, of("id,duration,due\nA,20,30\n", List.of()));
        assertEquals(FileContent.INSTANCE, of("task,machine,time,cost\nA,M,2,3\n", List.of()));
        assertEquals(FileContent.INSTANCE, of(",Ann,Bob\nA,2,3\nB,4,5\n", List.of()));
        assertEquals(FileContent.SCHEDULES, of("id,time,risk\nMonday,388,2\nFriday,402,1\n", List.of()));
        assertEquals(FileContent.SCHEDULES, of(",x,y\nA,2,3\nB,4,5\nweight,0.7,0.3\n", List.of()));
        assertEquals(FileContent.JUDGEMENTS, of("a,relation,b\nMonday,P,Friday\n", List.of()));
        assertEquals(FileContent.PREFERENCES, of("{\"criteria\": []}", List.of()));
    }

    @Test
    void onlyTablesOnAnInstancesOwnTasksAddToIt() throws IOException {
        Path times = Files.writeString(folder.resolve("time.csv"), "task,Press\nA,2\nB,3\n");
        List<InstanceSnapshot> known =
                List.of(new InstanceSnapshot(InstanceFiles.read(times, READER).instance(), List.of(), false));
        assertEquals(FileContent.DAY, of("task,due\nA,11:00\n", known));
        assertEquals(FileContent.INSTANCE, of("task,due\nC,11:00\n", known));
        assertEquals(FileContent.INSTANCE, of("task,Press,due\nA,5,11:00\n", known));
    }

    private FileContent of(String text, List<InstanceSnapshot> instances) throws IOException {
        Path file = Files.writeString(folder.resolve("export.csv"), text);
        return FileContent.of(List.of(file), READER, List.of(), instances, List.of());
    }
}
