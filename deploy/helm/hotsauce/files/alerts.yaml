# They expect the labels job="hotsauce" and service. docs/operating.md says what to do about each.
groups:
  - name: hotsauce
    rules:
      - alert: HotsauceLedgerUnbalanced
        expr: max by (namespace) (hotsauce_ledger_unbalanced_channels) > 0
        labels: {severity: critical}
        annotations: {summary: A channel's balances differ from its transfers.}
      - alert: HotsauceServiceDown
        expr: |
          max by (namespace, service) (max_over_time(up{job="hotsauce"}[2d]))
            unless max by (namespace, service) (up{job="hotsauce"}) == 1
        for: 2m
        labels: {severity: critical}
        annotations: {summary: "No replica of {{ $labels.service }} answers."}
      - alert: HotsauceLagging
        expr: min_over_time((max by (namespace, service) (hotsauce_log_lag))[5m:30s]) > 1000
        labels: {severity: warning}
        annotations: {summary: "{{ $labels.service }} has been over 1,000 records behind for five minutes."}
      - alert: HotsauceStuck
        expr: max by (namespace, service) (hotsauce_waits_stuck) > 0
        for: 1m
        labels: {severity: critical}
        annotations: {summary: "{{ $labels.service }} is waiting out an outage."}
      - alert: HotsauceRepliesSlow
        expr: histogram_quantile(0.9, sum by (namespace, le) (rate(hotsauce_reply_delay_seconds_bucket[5m]))) > 5
        for: 10m
        labels: {severity: warning}
        annotations: {summary: One reply in ten takes over five seconds.}
      - alert: HotsauceBudgetSpent
        expr: max by (namespace) (avg_over_time(hotsauce_egress_budget_used[15m])) > 0.8
        for: 15m
        labels: {severity: warning}
        annotations: {summary: A bot account is close to its sending limit.}
      - alert: HotsauceActionsFailing
        expr: |
          sum by (namespace) (rate(hotsauce_egress_actions_total{outcome!="done"}[10m]))
            / sum by (namespace) (rate(hotsauce_egress_actions_total[10m])) > 0.25
            and sum by (namespace) (increase(hotsauce_egress_actions_total{outcome!="done"}[10m])) > 20
        for: 5m
        labels: {severity: warning}
        annotations: {summary: Over a quarter of the bot's actions are dropped or refused.}
      - alert: HotsauceChatLost
        expr: sum by (namespace) (increase(hotsauce_reader_dropped_total{reason!="repeat"}[10m])) > 0
        labels: {severity: warning}
        annotations: {summary: The reader has dropped chat.}
      - alert: HotsauceDeadLetters
        expr: sum by (namespace, service) (increase(hotsauce_dead_letters_total[15m])) > 0
        labels: {severity: warning}
        annotations: {summary: "{{ $labels.service }} has set records aside."}
