# Prometheus rules, for a scrape job named "intermission". docs/operator/operations.md, kafka.md and webhooks.md say what to do.
# Every instance reports the figures that come from the database or the broker, hence max() and not sum().
groups:
  - name: intermission
    rules:
      - alert: IntermissionDown
        expr: up{job="intermission"} == 0 or absent(up{job="intermission"})
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: An instance does not answer, or cannot reach its database to check the scraper's token.

      - alert: IntermissionDiskLow
        expr: intermission_disk_low > 0
        labels: {severity: critical}
        annotations:
          summary: The data folder's disk on {{ $labels.instance }} is nearly full. The service stops when it is full.

      - alert: IntermissionDiskFilling
        expr: predict_linear(intermission_disk_free_bytes[6h], 2 * 86400) < 0
        for: 1h
        labels: {severity: warning}
        annotations:
          summary: At this rate the data folder's disk on {{ $labels.instance }} is full within two days.

      - alert: IntermissionBrokerAway
        expr: intermission_broker_up == 0
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: Kafka does not answer {{ $labels.instance }}. The console and the API work, and events wait.

      - alert: IntermissionOverloaded
        expr: min_over_time(intermission_lock_waiting[5m]) > 0 or min_over_time(intermission_connections_waiting[5m]) > 0
        labels: {severity: warning}
        annotations:
          summary: Work on {{ $labels.instance }} has queued for the database for five minutes. Some requests may get 503.

      - alert: IntermissionFallingBehind
        expr: max by (topic) (intermission_consumer_lag) > 1000
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "{{ $value }} records of {{ $labels.topic }} wait to be taken, so plans may use old facts."

      - alert: IntermissionOutboxStuck
        expr: max(intermission_outbox_age_seconds) > 60
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: Work orders have waited {{ $value | humanizeDuration }} to reach Kafka.

      - alert: IntermissionTopicStuck
        expr: max by (topic) (intermission_topic_stuck) > 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.topic }} is held up by the broker or the schema registry. /q/health/ready gives the reason."

      - alert: IntermissionRecordsLost
        expr: max by (topic) (intermission_records_lost) > 0
        labels: {severity: critical}
        annotations:
          summary: "Kafka deleted up to {{ $value }} records of {{ $labels.topic }} before they were read. Have them sent again."

      - alert: IntermissionWebhookBehind
        expr: max by (webhook) (intermission_webhook_age_seconds) > 300
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "An event has waited {{ $value | humanizeDuration }} for the webhook {{ $labels.webhook }}. The console says why."

      - alert: IntermissionWebhookDisabled
        expr: max by (webhook) (intermission_webhook_disabled) > 0
        labels: {severity: critical}
        annotations:
          summary: "The webhook {{ $labels.webhook }} answered 410 and is disabled. Its events wait until an admin enables it."

      - alert: IntermissionBreakFailed
        expr: sum(increase(intermission_breaks_failed_total[15m])) > 0
        labels: {severity: critical}
        annotations:
          summary: A break could not be planned. GET /api/v1/breaks?status=failed gives the reason.

      - alert: IntermissionAssetsUnserviceable
        expr: max(intermission_plans_unserviceable) > 0
        labels: {severity: critical}
        annotations:
          summary: "{{ $value }} plans leave an asset unfit to go out. The console's first page links to them."

      - alert: IntermissionPlansOutdated
        expr: max(intermission_plans_outdated) > 0
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "{{ $value }} plans are outdated, and nobody has replanned them. GET /api/v1/breaks gives the reasons."

      - alert: IntermissionDeadLetters
        expr: max(intermission_dead_letters) > 0
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "{{ $value }} events were refused, and wait to be replayed or discarded."

      - alert: IntermissionBoundCrossed
        expr: sum(increase(intermission_solve_crossed_bounds_total[1h])) > 0
        labels: {severity: warning}
        annotations:
          summary: A fault in the planner's search left a plan with no proof. The plan itself was checked, and is sound.

      - alert: IntermissionPlansFarFromProved
        expr: sum(increase(intermission_solve_gap_sum[6h])) / sum(increase(intermission_solve_gap_count[6h])) > 0.02
        labels: {severity: info}
        annotations:
          summary: Plans stop {{ $value | humanizePercentage }} from their bound on average. Give breaks more time.

      - alert: IntermissionFleetUnderTarget
        expr: max(intermission_assets_under_target) / max(intermission_assets) > 0.5
        for: 1d
        labels: {severity: info}
        annotations:
          summary: "{{ $value | humanizePercentage }} of the fleet has stayed under its reliability target for a day."
