package dev.hotsauce.launcher.up;

import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.launcher.data.DataOption;
import dev.hotsauce.launcher.data.Refusal;
import dev.hotsauce.launcher.probe.Http;
import dev.hotsauce.launcher.process.RunState;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "dashboard",
        description = "Prints a link that signs a browser in to the dashboard as the operator. It works once.")
public final class DashboardCommand implements Callable<Integer> {
    @Mixin
    private DataOption data = new DataOption();

    @Override
    public Integer call() throws IOException {
        System.out.println(link(RunState.requireAccess(data)));
        return 0;
    }

    static String link(RunState.Access access) throws IOException {
        Http.Answer answer = Http.post(
                access.url() + "/api/v1/sign-in-links", Map.of("Authorization", "Bearer " + access.token()), Map.of());
        if (!answer.succeeded()) {
            throw new Refusal("There is no link: "
                    + ChatText.oneLine(answer.json().path("detail").asText()));
        }
        return answer.json().path("url").asText();
    }
}
