package dev.hotsauce.launcher.cli;

import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.launcher.backup.BackupCommand;
import dev.hotsauce.launcher.backup.RestoreCommand;
import dev.hotsauce.launcher.chat.ChatCommand;
import dev.hotsauce.launcher.data.Checkout;
import dev.hotsauce.launcher.data.Refusal;
import dev.hotsauce.launcher.doctor.DoctorCommand;
import dev.hotsauce.launcher.down.DownCommand;
import dev.hotsauce.launcher.exchange.ExportCommand;
import dev.hotsauce.launcher.exchange.ImportCommand;
import dev.hotsauce.launcher.setup.SetupCommand;
import dev.hotsauce.launcher.setup.SignInCommand;
import dev.hotsauce.launcher.stack.SuperviseCommand;
import dev.hotsauce.launcher.status.StatusCommand;
import dev.hotsauce.launcher.up.DashboardCommand;
import dev.hotsauce.launcher.up.UpCommand;
import dev.hotsauce.servers.machine.ServerFailure;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "hotsauce",
        description = "Runs a Hotsauce installation on this machine.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Hotsauce.Version.class,
        subcommands = {
            SetupCommand.class,
            UpCommand.class,
            DownCommand.class,
            StatusCommand.class,
            DoctorCommand.class,
            DashboardCommand.class,
            SignInCommand.class,
            ChatCommand.class,
            ImportCommand.class,
            ExportCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            SuperviseCommand.class
        })
public final class Hotsauce {
    private Hotsauce() {}

    public static void main(String[] arguments) throws IOException {
        var commands = new CommandLine(new Hotsauce());
        // The script hands these two to another program.
        commands.getCommandSpec()
                .usageMessage()
                .footer(
                        "  bench      Measures the whole system, on a stack of its own.",
                        "  faults     Breaks a stack of its own in many ways, and checks it.");
        int exit = commands
                // A login may begin with @, which picocli would take for a file of arguments.
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((mistake, ignored) -> explainUsage(mistake))
                .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure))
                .execute(withCommand(arguments));
        Checkout.current().releaseBuildLock();
        System.exit(exit);
    }

    /** {@code --config FILE} alone means setup. */
    private static String[] withCommand(String[] arguments) {
        if (arguments.length == 0) {
            return new String[] {"--help"};
        }
        return arguments[0].matches("--config(=.*)?")
                ? Stream.concat(Stream.of("setup"), Stream.of(arguments)).toArray(String[]::new)
                : arguments;
    }

    private static int explainUsage(CommandLine.ParameterException mistake) {
        String command = mistake.getCommandLine().getCommandSpec().qualifiedName();
        System.err.println(ChatText.oneLine(String.valueOf(mistake.getMessage())) + ". See: " + command + " --help");
        return CommandLine.ExitCode.USAGE;
    }

    private static int explain(Exception failure) throws Exception {
        if (failure instanceof Refusal || failure instanceof InvalidField || failure instanceof ServerFailure) {
            System.err.println(failure.getMessage());
        } else if (failure instanceof AccessDeniedException denied) {
            System.err.println("This user has no permission to use " + denied.getFile() + ".");
        } else if (failure instanceof IOException) {
            System.err.println("Cannot go on: " + failure);
        } else {
            throw failure;
        }
        return CommandLine.ExitCode.SOFTWARE;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Hotsauce.class.getPackage().getImplementationVersion();
            return new String[] {"Hotsauce " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
