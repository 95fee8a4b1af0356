package dev.hotsauce.ingest;

import dev.hotsauce.common.settings.BridgeSettings;
import dev.hotsauce.common.settings.IngestSettings;
import dev.hotsauce.common.settings.SignInSettings;
import dev.hotsauce.common.settings.StorageSettings;
import dev.hotsauce.common.settings.TwitchSettings;
import dev.hotsauce.common.startup.ServiceMain;
import io.quarkus.runtime.annotations.QuarkusMain;

@QuarkusMain
public final class IngestService {
    private IngestService() {}

    public static void main(String[] arguments) {
        ServiceMain.run(arguments, environment -> {
            StorageSettings.check(environment);
            BridgeSettings.from(environment);
            TwitchSettings.from(environment);
            SignInSettings.from(environment);
            if (!IngestSettings.from(environment).egress()) {
                System.setProperty("hotsauce.log.enabled", "false");
            }
        });
    }
}
