package dev.hotsauce.common.event;

/** What happened. Each kind has its name on the wire in {@code RecordTypes}. */
public sealed interface EventBody
        permits ChatMessage,
                Occasion,
                StreamState,
                ChannelChanged,
                AccessChanged,
                ChannelDeleted,
                ReaderGap,
                GamePhaseChanged,
                GameEnded,
                LedgerRequest,
                LedgerReply,
                LedgerOrder,
                EventBody.Addressed {

    /** Meant for one module. The others never see it. */
    sealed interface Addressed extends EventBody permits Deadline, ActionOutcome, ConfigChanged, TaskResult {
        String module();
    }
}
