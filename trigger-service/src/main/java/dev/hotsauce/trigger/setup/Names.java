package dev.hotsauce.trigger.setup;

import dev.hotsauce.common.imports.ImportReport;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.trigger.catalogue.Offer;
import dev.hotsauce.trigger.rule.Kind;
import dev.hotsauce.trigger.rule.Rule;
import dev.hotsauce.trigger.rule.RuleKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Hands out the names of commands during an import, each once. */
final class Names {
    static final String ALL = "all";

    private final Planner.Terms terms;
    private final boolean strict;
    private final Map<String, RuleKey> owners = new HashMap<>();
    private final Map<RuleKey, List<String>> formerly = new HashMap<>();
    private final Map<String, List<Offer>> builtIns = new HashMap<>();
    private final Set<String> disabled = new TreeSet<>();
    private final List<ImportReport.Clash> clashes = new ArrayList<>();

    /** A channel's own file may share a name with a rule or a built-in command, as a channel can come to by itself. */
    Names(Planner.Terms terms, boolean strict) {
        this.terms = terms;
        this.strict = strict;
        terms.catalogue()
                .inForce(terms.channel())
                .filter(offer -> !strict || offer.module().locked())
                .forEach(offer -> offer.command()
                        .names()
                        .forEach(name -> builtIns.computeIfAbsent(name, first -> new ArrayList<>())
                                .add(offer)));
    }

    /** A stored rule. One that is about to be replaced gives its aliases up. */
    void know(Rule stored, boolean replaced) {
        formerly.put(stored.key(), namesOf(stored));
        if (!replaced && (!strict || stored.key().kind() == Kind.COMMAND)) {
            namesOf(stored).forEach(name -> owners.put(name, stored.key()));
        }
    }

    void claimOwn(Rule command) {
        claim(command, command.key().name());
    }

    /** Throws {@link InvalidField} if something else has it. A name that the command had before stays its own. */
    void claim(Rule command, String name) {
        if (namesOf(command).isEmpty()) {
            return;
        }
        RuleKey owner = owners.get(name);
        boolean had = formerly.getOrDefault(command.key(), List.of()).contains(name);
        if (owner != null && !(had && owner.kind() == Kind.RULE)) {
            throw new InvalidField(
                    "name",
                    InvalidField.quote(name) + " is in use by the "
                            + owner.kind().label() + " " + InvalidField.quote(owner.name()));
        }
        if (!had) {
            builtIns.getOrDefault(name, List.of()).forEach(offer -> displace(offer, name));
        }
        owners.put(name, command.key());
    }

    /** The ids of the built-in commands that had to give way. */
    Set<String> disabled() {
        return disabled;
    }

    List<ImportReport.Clash> clashes() {
        return clashes;
    }

    private void displace(Offer offer, String name) {
        if (offer.module().locked()) {
            throw new InvalidField("name", InvalidField.quote(name) + " " + offer.advice());
        }
        clashes.add(new ImportReport.Clash(name, offer.id()));
        if (!terms.disable().contains(ALL) && !terms.disable().contains(offer.id())) {
            throw new InvalidField(
                    "name",
                    InvalidField.quote(name) + " is that of a built-in command. Import with disable=" + offer.id()
                            + " to switch that off");
        }
        if (!terms.level().includes(offer.command().level())) {
            throw new InvalidField(
                    "name", InvalidField.quote(name) + " is that of a built-in command above your level");
        }
        disabled.add(offer.id());
    }

    private List<String> namesOf(Rule rule) {
        return rule.namesUnder(terms.channel().settings().prefix());
    }
}
