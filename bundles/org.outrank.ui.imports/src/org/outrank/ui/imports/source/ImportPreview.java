package org.outrank.ui.imports.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.base.Notice;
import org.outrank.base.Notices;
import org.outrank.base.Progress;
import org.outrank.io.JudgementFiles;
import org.outrank.io.PreferenceFiles;
import org.outrank.io.table.TableReader;
import org.outrank.study.imports.FileContent;
import org.outrank.study.imports.Import;

/**
 * What the files give under the present choices: something to import, or faults, or without files neither.
 *
 * @param source what read them, which has nothing left to do
 */
public record ImportPreview(
        FileContent content,
        @Nullable ImportSource source,
        List<ShownSheet> sheets,
        List<Notice> notices,
        List<Notice> faults,
        @Nullable Import ready) {
    public static final ImportPreview NONE =
            new ImportPreview(FileContent.INSTANCE, null, List.of(), List.of(), List.of(), null);

    /** Reads all cells, so it is for a background thread. */
    public static ImportPreview read(ImportChoices choices, Known known, Progress progress) {
        List<Path> files = choices.files();
        List<Notice> notices = new ArrayList<>();
        List<Notice> faults = new ArrayList<>();
        FileContent content = choices.content().orElse(FileContent.INSTANCE);
        ImportSource source = null;
        Import ready = null;
        try {
            if (!files.isEmpty()) {
                content = choices.content()
                        .orElseGet(() -> FileContent.of(
                                files,
                                new TableReader(choices.settings(), Notices.NONE, progress),
                                known.criteria().names(),
                                known.instances().values(),
                                known.earlier().values()));
                source = open(
                        content, files, choices, known, new TableReader(choices.settings(), notices::add, progress));
                ready = source.read();
            }
        } catch (InputException e) {
            faults.add(e.notice());
        }
        if (source instanceof InstanceSource instance) {
            faults.addAll(instance.blockingQuestions());
        }
        List<ShownSheet> sheets = source == null ? List.of() : source.sheets();
        return new ImportPreview(
                content,
                source,
                sheets,
                notices.stream().distinct().toList(),
                faults.stream().distinct().toList(),
                ready);
    }

    public Optional<InstanceSource> instance() {
        return source instanceof InstanceSource instance ? Optional.of(instance) : Optional.empty();
    }

    public ImportPreview with(Notice fault) {
        return new ImportPreview(content, source, sheets, notices, List.of(fault), null);
    }

    private static ImportSource open(
            FileContent content, List<Path> files, ImportChoices choices, Known known, TableReader reader) {
        Path file = files.get(0);
        if (files.size() > 1 && !content.takesSeveralFiles()) {
            throw new InputException(content.label() + " are imported one file at a time; choose a single file.");
        }
        return switch (content) {
            case INSTANCE -> new InstanceSource(choices, known, known.criteria().informing(reader));
            case DAY -> new DaySource(choices, known, reader);
            case SCHEDULES ->
                new ScheduleSource(choices, known.criteria().informing(reader).readAll(file), known.criteria());
            case JUDGEMENTS ->
                new JudgementSource(
                        choices, reader.readAll(file, JudgementFiles.COLUMNS.toArray(String[]::new)), known.archive());
            case PREFERENCES -> new PreferenceSource(TableReader.stem(file), PreferenceFiles.read(file, reader));
            case XMCDA -> XmcdaSource.of(choices, reader, known.criteria());
        };
    }
}
