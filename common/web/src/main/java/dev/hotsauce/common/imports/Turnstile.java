package dev.hotsauce.common.imports;

import dev.hotsauce.common.problem.Problem;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Bounds how many imports a replica works on at once, since each holds its whole file. */
public final class Turnstile {
    private static final int PATIENCE_SECONDS = 10;

    private final Semaphore places;

    public Turnstile(int places) {
        this.places = new Semaphore(places, true);
    }

    /** Blocks. Refuses with a 429 unless a place comes free soon. */
    public <T> T pass(Supplier<T> work) {
        try {
            if (!places.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                throw Problem.of(429, "Another import is running. Try again when it has ended.")
                        .refusal();
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw Problem.of(503, "The service is stopping.").refusal();
        }
        try {
            return work.get();
        } finally {
            places.release();
        }
    }
}
