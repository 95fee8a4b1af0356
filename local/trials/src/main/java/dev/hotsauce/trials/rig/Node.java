package dev.hotsauce.trials.rig;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One program of the rig, which keeps its port through any number of starts. */
public final class Node {
    private static final Duration START_PATIENCE = Duration.ofMinutes(4);

    private final String name;
    private final int port;
    private final Path log;
    private final Callable<ProcessBuilder> command;
    private final Callable<Boolean> ready;
    private volatile @Nullable Process process;
    private volatile boolean toldToEnd;
    private boolean retired;

    Node(String name, int port, Path log, Callable<ProcessBuilder> command, Callable<Boolean> ready) {
        this.name = name;
        this.port = port;
        this.log = log;
        this.command = command;
        this.ready = ready;
    }

    public String name() {
        return name;
    }

    public int port() {
        return port;
    }

    public ProcessHandle handle() {
        return Objects.requireNonNull(process, name).toHandle();
    }

    public boolean isAlive() {
        Process running = process;
        return running != null && running.isAlive();
    }

    /** Whether it has ended without being told to. */
    public boolean hasCrashed() {
        return !isAlive() && !toldToEnd;
    }

    public synchronized void start() {
        toldToEnd = false;
        if (retired) {
            throw new TrialFailure("The trial is over.");
        }
        try {
            process = command.call()
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                    .start();
        } catch (Exception failure) {
            throw new TrialFailure("Cannot start " + name, failure);
        }
    }

    public void awaitReady() {
        awaitThat(ready);
    }

    /** A service listens before it has its partitions, and so before it is ready. */
    public void awaitListening() {
        awaitThat(() -> {
            try (var socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
                return socket.isConnected();
            } catch (IOException not) {
                return false;
            }
        });
    }

    /** SIGKILL, to its children too. */
    public void kill() {
        toldToEnd = true;
        Process running = process;
        if (running == null) {
            return;
        }
        List<ProcessHandle> family = Stream.concat(Stream.of(running.toHandle()), running.descendants())
                .toList();
        family.forEach(ProcessHandle::destroyForcibly);
        running.onExit().join();
    }

    /** SIGTERM. */
    public void stop() {
        toldToEnd = true;
        handle().destroy();
        Time.await(name + " to stop", Duration.ofSeconds(60), () -> !isAlive());
    }

    public void freeze() {
        signal("STOP");
    }

    public void thaw() {
        signal("CONT");
    }

    synchronized void retire() {
        retired = true;
        kill();
    }

    private void awaitThat(Callable<Boolean> condition) {
        Time.await(name + " to start (see " + log + ")", START_PATIENCE, () -> !isAlive() || condition.call());
        if (!isAlive()) {
            throw new TrialFailure(name + " has ended. See " + log);
        }
    }

    private void signal(String signal) {
        Usage.output("/bin/sh", "-c", "kill -s " + signal + " " + handle().pid());
    }
}
