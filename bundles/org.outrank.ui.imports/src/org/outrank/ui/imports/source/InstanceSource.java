package org.outrank.ui.imports.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.outrank.base.InputException;
import org.outrank.base.Notice;
import org.outrank.base.Texts;
import org.outrank.io.InstanceData;
import org.outrank.io.reading.InstanceReading;
import org.outrank.io.reading.InstanceSummary;
import org.outrank.io.reading.InstanceTables;
import org.outrank.io.reading.KeptReading;
import org.outrank.io.reading.ObjectiveChoice;
import org.outrank.io.reading.OpenQuestion;
import org.outrank.io.reading.Proposal;
import org.outrank.io.reading.TableKind;
import org.outrank.io.table.TableReader;
import org.outrank.scheduling.Objective;
import org.outrank.study.imports.EarlierInstance;
import org.outrank.study.imports.Import;

/** A new instance from lists, matrices or pairs, perhaps read like an earlier one. */
public final class InstanceSource implements ImportSource {
    private final ImportChoices choices;
    private final Known known;
    private final List<Path> files;
    private final Optional<String> like;
    private final Proposal proposal;
    private final List<Objective> ticked;
    private final List<ObjectiveChoice> objectives = new ArrayList<>();
    private final List<String> summary;
    private final ListDetails list;

    InstanceSource(ImportChoices choices, Known known, TableReader reader) {
        this.choices = choices;
        this.known = known;
        files = choices.files();
        InstanceReading given = InstanceReading.NONE.with(reader.settings());
        InstanceTables tables =
                InstanceTables.open(files, Map.of(), choices.edited(given).file(), reader.progress());
        Optional<String> fitting = firstThatFits(tables);
        like = choices.instance().or(() -> fitting).filter(known.earlier()::containsKey);
        InstanceReading settled = given;
        Optional<KeptReading> kept = earlier().map(EarlierInstance::kept);
        if (kept.isPresent()) {
            InstanceReading before = choices.edited(kept.get().reading().overriddenBy(given));
            if (InstanceTables.mustOpenAgain(before.file(), given.file())) {
                tables = InstanceTables.open(files, Map.of(), before.file(), reader.progress());
            }
            KeptReading.Applied applied = kept.get().apply(tables);
            tables = applied.tables();
            settled = applied.settled().overriddenBy(given);
        }
        settled = choices.edited(settled);
        Proposal first = Proposal.of(tables, settled);
        List<Objective> own = settled.objectives();
        ticked = choices.objectives()
                .map(chosen -> chosen.stream()
                        .filter(objective -> own.contains(objective) || allows(first, objective))
                        .toList())
                .orElse(own.isEmpty() ? first.proposedObjectives() : own);
        List<Objective> read =
                own.isEmpty() ? first.data().map(InstanceData::objectives).orElse(own) : own;
        proposal = ticked.equals(read) ? first : Proposal.of(tables, settled.withObjectives(ticked));
        offer(first.objectiveChoices(), own);
        summary = proposal.summary().map(InstanceSummary::sentences).orElse(List.of());
        list = ListDetails.of(proposal);
        proposal.notices().forEach(reader.notices()::tell);
    }

    @Override
    public Import read() {
        if (proposal.data().isEmpty()) {
            throw new InputException(blockingQuestions().get(0), null);
        }
        if (ticked.isEmpty()) {
            throw new InputException("Tick at least one thing that makes a plan good, on the last page.");
        }
        return Import.of(name(), Texts.list(files), proposal, earlier());
    }

    @Override
    public List<ShownSheet> sheets() {
        return new ProposalSheets(proposal, choices, List.of(TableKind.values())).all();
    }

    @Override
    public Optional<DropDown> instanceChoice() {
        List<String> names =
                Stream.concat(Stream.of(""), known.earlier().keySet().stream()).toList();
        return Optional.of(DropDown.of(
                        names,
                        like.orElse(""),
                        name -> name.isEmpty() ? "Read afresh" : "Read like " + name,
                        choices::setInstance))
                .filter(choice -> names.size() > 1);
    }

    @Override
    public Optional<InstanceReading> reading() {
        return Optional.of(proposal.reading());
    }

    public String name() {
        return choices.name("")
                .map(String::strip)
                .filter(typed -> !typed.isEmpty())
                .orElseGet(() ->
                        Texts.unique(usualName(), List.copyOf(known.instances().keySet())));
    }

    /** The name of the instance that it is read like. */
    public Optional<String> like() {
        return like;
    }

    /** Empty if the tables give no instance yet. */
    public List<String> summary() {
        return summary;
    }

    public ListDetails list() {
        return list;
    }

    /** Those that are ticked are marked as proposed. */
    public List<ObjectiveChoice> objectives() {
        return objectives;
    }

    List<Notice> blockingQuestions() {
        return proposal.questions().stream()
                .filter(OpenQuestion::blocks)
                .map(OpenQuestion::notice)
                .toList();
    }

    public Optional<Notice> question(OpenQuestion.Topic topic) {
        return proposal.questions().stream()
                .filter(question -> question.topic() == topic)
                .map(OpenQuestion::notice)
                .findFirst();
    }

    /** A tick lapses with the column or the formula that its objective needs. */
    private static boolean allows(Proposal read, Objective objective) {
        return read.objectiveChoices().stream().map(ObjectiveChoice::objective).anyMatch(objective::equals);
    }

    /** Among several files, that of the orders. */
    private String usualName() {
        return proposal.tables().stream()
                .filter(table -> proposal.kind(table) == TableKind.ORDERS)
                .flatMap(table -> files.stream().filter(file -> table.source().startsWith(file.toString())))
                .map(TableReader::stem)
                .findFirst()
                .orElse(TableReader.stem(files.get(0)));
    }

    private Optional<EarlierInstance> earlier() {
        return like.map(known.earlier()::get);
    }

    private Optional<String> firstThatFits(InstanceTables tables) {
        return known.earlier().entrySet().stream()
                .filter(entry -> entry.getValue().kept().fits(tables.all()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** An earlier instance's objective takes the place of the usual one of its name. */
    private void offer(List<ObjectiveChoice> usual, List<Objective> own) {
        List<Objective> others =
                Stream.concat(own.stream(), ticked.stream()).distinct().toList();
        usual.stream()
                .filter(choice -> others.contains(choice.objective())
                        || others.stream()
                                .noneMatch(other ->
                                        other.name().equals(choice.objective().name())))
                .forEach(choice -> objectives.add(
                        new ObjectiveChoice(choice.label(), choice.objective(), ticked.contains(choice.objective()))));
        others.stream()
                .filter(other -> usual.stream().map(ObjectiveChoice::objective).noneMatch(other::equals))
                .forEach(other -> objectives.add(new ObjectiveChoice(other.formula(), other, ticked.contains(other))));
    }
}
