package dev.hotsauce.trials.rig;

import dev.hotsauce.servers.machine.Ports;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;

/** Carries TCP from a port of its own to a server's, and can be slowed, stalled or pulled out. */
public final class Cable implements AutoCloseable {
    @SuppressWarnings("ArrayRecordComponent") // Chunks are never compared.
    private record Chunk(byte[] bytes, long dueAt) {}

    private static final byte[] END = new byte[0];

    private final ServerSocket entrance;
    private final int serverPort;
    private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
    private final ExecutorService threads = Executors.newCachedThreadPool(Rig::daemon);
    private volatile Duration delay = Duration.ZERO;
    private volatile CompletableFuture<Boolean> flowing = CompletableFuture.completedFuture(true);

    Cable(int serverPort) {
        this.serverPort = serverPort;
        try {
            entrance = new ServerSocket(Ports.free(), 200, InetAddress.getLoopbackAddress());
        } catch (IOException failure) {
            throw new TrialFailure("Cannot listen", failure);
        }
        threads.execute(this::accept);
    }

    public int port() {
        return entrance.getLocalPort();
    }

    /** In each direction. */
    public void delayBy(Duration length) {
        delay = length;
    }

    /** Nothing arrives, and nobody is told. */
    public void stall() {
        flowing = new CompletableFuture<>();
    }

    /** Ends every connection. What was on its way is lost. */
    public void reset() {
        List.copyOf(sockets).forEach(this::drop);
    }

    public void mend() {
        delay = Duration.ZERO;
        flowing.complete(true);
    }

    @Override
    public void close() {
        try {
            entrance.close();
        } catch (IOException failure) {
            throw new TrialFailure("Cannot stop listening", failure);
        }
        reset();
        mend();
        threads.shutdownNow();
    }

    private void accept() {
        while (!entrance.isClosed()) {
            try {
                connect(entrance.accept());
            } catch (IOException closed) {
                return;
            }
        }
    }

    private void connect(Socket client) {
        var server = new Socket();
        sockets.addAll(List.of(client, server));
        try {
            server.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), serverPort));
            client.setTcpNoDelay(true);
            server.setTcpNoDelay(true);
            carry(client, server);
            carry(server, client);
        } catch (IOException serverIsDown) {
            drop(client);
            drop(server);
        }
    }

    private void carry(Socket from, Socket to) {
        BlockingQueue<Chunk> underWay = new LinkedBlockingQueue<>();
        threads.execute(() -> read(from, underWay));
        threads.execute(() -> {
            write(underWay, to);
            drop(from);
            drop(to);
        });
    }

    private void read(Socket from, BlockingQueue<Chunk> underWay) {
        byte[] buffer = new byte[65_536];
        for (int count = readSome(from, buffer); count >= 0; count = readSome(from, buffer)) {
            underWay.add(new Chunk(Arrays.copyOf(buffer, count), System.nanoTime() + delay.toNanos()));
        }
        underWay.add(new Chunk(END, System.nanoTime()));
    }

    private static int readSome(Socket from, byte[] buffer) {
        try {
            return from.getInputStream().read(buffer);
        } catch (IOException ended) {
            return -1;
        }
    }

    @SuppressWarnings("EmptyCatch") // The caller ends the connection either way.
    private void write(BlockingQueue<Chunk> underWay, Socket to) {
        try {
            while (true) {
                Chunk chunk = underWay.take();
                Time.passUntil(chunk.dueAt());
                flowing.join();
                if (chunk.bytes().length == 0) {
                    return;
                }
                to.getOutputStream().write(chunk.bytes());
            }
        } catch (IOException | InterruptedException ended) {
        }
    }

    private void drop(Socket socket) {
        sockets.remove(socket);
        try {
            socket.close();
        } catch (IOException failure) {
            Time.tell("A socket did not close: " + failure);
        }
    }
}
