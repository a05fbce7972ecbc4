package org.outrank.cli.options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.model.ParameterSet;
import org.outrank.model.Study;
import org.outrank.study.Names;
import org.outrank.study.mapping.ParameterSets;

/** What {@code --preferences} means for a study: one of its sets, else a file, and without it the active set. */
record ParameterChoice(Study study, @Nullable String name) {
    Optional<Path> file() {
        return Optional.ofNullable(name)
                .filter(given -> !Names.of(study.getParameterSets()).contains(given))
                .map(Path::of)
                .filter(Files::exists);
    }

    /** For a choice that is no {@link #file}. */
    ParameterSet set() {
        return name != null
                ? Names.find(study.getParameterSets(), "parameter set", name)
                : ParameterSets.active(study)
                        .orElseThrow(() -> new InputException(
                                "the study has no parameter set; infer one, or name a file with --preferences."));
    }
}
