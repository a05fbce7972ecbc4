package org.outrank.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.outrank.base.Sheet;
import org.outrank.ui.SheetViewer;

class SheetViewerTest extends LiveWorkbench {
    @Test
    void aTableShrinksUnderItsSelection() {
        List<String> shown = Screen.read(() -> {
            Shell shell = new Shell(window());
            shell.setLayout(new FillLayout());
            SheetViewer viewer = new SheetViewer(shell);
            viewer.show(numbers(12));
            shell.open();
            viewer.select(List.of(5));
            viewer.show(numbers(2));
            return IntStream.range(0, viewer.table().getItemCount())
                    .mapToObj(row -> viewer.table().getItem(row).getText())
                    .toList();
        });
        assertEquals(List.of("0", "1"), shown);
    }

    private static Sheet numbers(int count) {
        return new Sheet(
                "Numbers",
                List.of("n"),
                IntStream.range(0, count).mapToObj(List::<Object>of).toList());
    }
}
