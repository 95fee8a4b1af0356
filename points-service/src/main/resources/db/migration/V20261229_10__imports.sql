-- What the last import said that the viewer had. The next one brings only the difference.
ALTER TABLE accounts ADD imported bigint NOT NULL DEFAULT 0;

CREATE INDEX transfers_in_order ON transfers (channel_id, serial);

-- state is 'previewing', 'running', 'applied', 'failed' or 'reversed'. done and total count logins.
CREATE TABLE balance_imports (
    serial     bigint GENERATED ALWAYS AS IDENTITY,
    channel_id text        NOT NULL,
    id         text        NOT NULL,
    state      text        NOT NULL,
    done       integer     NOT NULL DEFAULT 0,
    total      integer     NOT NULL,
    author     text        NOT NULL,
    started_at timestamptz NOT NULL DEFAULT now(),
    updated_at timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (channel_id, id)
);
