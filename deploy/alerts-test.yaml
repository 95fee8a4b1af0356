# For promtool: a healthy installation raises nothing, and each fault raises its alert.
rule_files: [helm/hotsauce/files/alerts.yaml]
tests:
  - name: healthy
    interval: 1m
    input_series:
      - {series: 'up{job="hotsauce",service="game",pod="old"}', values: 1x5 stale}
      - {series: 'up{job="hotsauce",service="game",pod="new"}', values: _x5 1x35}
      - {series: hotsauce_ledger_unbalanced_channels, values: 0+0x40}
      - {series: 'hotsauce_log_lag{service="game"}', values: 10x37 50000 50000 50000}
      - {series: 'hotsauce_log_lag{service="game",pod="just-started"}', values: _x38 50000 50000 50000}
      - {series: 'hotsauce_waits_stuck{service="game"}', values: 0+0x40}
      - {series: 'hotsauce_reply_delay_seconds_bucket{le="0.1"}', values: 0+100x40}
      - {series: 'hotsauce_reply_delay_seconds_bucket{le="30.0"}', values: 0+101x40}
      - {series: 'hotsauce_reply_delay_seconds_bucket{le="+Inf"}', values: 0+101x40}
      - {series: hotsauce_egress_budget_used, values: 0.2x37 1 1 1}
      - {series: 'hotsauce_egress_actions_total{outcome="done"}', values: 0+100x40}
      - {series: 'hotsauce_egress_actions_total{outcome="refused"}', values: 0+5x40}
      - {series: 'hotsauce_reader_dropped_total{reason="repeat"}', values: 0+9x40}
      - {series: 'hotsauce_dead_letters_total{service="game"}', values: 3x40}
    promql_expr_test:
      - {expr: ALERTS, eval_time: 40m, exp_samples: []}

  - name: every fault at once
    interval: 1m
    input_series:
      - {series: 'up{job="hotsauce",service="game"}', values: 1x5 stale}
      - {series: 'up{job="hotsauce",service="points"}', values: 1x5 0x35}
      - {series: hotsauce_ledger_unbalanced_channels, values: 1x40}
      - {series: 'hotsauce_log_lag{service="game"}', values: 0+500x40}
      - {series: 'hotsauce_waits_stuck{service="game"}', values: 2x40}
      - {series: 'hotsauce_reply_delay_seconds_bucket{le="5.0"}', values: 0+10x40}
      - {series: 'hotsauce_reply_delay_seconds_bucket{le="30.0"}', values: 0+100x40}
      - {series: 'hotsauce_reply_delay_seconds_bucket{le="+Inf"}', values: 0+100x40}
      - {series: hotsauce_egress_budget_used, values: 1x40}
      - {series: 'hotsauce_egress_actions_total{outcome="done"}', values: 0+10x40}
      - {series: 'hotsauce_egress_actions_total{outcome="dropped"}', values: 0+10x40}
      - {series: 'hotsauce_reader_dropped_total{reason="backlog-full"}', values: 0+1x40}
      - {series: 'hotsauce_dead_letters_total{service="game"}', values: 0+0x35 1x5}
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 40m
        exp_samples:
          - {labels: '{alertname="HotsauceLedgerUnbalanced"}', value: 1}
          - {labels: '{alertname="HotsauceServiceDown"}', value: 2}
          - {labels: '{alertname="HotsauceLagging"}', value: 1}
          - {labels: '{alertname="HotsauceStuck"}', value: 1}
          - {labels: '{alertname="HotsauceRepliesSlow"}', value: 1}
          - {labels: '{alertname="HotsauceBudgetSpent"}', value: 1}
          - {labels: '{alertname="HotsauceActionsFailing"}', value: 1}
          - {labels: '{alertname="HotsauceChatLost"}', value: 1}
          - {labels: '{alertname="HotsauceDeadLetters"}', value: 1}
