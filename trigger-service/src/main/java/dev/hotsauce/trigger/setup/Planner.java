package dev.hotsauce.trigger.setup;

import dev.hotsauce.common.channel.Channel;
import dev.hotsauce.common.channel.CommandOverride;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.imports.ImportReport;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.trigger.catalogue.Catalogue;
import dev.hotsauce.trigger.filter.Filter;
import dev.hotsauce.trigger.filter.ReadyFilter;
import dev.hotsauce.trigger.rule.CustomCondition;
import dev.hotsauce.trigger.rule.Rule;
import dev.hotsauce.trigger.rule.RuleKey;
import dev.hotsauce.trigger.shorthand.CustomCommand;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out what a parcel would change in a channel, and what of it cannot be had. It reads and writes nothing. */
final class Planner {
    /** The ids in {@code disable} are of built-in commands that may be switched off to free a name, or "all". */
    record Terms(
            Channel channel,
            Catalogue catalogue,
            Map<String, CustomCondition> conditions,
            Level level,
            Set<String> disable) {}

    private record Candidate(Parcel.Wanted wanted, @Nullable Rule rule, int weight) {
        Piece piece() {
            return wanted.piece();
        }
    }

    private final Map<Piece.Place, Piece> current;
    private final Parcel parcel;
    private final Terms terms;
    private final Map<Piece.Place, Candidate> candidates = new LinkedHashMap<>();
    private final List<Plan.Write> writes = new ArrayList<>();
    private final Map<RuleKey, Long> counts = new LinkedHashMap<>();
    private final List<ImportReport.Entry> changes = new ArrayList<>();
    private final List<ImportReport.Skip> skipped;
    private final Room room = new Room();
    private final Names names;
    private int imported;
    private int unchanged;

    private Planner(Map<Piece.Place, Piece> current, Parcel parcel, Terms terms) {
        this.current = current;
        this.parcel = parcel;
        this.terms = terms;
        this.skipped = new ArrayList<>(parcel.skipped());
        this.names = new Names(terms, parcel.isStrict());
    }

    /** For a strict parcel it throws {@link InvalidField} with the place of the first fault. */
    static Plan plan(Map<Piece.Place, Piece> current, Parcel parcel, Terms terms, boolean preview) {
        Planner planner = new Planner(current, parcel, terms);
        parcel.wanted().forEach(wanted -> planner.orSkip(wanted.piece(), () -> planner.consider(wanted)));
        current.values().forEach(planner::keepOrRemove);
        // Every command's own name comes before any alias.
        planner.candidates
                .values()
                .removeIf(candidate -> !planner.orSkip(candidate.piece(), () -> planner.admit(candidate)));
        planner.candidates
                .values()
                .forEach(candidate -> planner.orSkip(candidate.piece(), () -> planner.accept(candidate)));
        planner.names.disabled().forEach(planner::disable);
        return new Plan(
                planner.writes,
                planner.counts,
                new ImportReport(
                        preview,
                        planner.imported,
                        planner.unchanged,
                        planner.changes,
                        planner.skipped,
                        planner.names.clashes(),
                        null));
    }

    private boolean orSkip(Piece piece, Runnable step) {
        try {
            step.run();
            return true;
        } catch (InvalidField fault) {
            if (parcel.isStrict()) {
                throw new InvalidField(piece.path() + "." + fault.field(), fault.reason());
            }
            skipped.add(new ImportReport.Skip(piece.name(), "its " + fault.getMessage()));
            return false;
        }
    }

    private void consider(Parcel.Wanted wanted) {
        Piece piece = wanted.piece();
        if (candidates.containsKey(piece.place())) {
            throw new InvalidField(
                    "name", "is that of an earlier " + piece.section().noun());
        }
        Rule rule = piece.section().holdsItems() ? piece.item().compile(terms.conditions()) : null;
        Piece before = current.get(piece.place());
        if (!piece.equals(before)) {
            Stream.of(piece, before).filter(Objects::nonNull).forEach(this::requireLevelFor);
        }
        candidates.put(piece.place(), new Candidate(wanted, rule, weightOf(piece, rule)));
    }

