package dev.hotsauce.trials.cli;

import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.trials.bench.BenchCommand;
import dev.hotsauce.trials.faults.FaultsCommand;
import dev.hotsauce.trials.rig.TrialFailure;
import java.io.IOException;
import java.util.Locale;
import java.util.concurrent.CompletionException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "hotsauce",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        subcommands = {BenchCommand.class, FaultsCommand.class})
public final class Trials {
    private Trials() {}

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        // A line that was sent twice would pass for a doubled answer.
        System.setProperty("sun.net.http.retryPost", "false");
        System.exit(new CommandLine(new Trials())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure))
                .execute(arguments));
    }

    private static int explain(Exception failure) throws Exception {
        Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
        if (!(cause instanceof TrialFailure || cause instanceof InvalidField || cause instanceof IOException)) {
            throw failure;
        }
        System.err.println(cause instanceof IOException ? "Cannot go on: " + cause : cause.getMessage());
        return cause instanceof InvalidField ? CommandLine.ExitCode.USAGE : CommandLine.ExitCode.SOFTWARE;
    }
}
