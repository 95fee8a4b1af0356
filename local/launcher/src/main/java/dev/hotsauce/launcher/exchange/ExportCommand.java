package dev.hotsauce.launcher.exchange;

import dev.hotsauce.launcher.data.Refusal;
import dev.hotsauce.servers.machine.Disk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Writes a channel's setup as YAML, or its points as CSV.", sortOptions = false)
public final class ExportCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "CHANNEL", description = "The channel's login.")
    private String channel = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "FILE",
            description = "Where to write it (default: standard output).")
    private @Nullable Path file;

    @Option(names = "--balances", description = "Every balance, as CSV.")
    private boolean balances;

    @Option(names = "--ledger", description = "Every transfer, as CSV.")
    private boolean ledger;

    @Mixin
    private InstallationOption installation = new InstallationOption();

    @Override
    public Integer call() throws IOException {
        if (balances && ledger) {
            throw new Refusal("Give either --balances or --ledger.");
        }
        ChannelApi api = installation.apiOf(channel);
        String route = balances ? "/ledger/balances.csv" : ledger ? "/ledger/transfers.csv" : "/export";
        if (file == null) {
            api.download(route, System.out);
            System.out.flush();
        } else {
            Disk.writePrivately(file, out -> api.download(route, out));
        }
        return 0;
    }
}
