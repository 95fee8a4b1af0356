package dev.hotsauce.trials.rig;

/** The trial cannot go on. */
public final class TrialFailure extends RuntimeException {
    public TrialFailure(String message) {
        super(message);
    }

    public TrialFailure(String message, Throwable cause) {
        super(message + ": " + cause, cause);
    }
}
