package dev.hotsauce.launcher.doctor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.launcher.data.DataOption;
import dev.hotsauce.launcher.data.Refusal;
import dev.hotsauce.launcher.probe.Http;
import dev.hotsauce.launcher.process.Member;
import dev.hotsauce.launcher.process.RunState;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What only a running installation can tell: its processes, its bot accounts and its channels. */
final class RunningChecks {

    private final Findings findings;
    private final DataOption data;
    private final RunState.Access access;

    RunningChecks(Findings findings, DataOption data, RunState.Access access) {
        this.findings = findings;
        this.data = data;
        this.access = access;
    }

    void run(List<Member> members) throws InterruptedException {
        List<Member> silent =
                members.parallelStream().filter(member -> !member.answers()).toList();
        silent.forEach(member -> findings.fault(
                member.name() + (member.find().isPresent() ? " is not ready." : " is not running."),
                "If that lasts, the end of " + data.folder().log(member.name()) + " says why."));
        if (silent.isEmpty()) {
            findings.fine("All " + members.size() + " processes are ready, behind " + access.url() + ".");
        }
        findings.passes(
                "See the logs of ingest and dashboard in " + data.folder().logs() + ".", () -> {
                    List<JsonNode> accounts = all("/accounts");
                    if (accounts.isEmpty()) {
                        findings.fault(
                                "There is no bot account.",
                                "Get a link from " + data.command("sign-in --bot LOGIN") + ", and open it as the bot.");
                    }
                    for (JsonNode account : accounts) {
                        report("The bot " + account.path("login").asText(), account, "is signed in, with every scope.");
                    }
                    List<JsonNode> channels = all("/channels");
                    // The first channels wait for an account.
                    if (channels.isEmpty() && !accounts.isEmpty()) {
                        findings.fault(
                                "There is no channel.", "Add one with PUT " + access.url() + "/api/v1/channels/LOGIN.");
                    }
                    for (JsonNode channel : channels) {
                        String state = channel.path("connected").asBoolean()
                                ? "is being read."
                                : channel.path("bridge").asBoolean()
                                        ? "waits for a chat client on the bridge."
                                        : "is not being read.";
                        report(
                                "The channel " + channel.path("login").asText(),
                                channel,
                                channel.path("enabled").asBoolean() ? state : "is switched off.");
                    }
                });
    }

    private void report(String subject, JsonNode view, String otherwise) {
        JsonNode problems = view.path("problems");
        if (problems.valueStream().noneMatch(problem -> problem.path("serious").asBoolean())) {
            findings.fine(subject + " " + otherwise);
        }
        for (JsonNode problem : problems) {
            String text = subject + ": " + problem.path("detail").asText();
            // The service does not know which data folder it was started on.
            String remedy = problem.path("remedy").asText().replace("./hotsauce sign-in", data.command("sign-in"));
            if (problem.path("serious").asBoolean()) {
                findings.fault(text, remedy);
            } else {
                findings.advise(text, remedy);
            }
        }
    }

    private List<JsonNode> all(String route) throws IOException {
        List<JsonNode> items = new ArrayList<>();
        String after = "";
        do {
            Http.Answer answer = Http.get(
                    access.url() + "/api/v1" + route
                            + (after.isEmpty() ? "" : "?after=" + URLEncoder.encode(after, UTF_8)),
                    Map.of("Authorization", "Bearer " + access.token()));
            if (!answer.succeeded()) {
                throw new Refusal("GET " + route + " answered " + answer.status() + ".");
            }
            answer.json().path("items").forEach(items::add);
            after = answer.json().path("next").asText("");
        } while (!after.isEmpty());
        return items;
    }
}