    /** A counter is a running score, so no file removes one. Nor does it remove a rule that its author cannot see. */
    private void keepOrRemove(Piece piece) {
        Rule rule = compiled(piece).orElse(null);
        boolean replaced = candidates.containsKey(piece.place());
        if (replaced
                || !parcel.isAllOf(piece.section())
                || piece.section() == Section.COUNTERS
                || (piece.holdsSql() && terms.level() != Level.OPERATOR)) {
            room.count(piece, weightOf(piece, rule));
            Optional.ofNullable(rule).ifPresent(stored -> names.know(stored, replaced));
        } else if (orSkip(piece, () -> requireLevelFor(piece))) {
            record(piece, null, null, List.of());
        }
    }

    private void admit(Candidate candidate) {
        room.require(candidate.piece(), candidate.weight());
        if (candidate.piece().value() instanceof CustomCommand && candidate.rule() != null) {
            names.claimOwn(candidate.rule());
        }
        room.count(candidate.piece(), candidate.weight());
    }

    private void accept(Candidate candidate) {
        Piece piece = candidate.piece();
        Rule rule = candidate.rule();
        Piece before = current.get(piece.place());
        if (piece.value() instanceof CustomCommand command && rule != null) {
            Rule whole = rule;
            List<String> aliases = command.aliases().stream()
                    .filter(alias -> claimAlias(whole, alias))
                    .toList();
            if (aliases.size() < command.aliases().size()) {
                piece = new Piece(piece.section(), piece.name(), command.with(Map.of("aliases", aliases)));
                rule = piece.item().compile(terms.conditions());
            }
        }
        if (rule != null && candidate.wanted().count() > 0) {
            counts.put(rule.key(), candidate.wanted().count());
        }
        imported++;
        record(
                before,
                piece.section() == Section.COUNTERS && before != null ? before : piece,
                rule,
                candidate.wanted().notes());
    }

    private boolean claimAlias(Rule rule, String alias) {
        try {
            names.claim(rule, alias);
            return true;
        } catch (InvalidField taken) {
            if (parcel.isStrict()) {
                throw new InvalidField("aliases", taken.reason());
            }
            skipped.add(
                    new ImportReport.Skip(alias, "the alias of " + rule.label() + " is left out: " + taken.reason()));
            return false;
        }
    }

    private void disable(String builtIn) {
        Piece before = current.get(new Piece.Place(Section.BUILT_INS, builtIn));
        CommandOverride was = before == null ? CommandOverride.NONE : (CommandOverride) before.value();
        record(
                before,
                new Piece(
                        Section.BUILT_INS, builtIn, new CommandOverride(false, was.name(), was.aliases(), was.level())),
                null,
                List.of());
    }

    private void record(@Nullable Piece before, @Nullable Piece after, @Nullable Rule rule, List<String> notes) {
        Plan.Write write = new Plan.Write(before, after, rule);
        ImportReport.Effect effect = ImportReport.Effect.between(before, after);
        boolean same = effect == ImportReport.Effect.UNCHANGED;
        if (same) {
            unchanged++;
        } else {
            writes.add(write);
        }
        if (!same || !notes.isEmpty()) {
            changes.add(new ImportReport.Entry(
                    write.either().section().noun(),
                    write.either().name(),
                    effect,
                    before == null ? "" : SetupText.of(before),
                    after == null ? "" : SetupText.of(after),
                    notes));
        }
    }

    private void requireLevelFor(Piece piece) {
        Level needed = piece.holdsSql()
                ? Level.OPERATOR
                : compiled(piece).map(rule -> rule.audience().level()).orElse(Level.MODERATOR);
        if (!terms.level().includes(needed)) {
            throw new InvalidField("level", "is " + needed.label() + ", which is above yours");
        }
    }

    /** Empty for a stored item that no longer compiles too, which the engine leaves out as well. */
    private Optional<Rule> compiled(Piece piece) {
        try {
            return piece.section().holdsItems()
                    ? Optional.of(piece.item().compileStored(terms.conditions()))
                    : Optional.empty();
        } catch (InvalidField outdated) {
            return Optional.empty();
        }
    }

    private static int weightOf(Piece piece, @Nullable Rule rule) {
        if (piece.value() instanceof Filter filter) {
            return ReadyFilter.of(piece.name(), filter, Instant.EPOCH).weight();
        }
        return rule == null ? 0 : rule.weight();
    }
}
