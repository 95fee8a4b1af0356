package dev.hotsauce.dashboard;

import dev.hotsauce.common.settings.SignInSettings;
import dev.hotsauce.common.startup.ServiceMain;
import dev.hotsauce.dashboard.check.SelfCheck;
import dev.hotsauce.dashboard.gateway.Owner;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.util.Arrays;
import java.util.List;

@QuarkusMain
public final class Dashboard {
    private Dashboard() {}

    public static void main(String[] arguments) throws InterruptedException {
        if (List.of(arguments).contains("check")) {
            System.exit(SelfCheck.run(System::getenv));
        }
        ServiceMain.run(arguments, environment -> {
            Arrays.stream(Owner.values()).forEach(owner -> owner.urlIn(environment));
            SignInSettings.from(environment);
        });
    }
}
