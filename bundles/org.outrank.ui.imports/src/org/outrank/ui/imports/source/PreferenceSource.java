package org.outrank.ui.imports.source;

import java.util.List;
import org.outrank.base.Sheet;
import org.outrank.io.PreferenceData;
import org.outrank.relations.Direction;
import org.outrank.study.imports.Import;

/** A parameter set, whose format leaves nothing to choose. */
record PreferenceSource(String name, PreferenceData data) implements ImportSource {
    @Override
    public Import read() {
        return Import.of(name, data);
    }

    @Override
    public List<ShownSheet> sheets() {
        List<List<Object>> rows = data.preferences().criteria().stream()
                .map(criterion -> List.<Object>of(
                        criterion.name(),
                        criterion.direction() == Direction.MIN ? "less" : "more",
                        criterion.weight(),
                        criterion.indifference(),
                        criterion.hasVeto() ? criterion.preVeto() : "",
                        criterion.hasVeto() ? criterion.veto() : ""))
                .toList();
        List<String> header = List.of("Criterion", "Better", "Weight", "Indifference", "Pre-veto", "Veto");
        return List.of(ShownSheet.of(new Sheet(name, header, rows), (at, plain) -> plain));
    }
}
