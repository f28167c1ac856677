groups:
  - name: conviction
    rules:
      - alert: ServiceDown
        expr: up{job=~"conviction-.+"} == 0
        for: 2m
        labels: { severity: critical }
        annotations: { summary: '{{ $labels.job }} does not answer.' }

      # Well within a price's period of 10 minutes, after which its pools end in refunds.
      - alert: KeeperNotWorking
        expr: conviction_keeper_check_working == 0
        for: 2m
        labels: { severity: critical }
        annotations: { summary: "The keeper's {{ $labels.check }} check fails. See its /health." }

      - alert: KeeperLowOnXlm
        expr: conviction_keeper_spendable_stroops < 100e7
        labels: { severity: warning }
        annotations: { summary: The keeper has under 100 XLM to spend. }

      - alert: PoolsStuck
        expr: conviction_keeper_stuck_pools > 0
        for: 10m
        labels: { severity: warning }
        annotations: { summary: "{{ $value }} pools cannot be settled. See the keeper's /health." }

      - alert: IndexerFailing
        expr: conviction_indexer_status{status="failing"} == 1
        for: 5m
        labels: { severity: critical }
        annotations: { summary: The indexer is not following the ledger. See its /health. }

      - alert: IndexerBehind
        expr: conviction_indexer_lag_ledgers > 60
        for: 10m
        labels: { severity: warning }
        annotations: { summary: 'The indexer is {{ $value }} ledgers behind.' }

      - alert: IndexerHasGaps
        expr: conviction_indexer_gap_ledgers > 0
        for: 1h
        labels: { severity: warning }
        annotations: { summary: The indexer has missed ledgers. Give it an archive. }

      - alert: PostsShut
        expr: conviction_posts_status{status="failing"} == 1
        for: 5m
        labels: { severity: critical }
        annotations: { summary: The posts service cannot read the ledger. See its /health. }

      - alert: PostsFailing
        expr: increase(conviction_posts_request_seconds_count{code="500"}[10m]) > 0
        labels: { severity: warning }
        annotations: { summary: The posts service fails requests. See its log and its disk. }
